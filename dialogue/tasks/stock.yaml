# The language that all tasks share. Model-written. A task's own `prompts` replace any of these by name.
version: 1
prompts:
  open: {en: "{title}. What would you like?", ja: "{title}です。ご用件をどうぞ。"}
  which request: {en: "I can help with: {requests}. Which would you like?", ja: "{requests}ができます。どれにしますか。"}
  which of: {en: "{requests}?", ja: "{requests}、どちらですか。"}
  ask: {en: "Please tell me the {slots}.", ja: "{slots}を教えてください。"}
  about: {en: "{title}.", ja: "{title}ですね。"}
  confirm: {en: "{values}. Is that right?", ja: "{values}。よろしいですか。"}
  mend: {en: "Sorry. What should I change?", ja: 失礼しました。どこを直しますか。}
  go on: {en: Mm-hm., ja: はい。}
  not caught: {en: "Sorry, I didn't catch that.", ja: すみません、聞き取れませんでした。}
  needed: {en: "I can't go on without that.", ja: こちらが分からないと、お受けできません。}
  unused: {en: "I couldn't use \"{words}\".", ja: "「{words}」はお受けできませんでした。"}
  range: {en: "The {slot} can be from {least} to {most}.", ja: "{slot}は{least}から{most}までです。"}
  clash: {en: "{first} and {second} don't go together.", ja: "{first}と{second}は、一緒には選べません。"}
  outside:
    en: "Sorry, I can't help with that. I can help with: {requests}."
    ja: "すみません、それはお受けできません。できるのは、{requests}です。"
  offer: {en: "Shall I interpret for the staff?", ja: スタッフに通訳しましょうか。}
  interpret: {en: "I'll interpret. Please speak to the staff.", ja: 通訳します。スタッフにお話しください。}
  given up: {en: "I'll stop here, and nothing more was sent. Please ask the staff.", ja: ここで中止します。途中のご用件は送っていません。スタッフにお申し付けください。}
  staff only: {en: "I can't pass that on, so please tell the staff yourself.", ja: そのことはお伝えできませんので、スタッフに直接お話しください。}
  done: {en: "Done. I have passed it to the staff. Your number is {number}.", ja: "スタッフに伝えました。受付番号は{number}番です。"}
  not saved:
    en: Sorry, I couldn't save that, so it has not been passed on. Please ask the staff.
    ja: すみません、保存できなかったため、受け付けていません。スタッフにお申し付けください。
  more: {en: "Anything else?", ja: ほかにご用はありますか。}
  goodbye: {en: Thank you., ja: ありがとうございました。}
  cancelled: {en: "Stopped. That request was not sent.", ja: 中止しました。このご用件は送っていません。}
  timed out: {en: "I heard no answer, so that request was not sent.", ja: お返事がないため、このご用件は送っていません。}
  headed: {en: "{title}: {values}", ja: "{title}、{values}"}
  summary: {en: "{title} ({values})", ja: "{title}（{values}）"}
  labelled: {en: "{slot}: {value}", ja: "{slot}：{value}"}
  comma: {en: ", ", ja: 、}
  and: {en: " and ", ja: と}
  or: {en: ", or ", ja: 、それとも}
  "yes": {en: "Yes", ja: はい}
  "no": {en: "No", ja: いいえ}

