# What people say to the device itself. Model-written.
# Spelling, punctuation and "please" do not matter. The first wording or two of each are also listened for by sound.
version: 1
en:
  "yes": Yes | Yeah | yep | yup | correct | right | that's right | that's correct | that's it | exactly | yes that's right | yes it is | yes I did | I did | sure | okay | uh-huh | yes correct | yeah that's right | yes yes | yes thank you
  "no": No | Nope | no no | wrong | that's wrong | that's not right | not that | no I didn't | no it isn't | neither | none | none of them | none of those | no that's wrong | no that's not it | that's not it | incorrect | not quite | nah | no thanks
  anyway: Translate anyway | translate it anyway | anyway | just translate | just translate it | say it anyway
  repeat: Say that again | again | repeat | repeat that | say it again | say again | one more time | once more | pardon | could you say that again | can you say that again | could you repeat that | can you repeat that | come again
  slower: More slowly | slower | slowly | slow down | say it more slowly | say that more slowly | speak more slowly | speak slowly | could you speak more slowly | can you speak more slowly
  cancel: Cancel | never mind | forget it | cancel that | stop
  choices:
  - Number one | One | the first | first | the first one | first one | 1 | number 1
  - Number two | Two | the second | second | the second one | second one | 2 | number 2 | to | too
  - Number three | Three | the third | third | the third one | third one | 3 | number 3
  # What opens a correction, and what may stand round the value in one.
  correction: '(?:no|nope|sorry|not that)\b[,.! ]*(?:no\b[,.! ]*)?(?:i (?:said|meant|mean)\b[, ]*)?|i (?:said|meant)\b[, ]*'
  padding: "it's|it is|it was|that's|make it|please|on the|to the|the|at|for|on|to|turn"
  opposites: [left right, north south east west, up down, upstairs downstairs, before after, inside outside]
ja:
  # A quick いいえ gets written いいね or イェイ. Taking a yes for a no costs a turn; the reverse breaks the promise.
  "yes": はい | ええ | そうです | うん | はいそうです | そう | 合っています | 合ってます | はい合っています | はい合ってます | そのとおりです | はいはい | はいお願いします | お願いします | それです | オーケー
  "no": いいえ | 違います | いえ | いや | ううん | 違う | いいえ違います | いえ違います | いや違います | そうじゃない | どれも違います | どちらも違います | いえいえ | いえいえいえ | いいね | イェイ | イエーイ | どれでもない | どちらでもない | 合っていません
  anyway: そのまま | そのまま訳して | そのままで | そのまま訳してください | そのままでお願いします | そのままお願いします
  repeat: もう一度 | もう一回 | もう1度 | もう1回 | もう一度お願いします | もう一回お願いします | もう一度言って | もう一度言ってください | もう1度お願いします
  slower: ゆっくり | もっとゆっくり | ゆっくりお願いします | もっとゆっくりお願いします | もう少しゆっくり | もう少しゆっくりお願いします | ゆっくり話してください | ゆっくり言ってください
  cancel: キャンセル | 取り消し | 取り消して | 取り消します | やめて | やめます | 今のなし
  choices:
  - 1番 | 一番 | 1 | いち | 1番です | 一番です | 最初の | 1つ目 | 一つ目 | 1番目
  - 2番 | 二番 | 2 | に | 2番です | 二番です | 2つ目 | 二つ目 | 2番目
  - 3番 | 三番 | 3 | さん | 3番です | 三番です | 3つ目 | 三つ目 | 3番目
  correction: '(?:いいえ|いえ|いや|違います|ちがいます|違う|じゃなくて|すみません|家、|イエ)[、。,. ]*(?:違います[、。]?)?'
  padding: でございます|でお願いします|です|でした|だよ|よ|の方|側|手
  opposites: [左 右, 北 南 東 西, 上 下, 前 後]
