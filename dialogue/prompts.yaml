# What the device says for itself, always in the language of the person it is speaking to. Model-written.
version: 1
read back:
  en: "Did you say: {meaning}"
  ja: 「{meaning}」で合っていますか。
slot:
  en: Was that {values}?
  ja: "{values}ですか。"
or:
  en: ", or "
  ja: ですか、
choose:
  en: Which did you mean? {options}
  ja: どれですか。{options}
option:
  en: "Number {number}: {meaning}"
  ja: "{number}番、{meaning}"
fall back:
  en: I'm not sure how to translate that. Did you mean this? {options} Or say "translate anyway".
  ja: うまく訳せません。こちらですか。{options}そのまま訳すときは「そのまま」と言ってください。
nothing near:
  en: I'm not sure how to translate that. Please put it more simply, or say "translate anyway".
  ja: うまく訳せません。簡単に言い換えるか、「そのまま」と言ってください。
again:
  en: Sorry, could you say that again?
  ja: すみません、もう一度お願いします。
unchecked:
  en: "This translation is unchecked: {translation}"
  ja: 未確認の翻訳です。{translation}
correction:
  en: "Correction: {translation}"
  ja: 訂正します。{translation}
withdrawn:
  en: Please disregard that.
  ja: 今のは取り消します。
not translated:
  en: That was not translated.
  ja: 今の言葉は訳していません。