words:
  # Before a request, and set off by a comma, this says that the request is for the kiosk and not for the staff.
  address:
    en: kiosk | hey kiosk | hello kiosk | okay kiosk | ok kiosk
    ja: キオスク | キヨスク | キオスクさん | キヨスクさん | ねえキオスク
  # What may stand round the values of any request.
  carriers:
    en: >-
      a | an | the | and | with | please | thanks | thank you | yes | yeah | okay | no | sorry | actually | I mean | I said | I meant
      | make it | make that | change it to | instead | also | it's | it is | that's | for | at | on | in | to | from | um | uh | hi | hello
      | I'd like | I would like | I want | I need | can I have | can I get | could I have | could I get | may I have | I'll have | I'll take
    ja: >-
      を | は | が | の | に | で | と | も | から | まで | です | ください | お願いします | お願い | にします | にして | にしてください | に変更
      | に変えて | はい | いいえ | いえ | いや | 違います | すみません | やっぱり | あと | それと | えーと | あの | じゃあ
  # A value in one of these is taken back or not wanted.
  negations:
    en: >-
      no {} | not {} | not a {} | not an {} | not the {} | not for {} | not at {} | not on {} | without {} | without any {} | without the {}
      | instead of {} | instead of a {} | instead of the {} | rather than {} | hold the {} | skip the {} | remove the {} | cancel the {} | no more {}
      | don't want {} | don't want a {} | don't want any {} | don't want the {} | don't need {} | don't need a {} | don't add {} | do not want {}
      | didn't say {} | can't have {} | {} free | {}-free
    ja: >-
      {}なし | {}無し | {}はなし | {}は無し | {}もなし | {}抜き | {}ぬき | {}は抜き | {}を抜いて | {}じゃなく | {}ではなく | {}でなく | {}じゃない
      | {}ではない | {}ではありません | {}じゃありません | {}はいらない | {}はいりません | {}は要らない | {}は要りません | {}いらない | {}は入れない
      | {}を入れない | {}入れない | {}はやめ | {}をやめ | {}は結構 | {}は不要 | {}以外 | {}の代わり
  # Speech that stops on one of these has more to come.
  unfinished:
    en: a | an | the | and | with | of | for | at | to | from | um | uh | er | like | want | need | have | get | some | also | plus | is | my | or | but
    ja: と | の | を | に | あと | それと | それから | えーと | えっと | あの | あのー
  # Answers that give no value.
  nothing:
    en: none | nothing | any | anything | either | whatever | I don't know | don't know | I don't mind | I don't care | it doesn't matter | I don't have one | skip
    ja: なし | ありません | ないです | 特にありません | 特にないです | 分かりません | わかりません | 何でもいいです | どれでもいいです | いりません
  closing:
    en: that's all | that is all | that's all thanks | that's all thank you | nothing else | no thank you | thanks | thank you | thank you very much | goodbye | bye | I'm done
    ja: 以上です | 以上で | それだけです | 大丈夫です | もう大丈夫です | 結構です | ありがとう | ありがとうございます | ありがとうございました | 終わり | 終了
  staff:
    en: >-
      staff | interpreter | interpret | translate | call the staff | call staff | I want to talk to the staff | I want to talk to a person
      | I'd like to speak to someone | can I talk to someone | can I speak to someone | talk to staff | talk to a person
    ja: スタッフ | 通訳 | 通訳して | 通訳してください | 通訳お願いします | スタッフを呼んで | スタッフを呼んでください | スタッフと話したい | 人と話したいです
  # What has no slot and must not be dropped in silence, wherever in a word it stands.
  grave:
    en: allerg | intoleran | anaphyla
    ja: アレルギ | 不耐症 | アナフィラキシ
  # Examples of what is no task's business, so that their small words do not count for a request.
  outside:
    en: >-
      What is the weather like today? | How are you? | What is your name? | Tell me a joke. | What time is it? | I don't understand.
      | Can you help me with something? | I have a problem with this. | I lost my wallet. | How do you say this in Japanese?
      | Can I pay by card? | I'd like to make a complaint. | What is the password? | It was a very good day for all of them.
      | Call an ambulance. | I need help. | Can I have the receipt? | I want to know how this works.
      | Is there a discount? | Where can I get one? | It's not here. | Please don't do that.
    ja: >-
      今日の天気はどうですか。 | お元気ですか。 | お名前は何ですか。 | 今何時ですか。 | よく分かりません。 | ちょっと困っています。
      | 財布をなくしました。 | これは英語で何と言いますか。 | カードで払えますか。 | 苦情を言いたいのですが。 | パスワードを教えてください。
      | 救急車を呼んでください。 | 助けてください。 | 領収書をお願いします。 | それはとても良い一日でした。 | 使い方を知りたいです。
      | 熱があります。 | 割引はありますか。 | ここではできません。 | そこを右に曲がってください。 | 確認しています。
