# Model-written. The fixed words of the pages. Dates are in strftime's notation.
en:
  title: Stories from today
  date: "%-d %b %Y"
  entries: Entries
  keywords: Keywords
  feed: Feed
  newer: Newer
  older: Older
  empty: Nothing has been published yet.
  lead: In brief
  recording: Recording
  captions: Captions
  transcribed: Written down by speech recognition, so a word may be wrong.
  translation: 日本語訳（機械翻訳） · Machine translation
  unsure: 点線の文は誤訳のおそれがあります。 The sentences with dotted lines may be wrong.
  robot: The robot says
  tune: Tune
  photo: Photo
  clip: Video
  pictures: Pictures
  made: Made with tsuyaku
  questions: {where: "Where was that?", who: "Who were you with?", best: "What was the best part?"}
  moods: {delight: Delight, anger: Anger, sorrow: Sorrow, pleasure: Pleasure, desire: A wish, fear: Fear, shame: Embarrassment, relief: Relief, surprise: Surprise, normal: Everyday}
  gestures: {dance: The robot dances, stamp: The robot stamps, cry: The robot sheds a tear, sway: The robot sways, gaze: The robot gazes upwards, shiver: The robot shivers, hide: The robot blushes, sigh: The robot sighs with relief, jump: The robot jumps, nod: The robot nods}
ja:
  title: きょうのお話
  date: "%Y年%-m月%-d日"
  entries: 記事
  keywords: キーワード
  feed: フィード
  newer: 新しい記事
  older: 前の記事
  empty: まだ公開された記事はありません。
  lead: あらすじ
  recording: 録音
  captions: 字幕
  transcribed: 音声認識で書き起こしたため、誤りがあるかもしれません。
  translation: Machine translation · 英語訳（機械翻訳）
  unsure: The sentences with dotted lines may be wrong. 点線の文は誤訳のおそれがあります。
  robot: ロボットより
  tune: 曲
  photo: 写真
  clip: 動画
  pictures: イラスト
  made: tsuyaku で作成
  questions: {where: "場所はどこでしたか？", who: "どなたかとご一緒でしたか？", best: "いちばんよかったのは何ですか？"}
  moods: {delight: よろこび, anger: いかり, sorrow: かなしみ, pleasure: たのしさ, desire: ねがい, fear: ふあん, shame: はずかしさ, relief: あんしん, surprise: おどろき, normal: にちじょう}
  gestures: {dance: ロボットが踊る, stamp: ロボットが足を踏み鳴らす, cry: ロボットが涙を流す, sway: ロボットが体を揺らす, gaze: ロボットが空を見上げる, shiver: ロボットが震える, hide: ロボットが赤くなる, sigh: ロボットがほっと息をつく, jump: ロボットが飛び上がる, nod: ロボットがうなずく}
