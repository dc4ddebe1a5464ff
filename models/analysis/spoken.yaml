# Model-written. The words of hesitation and self-correction. Entries are separated by |.
ja:
  # Never anything but hesitation.
  fillers: えーと|えーっと|えっと|ええと|ええっと|えーとー|えっとー|えーとですね|えっとですね|ええとですね|えーー|えー|あのー|あのう|あのぉ|そのー|そのう|
    うーん|うーんと|んーと|んー|あー
  # Also ordinary words. They go only when the parser gives them no head and they are set off by a comma or pause.
  doubtful_fillers: あの|その|まあ|まぁ|なんか|あ|あっ|え|こう
  # Of those, the ones that can only mean something before a noun.
  determiners: あの|その
  # Doubtful fillers that need no comma at the start of a sentence.
  opening_fillers: あ|あっ
  # What is said between a slip and its correction.
  corrections: いや|いえ|違う|ちがう|違います|間違えました|間違えた|もとい|訂正します|ごめんなさい|すみません|すいません|失礼しました
  # Corrections that are plain enough to replace a word that is not a quantity.
  plain_corrections: 間違えました|間違えた|もとい
  # "Not A but B": a correction only when the speaker hesitates.
  contrasts: じゃなくて|じゃなく|ではなくて|ではなく|でなくて|じゃないや|じゃない
  # Words that a stumbling speaker repeats. The parser finds the Japanese ones.
  restarts: ""
en:
  fillers: um|umm|uhm|uh|uhh|erm|hmm|hm
  doubtful_fillers: er|ah|oh|well|like|you know
  determiners: ""
  opening_fillers: ah|er
  corrections: i mean|i meant|no|sorry|wait|rather|or rather|actually|make that|make it|excuse me|scratch that
  plain_corrections: i mean|i meant|or rather|scratch that
  contrasts: ""
  # A repeat that begins with one of these is a restart. "Very very", "had had" and "two two" are not.
  restarts: i|we|they|he|she|the|an|my|our|your|can|could|would|does|where|when|how|and|but|of|with|from|do you|is there|is it|is this|are you|it 's|what 's
