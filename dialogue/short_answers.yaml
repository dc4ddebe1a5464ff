# Model-written. How a short answer is translated, given what it answers. Alternatives are separated by |.
version: 1

# What the device says. The same words, in the speaker's own language, are read back when it is not sure.
# `staff` replaces a wording when the staff are speaking.
meanings:
  affirm: {ja: はい。, en: Yes.}
  deny: {ja: いいえ。, en: No.}
  correct: {ja: はい、そうです。, en: "Yes, that's right."}
  incorrect: {ja: いいえ、違います。, en: "No, that's not right."}
  accept: {ja: はい、お願いします。, en: "Yes, please."}
  decline: {ja: いいえ、いりません。, en: "No, thank you."}
  wanted: {ja: お願いします。, en: "Yes, please."}
  unwanted: {ja: いりません。, en: "No, thank you."}
  comply: {ja: はい、わかりました。, en: Sure., staff: {ja: かしこまりました。, en: Certainly.}}
  refuse: {ja: いいえ、できません。, en: "No, I can't.", staff: {ja: 申し訳ございませんが、できません。, en: "I'm afraid we can't."}}
  permit: {ja: はい、どうぞ。, en: "Yes, go ahead."}
  forbid: {ja: いいえ、ご遠慮ください。, en: "No, please don't."}
  approve: {ja: はい、それで問題ありません。, en: "Yes, that's fine."}
  object: {ja: いいえ、問題があります。, en: "No, something is wrong."}
  finished: {ja: ほかにはありません。, en: "No, that's all."}
  unharmed: {ja: 大丈夫です、問題ありません。, en: I'm fine.}
  understand: {ja: わかりました。, en: I see.}
  like: {ja: いいですね。, en: That sounds good.}
  ponder: {ja: 少し考えさせてください。, en: Let me see.}
  pardon: {ja: もう一度お願いします。, en: "Sorry, could you say that again?"}
  welcome: {ja: どういたしまして。, en: You're welcome.}
  forgive: {ja: 気にしないでください。, en: That's all right.}
  # No objection, after "Do you mind...?"
  unbothered: {ja: 構いません。, en: I don't mind.}
  # The facts, after a negative question. The question's own verb is used instead where it can be found.
  positive: {ja: 答えは肯定(「ある」「する」)です。, en: "Actually, yes."}
  negative: {ja: 答えは否定(「ない」「しない」)です。, en: "No, that's not the case."}

# What the other speaker has just done, where the act alone does not say. The first pattern that matches
# a question, offer or request wins.
situations:
  mind: \b(do|would) you mind\b
  # Negative in form, and may well have been translated as "Is that right?"
  no-fault: (間違い|まちがい|相違|問題|差し支え)は?(あり|ござい|ない)|(構い|かまい)ません
  permission: ^(\w+, )?(can|could|may) (i|we) (?!.*\bfor you\b)(?!(please )?(have|get|see|ask|help|take your)\b)|(?<!伺いし)(?<!伺っ)(?<!願いし)(?<!聞きし)(?<!いただい)(?<!もらっ)(?<!頂い)(て|んで)も?(いい|良い|よろしい|宜しい|大丈夫)
  open: (^|, )((and|so|then) )?(what|where|when|which|who|why|how)\b(?! about)|\w or (?!not\b)\w|何(?![かも])|いつ(?!も|でも)|どこ(?!か)|どちら|どれ|どの|どんな|どなた|誰(?!か)|なぜ|いくら|いくつ|それとも|いかが(いた|致|なさ|し)|どう(し|やっ|なさ)
  approval: \b(ok|okay|all right|alright|fine)\W*$|(よろしい|宜しい|いい|大丈夫)(です|でしょう)(か|ね)
  more: \banything else\b|(他|ほか)に
  offer: \b(do you need|would you like|do you want)\b|(いり|要り)ま(す|せん)か|(ご入用|(袋|箸|スプーン|レシート|領収書)は(ご利用|必要))

# For each answer, its meaning in each situation. A meaning that ends in ? is a guess, and gets confirmed.
# `otherwise` covers the situations that are not named, and an answer with neither is translated as usual.
answers:
  ja:
  - says: はい|ええ|うん|はいはい
    means:
      nothing: affirm
      more: affirm
      no-fault: approve?
      question: affirm
      approval: approve
      offer: accept
      request: comply
      permission: permit
      mind: unbothered?
      negative-question: negative?
      negative-offer: unwanted?
      thanks: welcome
      apology: forgive
      greeting: affirm
      otherwise: understand
  - says: いいえ|いえ|いや|ううん|いえいえ
    means:
      no-fault: object?
      offer: decline
      request: refuse?
      permission: forbid
      mind: unbothered?
      negative-question: positive?
      negative-statement: positive?
      negative-offer: wanted?
      thanks: welcome
      apology: forgive
      otherwise: deny
  - says: そうです|はいそうです|ええそうです|そのとおりです|その通りです|さようでございます
    means: {negative-question: negative, negative-statement: negative, negative-offer: unwanted, otherwise: correct}
  - says: 違います|ちがいます|いいえ違います|いえ違います
    means: {negative-question: "positive?", negative-offer: "wanted?", otherwise: incorrect}
  - says: そうですか|ああそうですか|あそうですか|そうなんですね|そうなんですか|そうでしたか|なるほど|さようでございますか
    means: {otherwise: understand}
  - says: そうですね
    means: {open: ponder, offer: "ponder?", request: "ponder?", permission: "ponder?", mind: "ponder?", negative-offer: "ponder?",
      negative-question: "negative?", negative-statement: "negative?", question: "correct?", approval: "approve?", otherwise: correct}
  - says: わかりました|分かりました|はいわかりました|はい分かりました|了解です|了解しました
    means: {request: comply, otherwise: understand}
  - says: 結構です|けっこうです
    means:
      more: finished
      offer: decline
      negative-offer: unwanted
      approval: approve?
      permission: permit
      request: approve?
      mind: unbothered
      apology: forgive
      otherwise: decline?
  - says: 大丈夫です|だいじょうぶです|大丈夫
    means:
      more: finished
      no-fault: approve
      offer: decline
      negative-offer: unwanted
      approval: approve
      permission: permit
      request: comply?
      mind: unbothered
      apology: forgive
      thanks: welcome
      open: unharmed?
      otherwise: approve?
  - says: いいです
    means:
      offer: decline?
      negative-offer: unwanted
      approval: approve
      permission: permit
      request: comply?
      mind: unbothered
      apology: forgive
      otherwise: approve?
  - says: いいですよ|大丈夫ですよ|結構ですよ|はいいいですよ|はい大丈夫です|ええ大丈夫です|はい結構です|はいいいです
    means:
      more: finished?
      offer: decline?
      negative-offer: unwanted?
      approval: approve
      permission: permit
      request: comply
      mind: unbothered
      apology: forgive
      thanks: welcome
      negative-question: approve?
      otherwise: approve
  - says: いえ大丈夫です|いいえ大丈夫です|いや大丈夫です|いえ結構です|いいえ結構です|いえいいです|いやいいです|もう結構です
    means: {offer: decline, more: finished, negative-offer: unwanted, apology: forgive, thanks: welcome,
      mind: unbothered, otherwise: "decline?"}
  - says: いいですね
    means: {otherwise: like}
  - says: お願いします|はいお願いします|ええお願いします|ぜひ|ぜひお願いします
    means: {offer: accept, negative-offer: wanted, approval: accept, permission: accept}
  - says: はい?|え?|えっ?
    means: {otherwise: pardon}
  en:
  - says: yes|yeah|yep|yup|uh-huh|mm-hmm
    means:
      no-fault: approve?
      nothing: affirm
      question: affirm
      approval: approve
      offer: accept
      request: comply
      permission: permit
      mind: unbothered?
      negative-question: positive?
      negative-offer: wanted?
      otherwise: affirm
  - says: no|nope|nah|uh-uh
    means:
      no-fault: object?
      offer: decline
      request: refuse?
      permission: forbid
      mind: unbothered
      negative-question: negative
      negative-statement: negative?
      negative-offer: unwanted
      otherwise: deny
  - says: okay|ok|all right|alright|oh okay|oh ok
    means:
      question: affirm?
      approval: approve
      offer: accept
      request: comply
      permission: permit
      mind: unbothered
      negative-question: understand?
      negative-offer: wanted?
      apology: forgive
      otherwise: understand
  - says: sure|of course|certainly|yeah sure|yes of course|sure thing|absolutely
    means:
      question: affirm
      approval: approve
      offer: accept
      request: comply
      permission: permit
      mind: unbothered
      negative-question: positive?
      negative-offer: wanted
      thanks: welcome
      otherwise: understand
  - says: that's right|correct|exactly|yes that's right|that's correct
    means: {negative-question: negative, negative-statement: negative, negative-offer: unwanted, otherwise: correct}
  - says: right  # After "Left or right?" it is a direction, so an open question is not named.
    means: {question: correct, approval: approve, statement: understand, negative-statement: understand,
      negative-question: negative, negative-offer: unwanted}
  - says: i'm good|i'm fine|i'm okay|i'm ok|we're good|we're fine|i'm all right
    means: {offer: decline, more: finished, negative-offer: unwanted, approval: unharmed, open: unharmed,
      apology: forgive, otherwise: "unharmed?"}
  - says: that's okay|that's ok|it's okay|it's ok|that's fine|it's fine|that's all right|no problem|no worries
    means:
      more: finished?
      offer: decline?
      negative-offer: unwanted?
      request: comply
      permission: permit
      mind: unbothered
      apology: forgive
      thanks: welcome
      negative-question: approve?
      otherwise: approve
  - says: yes please|please|please do
    means: {offer: accept, negative-offer: wanted, permission: permit, negative-question: wanted}
  - says: no thanks|no thank you
    means: {negative-offer: unwanted, negative-question: unwanted, otherwise: decline}
  - says: not at all
    means: {mind: unbothered, thanks: welcome, apology: forgive}
  - says: sorry?|pardon?|huh?|what?|excuse me?
    means: {otherwise: pardon}
