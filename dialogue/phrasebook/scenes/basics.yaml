# Model-written.
version: 1
scene: basics
title: {ja: 基本, en: Basics}
sections:
- task: greetings
  subtask: hello
  title: {ja: あいさつ, en: Greetings}
  phrases:
  - id: hello
    by: either
    act: greet
    en: Hello. | Hi. | Hi there. | Hello there. | Good afternoon. | Hey. | Hey there. | Hello, good afternoon.
    ja: こんにちは。 | どうも、こんにちは。 | はい、こんにちは。 | ハロー。
  - id: good-morning
    by: either
    act: greet
    en: Good morning. | Hi, good morning. | Hello, good morning.
    ja: おはようございます。 | おはよう。 | どうも、おはようございます。 | はい、おはようございます。
  - id: good-evening
    by: either
    act: greet
    en: Good evening. | Hi, good evening. | Hello, good evening.
    ja: こんばんは。 | どうも、こんばんは。 | はい、こんばんは。 | おばんです。
  - id: welcome
    by: staff
    act: greet
    en: Welcome. | Welcome in.
    ja: いらっしゃいませ。 | いらっしゃい。 | ようこそ。 | ようこそお越しくださいました。 | いらっしゃいませ、こんにちは。 | ようこそいらっしゃいました。
  - id: excuse-me
    by: either
    act: greet
    en: Excuse me. | Excuse me, please. | Sorry to bother you. | Excuse me a moment.
    ja: すみません。 | すいません。 | ちょっとすみません。 | あの、すみません。
- task: greetings
  subtask: goodbye
  title: {ja: 別れのあいさつ, en: Saying goodbye}
  phrases:
  - id: goodbye
    by: either
    act: greet
    en: Goodbye. | Bye. | Bye-bye. | Bye now.
    ja: さようなら。 | さよなら。 | バイバイ。 | それでは失礼します。
  - id: see-you
    by: either
    act: greet
    en: See you later. | See you. | See you again. | See you soon.
    ja: では、また。 | またね。 | じゃあ、また。 | またお会いしましょう。
  - id: good-night
    by: either
    act: greet
    en: Good night. | Have a good night. | Sleep well. | Night night.
    ja: おやすみなさい。 | おやすみ。 | おやすみなさいませ。 | ゆっくりお休みください。
  - id: have-a-nice-day
    by: either
    act: greet
    en: Have a nice day. | Have a good day. | Have a great day. | Enjoy your day.
    ja: よい一日をお過ごしください。 | よい一日を。 | 素敵な一日を。 | 楽しい一日をお過ごしください。
  - id: take-care
    by: either
    act: greet
    en: Take care. | Take care of yourself. | Take care now. | Stay safe.
    ja: お気をつけて。 | どうぞお気をつけて。 | お気をつけてお帰りください。 | お気をつけてどうぞ。
  - id: come-again
    by: staff
    act: greet
    en: Please come again. | We hope to see you again.
    ja: またお越しください。 | またお越しくださいませ。 | またのお越しをお待ちしております。 | また来てください。 | またのご来店をお待ちしております。 | またのご利用をお待ちしております。 | またいらしてください。
- task: courtesy
  subtask: thanks
  title: {ja: お礼, en: Thanks}
  phrases:
  - id: thank-you
    by: either
    act: thank
    en: Thank you. | Thanks. | Thank you very much. | Thanks a lot. | Thank you so much. | I appreciate it. | Thanks so much. | Thanks very much. | Many thanks. | Thank you, I appreciate it.
    ja: ありがとうございます。 | ありがとうございました。 | ありがとう。 | どうもありがとうございます。 | どうもありがとう。 | 本当にありがとうございます。 | どうもありがとうございました。 | 誠にありがとうございます。
    answers: [youre-welcome]
  - id: thanks-for-help
    by: either
    act: thank
    en: Thank you for your help. | Thanks for your help. | You've been a great help. | That was very helpful. | Thank you so much for your help. | Thanks for helping me. | You've been very helpful. | I appreciate your help.
    ja: おかげで助かりました。 | 助かりました。 | とても助かりました。 | 手伝ってくれてありがとうございます。
    answers: [youre-welcome]
  - id: thats-kind
    by: either
    act: thank
    en: That's very kind of you. | That's so kind. | You're very kind. | Thank you for your kindness.
    ja: ご親切にありがとうございます。 | ご親切にどうも。 | ご親切に感謝します。 | 親切にしてくれてありがとう。
    answers: [youre-welcome]
  - id: thanks-for-waiting
    by: staff
    act: thank
    en: Thank you for waiting. | Sorry to keep you waiting.
    ja: お待たせいたしました。 | お待たせしました。 | 大変お待たせいたしました。 | お待ちどおさまでした。 | 大変お待たせしました。 | お待たせして申し訳ございません。 | お待たせしてすみません。
  - id: youre-welcome
    by: either
    act: answer
    en: You're welcome. | My pleasure. | Don't mention it. | You're very welcome. | It's my pleasure. | You're most welcome.
    ja: どういたしまして。 | いえいえ、どういたしまして。 | とんでもございません。 | とんでもないです。
- task: courtesy
  subtask: apologies
  title: {ja: おわび, en: Apologies}
  phrases:
  - id: sorry
    by: either
    act: apologise
    en: I'm sorry. | Sorry. | I'm so sorry. | I'm very sorry. | I apologize. | I'm really sorry. | My apologies.
    ja: 申し訳ありません。 | 申し訳ございません。 | ごめんなさい。 | すみませんでした。 | 失礼いたしました。 | 大変申し訳ございません。 | 申し訳ないです。 | 申し訳ございませんでした。 | 失礼しました。
    answers: [dont-worry]
  - id: sorry-for-trouble
    by: either
    act: apologise
    en: I'm sorry for the trouble. | Sorry for the inconvenience. | I apologize for the inconvenience. | Sorry to cause you trouble.
    ja: ご迷惑をおかけして申し訳ありません。 | ご迷惑をおかけしました。 | ご不便をおかけして申し訳ございません。 | お手数をおかけしてすみません。
    answers: [dont-worry]
  - id: my-mistake
    by: either
    act: apologise
    en: Sorry, I made a mistake. | My mistake. | That was my mistake. | I got it wrong.
    ja: すみません、間違えました。 | 間違えました。 | 私の間違いです。 | 間違えてしまいました。
    answers: [dont-worry]
  - id: dont-worry
    by: either
    act: answer
    en: Don't worry about it. | No worries. | Don't worry. | There's no need to worry.
    ja: お気になさらないでください。 | 気にしないでください。 | お気になさらず。 | ご心配なく。
- task: answers
  subtask: yes-no
  title: {ja: 返事, en: Short answers}
  phrases:
  - id: yes
    by: either
    act: answer
    en: Yes. | Yeah. | Yep. | Yes, it is. | Yes, I do.
    ja: はい。 | ええ。 | うん。 | はいはい。
  - id: no
    by: either
    act: answer
    en: No. | Nope. | No, it isn't. | No, I don't.
    ja: いいえ。 | いえ。 | いや。 | ううん。
  - id: yes-please
    by: either
    act: answer
    en: Yes, please. | Please do. | Yes, that would be great. | Yes, I'd like that. | Yeah, please. | That would be great. | Yes, I would, please.
    ja: はい、お願いします。 | ぜひお願いします。 | ええ、お願いします。 | はい、お願いいたします。
  - id: no-thank-you
    by: either
    act: answer
    en: No, thank you. | No, thanks. | No, I'm fine, thanks. | No, I'm good, thanks. | No, that's okay, thanks.
    ja: いいえ、結構です。 | 遠慮しておきます。 | いえ、結構です。 | せっかくですが、遠慮します。
  - id: needed
    by: either
    act: answer
    en: Yes, it's necessary. | It's necessary. | It's required.
    ja: はい、必要です。 | 必要です。 | 必要になります。 | 必要でございます。
  - id: not-needed
    by: either
    act: answer
    en: That's not necessary. | No need. | There's no need. | It's not required. | I don't need it.
    ja: 必要ありません。 | いりません。 | いらないです。 | 不要です。 | 必要ございません。
  - id: certainly
    by: either
    act: answer
    en: Certainly. | Sure. | Sure thing. | Will do.
    ja: 承知しました。 | かしこまりました。 | 承知いたしました。 | はい、かしこまりました。 | はい、承知いたしました。 | はい、承知しました。
  - id: of-course
    by: either
    act: answer
    en: Of course. | Yes, of course. | Absolutely. | Definitely.
    ja: もちろんです。 | もちろん。 | はい、もちろんです。 | もちろんでございます。
  - id: i-see
    by: either
    act: answer
    en: I see. | I understand. | Got it. | Understood. | Okay. | All right.
    ja: わかりました。 | なるほど。 | 了解です。 | はい、わかりました。 | 了解しました。
  - id: thats-right
    by: either
    act: answer
    en: That's right. | That's correct. | Correct. | Exactly. | Yes, that's right. | Yes, that's correct.
    ja: そのとおりです。 | そうです。 | はい、そうです。 | 合っています。 | さようでございます。 | 間違いありません。 | はい、そのとおりです。 | はい、合っています。
  - id: thats-wrong
    by: either
    act: answer
    en: That's not right. | That's wrong. | That's incorrect. | No, that's not it. | No, that's wrong. | That isn't correct.
    ja: 違います。 | いいえ、違います。 | そうではありません。 | 間違っています。 | いえ、違います。
  - id: thats-fine
    by: either
    act: answer
    en: That's fine. | No problem. | That works for me. | That would be fine. | That's fine with me. | Yes, that's fine.
    ja: 問題ありません。 | それで問題ありません。 | それで大丈夫です。 | それでいいです。 | 構いません。 | 問題ございません。 | 問題ないです。 | それで構いません。
  - id: dont-know
    by: either
    act: answer
    en: I don't know. | I'm not sure. | I have no idea. | Sorry, I don't know. | I'm afraid I don't know.
    ja: わかりません。 | 知りません。 | わからないです。 | ちょっとわかりません。 | わかりかねます。 | 存じません。 | ちょっとわからないです。
  - id: not-decided
    by: either
    act: answer
    en: I haven't decided yet. | I haven't decided. | I'm still deciding. | I haven't made up my mind.
    ja: まだ決めていません。 | まだ決まっていません。 | 未定です。 | まだ考え中です。
  - id: maybe
    by: either
    act: answer
    en: Maybe. | Perhaps. | Possibly. | It might be.
    ja: そうかもしれません。 | そうかも。 | かもしれません。 | そうかもしれないですね。
  - id: not-yet
    by: either
    act: answer
    en: Not yet. | No, not yet. | Not just yet. | Not so far.
    ja: まだです。 | いいえ、まだです。 | まだなんです。 | まだでございます。
  - id: either-is-fine
    by: either
    act: answer
    en: Either is fine. | Either one is fine. | Either way is fine. | I don't mind which.
    ja: どちらでも構いません。 | どちらでもいいです。 | どっちでもいいです。 | どちらでも大丈夫です。
  - id: go-ahead
    by: either
    act: answer
    en: Yes, go ahead. | Go ahead. | Please go ahead. | Feel free. | Be my guest. | Sure, go ahead. | Go right ahead.
    ja: ええ、どうぞ。 | いいですよ、どうぞ。 | どうぞどうぞ。 | どうぞご遠慮なく。 | どうぞご自由に。 | はい、いいですよ。
  - id: possible
    by: either
    act: answer
    en: Yes, that's possible. | That's possible. | Yes, you can. | We can do that.
    ja: はい、可能です。 | できます。 | はい、できます。 | 可能です。 | 可能でございます。 | できますよ。 | はい、できますよ。
  - id: not-possible
    by: either
    act: answer
    en: I'm afraid that's not possible. | That's not possible. | Sorry, we can't do that. | No, you can't.
    ja: 申し訳ありませんが、それはできません。 | できません。 | いたしかねます。 | できかねます。 | 無理です。 | できないです。 | 申し訳ございませんが、できかねます。 | すみません、できないんです。 | それはできません。
  - id: we-have-it
    by: staff
    act: answer
    en: Yes, we have that. | We have it. | Yes, we have some.
    ja: はい、ございます。 | ございます。 | ご用意がございます。 | はい、ご用意しております。 | お取り扱いがございます。
  - id: we-dont-have-it
    by: staff
    act: answer
    en: I'm afraid we don't have that. | We don't have it. | Sorry, we don't have any.
    ja: 申し訳ありませんが、ございません。 | あいにくございません。 | 申し訳ございません、ご用意がございません。 | お取り扱いがございません。 | すみません、置いていないんです。
  - id: there-is
    by: either
    act: answer
    en: Yes, there is. | There is. | Yes, there are.
    ja: はい、あります。 | あります。 | ありますよ。
  - id: there-isnt
    by: either
    act: answer
    en: No, there isn't. | There isn't any. | There's none.
    ja: いいえ、ありません。 | ありません。 | ないです。 | ございません。
  - id: thats-all
    by: either
    act: answer
    en: That's all. | That's everything. | Nothing else. | That will be all. | That's all, thank you. | That's it, thanks.
    ja: 以上です。 | それだけです。 | それで全部です。 | 以上でございます。
  - id: let-me-think
    by: either
    act: answer
    en: Let me think about it. | Let me think. | I'll think about it. | I need to think about it.
    ja: 少し考えさせてください。 | ちょっと考えます。 | 考えてみます。 | 検討します。
  - id: never-mind
    by: either
    act: answer
    en: Please disregard that. | Never mind. | Forget it. | Forget what I said.
    ja: 今のは忘れてください。 | 何でもありません。 | 今のはなしでお願いします。 | やっぱり何でもないです。
- task: answers
  subtask: values
  title: {ja: 数や日時で答える, en: Answering with a value}
  phrases:
  - id: just-number
    by: either
    act: answer
    en: <number>. | It's <number>. | Number <number>. | That's <number>.
    ja: <number>です。 | <number>。 | <number>でございます。 | <number>になります。
  - id: just-people
    by: either
    act: answer
    en: <people>. | For <people>. | <people>, please. | It's <people>. | There are <people>. | We're <people>.
    ja: <people>です。 | <people>。 | <people>でお願いします。 | <people>になります。 | <people>でございます。
  - id: just-nights
    by: either
    act: answer
    en: <nights>. | For <nights>. | <nights>, please. | It's <nights>.
    ja: <nights>です。 | <nights>。 | <nights>でお願いします。 | <nights>になります。
  - id: just-days
    by: either
    act: answer
    en: <days>. | For <days>. | <days>, please. | It's <days>.
    ja: <days>です。 | <days>。 | <days>でお願いします。 | <days>になります。
  - id: just-hours
    by: either
    act: answer
    en: <hours>. | For <hours>. | <hours>, please. | It's <hours>.
    ja: <hours>です。 | <hours>。 | <hours>でお願いします。 | <hours>になります。
  - id: just-minutes
    by: either
    act: answer
    en: <minutes>. | For <minutes>. | <minutes>, please. | It's <minutes>.
    ja: <minutes>です。 | <minutes>。 | <minutes>でお願いします。 | <minutes>になります。
  - id: just-pieces
    by: either
    act: answer
    en: <pieces>. | <pieces> of them. | <pieces>, please. | <pieces> pieces.
    ja: <pieces>です。 | <pieces>。 | <pieces>でお願いします。 | <pieces>になります。
  - id: just-tickets
    by: either
    act: answer
    en: <tickets>. | It's <tickets>. | That's <tickets>. | <tickets> in all.
    ja: <tickets>です。 | <tickets>。 | <tickets>でございます。 | <tickets>になります。
  - id: just-age
    by: either
    act: answer
    en: <age>. | Aged <age>. | <age> now. | Currently <age>.
    ja: <age>です。 | <age>。 | <age>なんです。 | 今<age>です。
  - id: just-floor
    by: either
    act: answer
    en: It's on <floor>. | <floor>. | On <floor>. | That's on <floor>.
    ja: <floor>です。 | <floor>。 | <floor>にございます。 | <floor>にあります。 | <floor>になります。
  - id: just-platform
    by: either
    act: answer
    en: It's <platform>. | <platform>. | On <platform>. | That's <platform>.
    ja: <platform>です。 | <platform>。 | <platform>でございます。 | <platform>になります。
  - id: just-time
    by: either
    act: answer
    en: <time>. | At <time>. | It's <time>. | <time>, please.
    ja: <time>です。 | <time>。 | <time>でお願いします。 | <time>になります。 | <time>でございます。
  - id: just-date
    by: either
    act: answer
    en: <date>. | On <date>. | It's <date>. | <date>, please.
    ja: <date>です。 | <date>。 | <date>でお願いします。 | <date>になります。
  - id: just-room
    by: either
    act: answer
    en: It's <room>. | <room>. | In <room>. | That's <room>.
    ja: <room>です。 | <room>。 | <room>でございます。 | <room>になります。 | <room>でお願いします。
  - id: just-weekday
    by: either
    act: answer
    en: <weekday>. | On <weekday>. | It's <weekday>. | <weekday>, please.
    ja: <weekday>です。 | <weekday>。 | <weekday>でお願いします。 | <weekday>になります。
  - id: just-day
    by: either
    act: answer
    en: <day>. | For <day>. | It's <day>. | <day>, please.
    ja: <day>です。 | <day>。 | <day>でお願いします。 | <day>になります。
  - id: just-place
    by: either
    act: answer
    en: <place>. | It's <place>. | That's <place>. | That would be <place>.
    ja: <place>です。 | <place>。 | <place>でございます。 | <place>になります。
  - id: to-place
    by: either
    act: answer
    en: To <place>, please. | To <place>.
    ja: <place>までお願いします。 | <place>までです。 | <place>まで。
  - id: just-code
    by: either
    act: answer
    en: The number is <code>. | <code>. | It's <code>. | My number is <code>.
    ja: 番号は<code>です。 | <code>です。 | <code>。 | <code>になります。
- task: price
  subtask: amount
  title: {ja: 値段, en: Prices}
  critical: true
  phrases:
  - id: how-much
    by: visitor
    act: ask
    en: How much is it? | How much? | How much does it cost? | What's the price? | How much is this? | How much is that? | How much is this one? | How much does this cost? | How much does that cost? | How much will it be? | What does it cost? | What's the price of this?
    ja: いくらですか。 | おいくらですか。 | これはいくらですか。 | 値段はいくらですか。
    answers: [just-yen, its-free]
  - id: just-yen
    by: either
    act: answer
    en: It's <yen>. | <yen>. | That's <yen>. | That will be <yen>. | It costs <yen>.
    ja: <yen>です。 | <yen>。 | <yen>になります。 | <yen>でございます。 | <yen>いただきます。 | <yen>頂戴いたします。 | 料金は<yen>です。 | <yen>となります。
  - id: is-it-free
    by: visitor
    act: ask
    en: Is it free of charge? | Is it complimentary? | Is this free of charge? | Is it free?
    ja: 無料ですか。 | ただですか。 | これは無料ですか。
    answers: [its-free, its-not-free, just-yen, yes, no]
  - id: its-free
    by: staff
    act: answer
    en: It's free of charge. | It's free. | There's no charge.
    ja: 無料です。 | 無料でございます。 | 料金はかかりません。 | お代はいただきません。 | 無料になります。 | 無料でご利用いただけます。 | 無料となっております。 | お金はかかりません。
  - id: its-not-free
    by: staff
    act: answer
    en: There is a charge. | It's not free.
    ja: 有料です。 | 有料でございます。 | 料金がかかります。 | 有料になります。 | 有料となっております。 | 無料ではありません。
- task: understanding
  subtask: language
  title: {ja: 言葉, en: Languages}
  phrases:
  - id: do-you-speak
    by: either
    act: ask
    en: Do you speak <language>? | Can you speak <language>? | Do you know <language>?
    ja: <language>を話せますか。 | <language>はできますか。 | <language>は話せますか。 | <language>はお話しになりますか。 | <language>が話せますか。 | <language>ができますか。
    answers: [yes, no, i-speak, speak-a-little, dont-speak]
  - id: i-speak
    by: either
    act: answer
    en: I speak <language>. | I can speak <language>. | Yes, I speak <language>. | I know <language>.
    ja: <language>を話せます。 | <language>ができます。 | <language>が話せます。 | <language>なら話せます。
  - id: dont-speak
    by: either
    act: inform
    en: I don't speak <language>. | I can't speak <language>. | Sorry, I don't speak <language>. | I don't know any <language>. | I'm sorry, I can't speak <language>.
    ja: <language>は話せません。 | <language>ができません。 | <language>が話せません。 | すみません、<language>は話せないんです。 | <language>はできません。 | <language>は話せないんです。
  - id: speak-a-little
    by: either
    act: answer
    en: I speak a little <language>. | I can speak a little <language>. | I know a bit of <language>. | I speak some <language>.
    ja: <language>を少し話せます。 | <language>が少しできます。 | <language>は少しなら話せます。 | <language>がちょっと話せます。
  - id: anyone-speak
    by: visitor
    act: ask
    en: Is there anyone who speaks <language>? | Does anyone speak <language>? | Does anyone here speak <language>? | Can anybody speak <language>? | Is there someone who speaks <language>? | Is there anyone here who speaks <language>? | Is there anybody who can speak <language>?
    ja: <language>を話せる方はいますか。 | <language>ができる人はいますか。
    answers: [call-someone, no, one-moment, there-is, there-isnt, yes]
  - id: a-little
    by: either
    act: answer
    en: Just a little. | A little. | A little bit. | Only a little.
    ja: 少しだけです。 | 少しだけ。 | ちょっとだけ。 | ほんの少しです。
  - id: use-interpreter
    by: either
    act: inform
    en: I'll use this translator. | Let me use this translator. | I'm going to use the translator. | I'll use the translation device.
    ja: この翻訳機を使います。 | 翻訳機を使いますね。 | 通訳機を使います。 | 翻訳機を使わせていただきます。
  - id: speak-into-mic
    by: staff
    act: request
    en: Please speak into the microphone. | Please talk into the mic.
    ja: マイクに向かってお話しください。 | マイクに向かって話してください。 | マイクに話しかけてください。 | こちらのマイクにお話しください。
- task: understanding
  subtask: repair
  title: {ja: 聞き返す, en: Asking again}
  phrases:
  - id: dont-understand
    by: either
    act: inform
    en: I don't understand. | I didn't understand. | Sorry, I don't understand. | I don't know what you mean. | I'm afraid I don't understand. | I don't get it.
    ja: 意味がわかりません。 | 理解できませんでした。 | 意味がよくわかりません。 | おっしゃっていることがわかりません。 | 理解できません。
  - id: didnt-catch
    by: either
    act: inform
    en: I didn't catch that. | I didn't hear you. | I couldn't hear that. | Sorry, I missed that.
    ja: 聞き取れませんでした。 | 聞こえませんでした。 | よく聞こえませんでした。 | すみません、聞き取れなかったです。
  - id: say-again
    by: either
    act: request
    en: One more time, please. | Could you say that again? | Could you repeat that? | Say that again, please. | Pardon? | Can you repeat that, please? | Can you say that again? | Please repeat that. | Could you say that one more time? | Sorry, what did you say?
    ja: もう一度お願いします。 | もう一度言っていただけますか。 | もう一回言ってください。 | もう一度おっしゃってください。 | もう一度よろしいですか。 | もう一度お願いできますか。 | もう一度言ってください。 | もう一度おっしゃっていただけますか。
  - id: speak-slowly
    by: either
    act: request
    en: Could you speak more slowly? | Please speak slowly. | Can you speak slower? | Can you speak more slowly, please? | Could you speak a little slower? | Please speak more slowly. | Could you say that more slowly?
    ja: もう少しゆっくり話していただけますか。 | ゆっくり話してください。 | ゆっくりお願いします。 | もっとゆっくり話してください。 | もう少しゆっくりお願いします。 | ゆっくり話していただけますか。
  - id: speak-louder
    by: either
    act: request
    en: Could you speak a little louder? | Please speak up. | Louder, please. | Can you speak louder?
    ja: もう少し大きな声で話していただけますか。 | 大きな声でお願いします。 | もっと大きな声で話してください。 | もう少し大きい声でお願いします。
  - id: speak-briefly
    by: either
    act: request
    en: Please use short sentences. | Please keep your sentences short. | Could you use shorter sentences? | Short sentences, please.
    ja: 短い文で話してください。 | 短い文でお願いします。 | 短く区切ってお話しください。 | 短く話してください。
  - id: write-it-down
    by: either
    act: request
    en: Could you write it down? | Please write it down. | Can you write that down for me? | Would you write it down, please? | Can you write it down? | Could you write that down for me?
    ja: 書いていただけますか。 | 書いてください。 | 紙に書いてもらえますか。 | 書いてもらってもいいですか。
    answers: [certainly]
  - id: how-to-spell
    by: either
    act: ask
    en: How do you spell it? | How do you spell that? | Could you spell that? | How is it spelled?
    ja: つづりを教えていただけますか。 | スペルを教えてください。 | どういうスペルですか。 | スペルをお願いします。
  - id: what-does-it-mean
    by: either
    act: ask
    en: What does that mean? | What does this mean? | What do you mean? | What does it mean?
    ja: どういう意味ですか。 | それはどういう意味ですか。 | これはどういう意味ですか。 | どういう意味でしょうか。
  - id: what-does-it-say
    by: visitor
    act: ask
    en: What does this say? | What's written here? | What does it say here? | Can you tell me what this says?
    ja: これは何と書いてありますか。 | 何て書いてあるんですか。
  - id: do-you-understand
    by: either
    act: ask
    en: Do you understand? | Did you understand? | Does that make sense? | Is that clear?
    ja: おわかりになりましたか。 | わかりましたか。 | ご理解いただけましたか。 | 伝わりましたか。
    answers: [i-see, dont-understand, yes, no]
  - id: is-this-right
    by: either
    act: ask
    en: Is this correct? | Is this right? | Is that correct? | Is that right?
    ja: これで合っていますか。 | 合っていますか。 | お間違いないでしょうか。 | こちらでお間違いありませんか。
    answers: [thats-right, thats-wrong, yes, no]
  - id: is-that-ok
    by: either
    act: ask
    en: Is that all right? | Is that okay? | Would that be okay? | Is that okay with you?
    ja: よろしいでしょうか。 | よろしいですか。 | それでよろしいですか。 | それでいいですか。 | こちらでよろしいでしょうか。 | こちらでよろしいですか。
    answers: [thats-fine, yes, no]
- task: counter
  subtask: help
  title: {ja: 用件, en: Asking for help}
  phrases:
  - id: may-i-help
    by: staff
    act: offer
    en: How may I help you? | May I help you? | What can I do for you? | How can I help you?
    ja: ご用件をお伺いします。 | 何かお手伝いしましょうか。 | 何かお困りですか。 | どのようなご用件でしょうか。 | ご用件は何でしょうか。 | 何かお手伝いできることはございますか。 | 何かご用でしょうか。
    answers: [have-a-question]
  - id: can-you-help
    by: visitor
    act: request
    en: Could you help me? | Can you help me, please? | Could you give me a hand? | I could use some help. | Can you help me? | I need some help. | Could you help me with something?
    ja: 手伝っていただけますか。 | 手伝ってもらえますか。
    answers: [certainly, one-moment]
  - id: have-a-question
    by: either
    act: request
    en: May I ask a question? | I have a question. | Can I ask you something? | I have a quick question. | Can I ask a question? | Could I ask you something?
    ja: 質問してもよろしいですか。 | ちょっとお聞きしたいのですが。 | 質問があります。 | お伺いしてもよろしいですか。
    answers: [go-ahead]
  - id: any-questions
    by: staff
    act: ask
    en: Do you have any questions? | Any questions?
    ja: 何かご質問はございますか。 | ご不明な点はございますか。 | 質問はありますか。 | 何かわからないことはありますか。 | ご質問はありますか。 | 何かご不明な点はありますか。
    answers: [no, have-a-question, yes]
  - id: anything-else
    by: staff
    act: ask
    en: Is there anything else? | Anything else?
    ja: ほかに何かございますか。 | ほかにはございますか。 | ほかに何かありますか。 | ほかにご用はございますか。
    answers: [thats-all, have-a-question, there-is, there-isnt, yes, no]
  - id: one-moment
    by: either
    act: request
    en: One moment, please. | Just a moment. | Just a minute. | Hold on a second. | Please wait a moment. | Just a second. | One second, please. | Wait a minute, please. | Give me a moment. | Hang on a moment.
    ja: 少々お待ちください。 | ちょっと待ってください。 | 少しお待ちください。 | 少々お待ちくださいませ。 | お待ちください。 | ちょっとお待ちください。 | 少々お待ちいただけますか。 | しばらくお待ちください。
  - id: let-me-check
    by: either
    act: inform
    en: Let me check. | I'll check. | I'll look into it. | Let me find out.
    ja: 確認いたします。 | 確認します。 | お調べします。 | 調べてみます。 | 確認してまいります。 | お調べいたします。 | 確認してみます。 | ただいま確認いたします。 | 確認させていただきます。
  - id: call-someone
    by: staff
    act: inform
    en: I'll get the person in charge. | Let me call the person in charge.
    ja: 担当の者を呼んでまいります。 | 担当者を呼びます。 | 係の者を呼んできます。 | 担当の者をお呼びします。 | 担当の者を呼びます。
  - id: wait-here
    by: staff
    act: request
    en: Please wait here. | Wait here, please.
    ja: こちらでお待ちください。 | ここで待っていてください。 | ここでお待ちください。 | こちらでお待ちいただけますか。 | こちらで少々お待ちください。
    answers: [i-see]
  - id: have-a-seat
    by: staff
    act: offer
    en: Please have a seat. | Please sit down.
    ja: どうぞおかけください。 | おかけください。 | お座りください。 | 座ってください。 | どうぞお座りください。 | こちらにおかけください。
    answers: [thank-you]
  - id: this-way
    by: staff
    act: request
    en: This way, please. | Come this way.
    ja: こちらへどうぞ。 | どうぞこちらへ。 | こちらへお越しください。 | こちらに来てください。
  - id: next-please
    by: staff
    act: request
    en: Next, please. | Next in line, please.
    ja: 次の方、どうぞ。 | お次の方、どうぞ。 | 次のお客様、どうぞ。 | お待ちのお客様、どうぞ。 | 次の方。 | 次にお待ちの方、どうぞ。 | お次のお客様、こちらへどうぞ。
  - id: line-up
    by: staff
    act: request
    en: Please line up here. | Please queue here.
    ja: こちらにお並びください。 | ここに並んでください。 | こちらに並んでお待ちください。 | こちらの列にお並びください。
    answers: [i-see]
  - id: in-a-hurry
    by: visitor
    act: inform
    en: I'm in a hurry. | I'm in a rush. | We're in a hurry. | I'm pressed for time.
    ja: 急いでいます。 | 急いでいるんです。
  - id: take-your-time
    by: either
    act: offer
    en: Take your time. | There's no rush. | No hurry. | Please take your time.
    ja: ゆっくりで大丈夫ですよ。 | 急がなくて大丈夫です。 | ゆっくりでいいですよ。 | 慌てなくて大丈夫です。
  - id: here-you-are
    by: either
    act: offer
    en: Here you are. | Here you go. | Here it is. | There you go.
    ja: こちらをどうぞ。 | はい、どうぞ。 | これをどうぞ。 | どうぞお受け取りください。
    answers: [thank-you]
  - id: show-me
    by: either
    act: request
    en: Could you show it to me? | Please show me. | Can I see it? | Let me see it, please.
    ja: 見せていただけますか。 | 見せてください。 | 拝見してもよろしいですか。 | 見せてもらえますか。
    answers: [here-you-are, certainly]
  - id: can-i-use
    by: visitor
    act: ask
    en: May I use this? | Can I use this? | Is it okay to use this? | Could I use this? | Am I allowed to use this?
    ja: これを使ってもいいですか。 | 使ってもいいですか。
    answers: [go-ahead, not-possible]
  - id: how-to-use
    by: visitor
    act: ask
    en: How do I use this? | How does this work? | Can you show me how to use this? | How do you use it?
    ja: これはどうやって使うのですか。 | 使い方を教えてください。
  - id: what-is-this
    by: either
    act: ask
    en: What is this? | What's this thing? | What is this one? | Can you tell me what this is?
    ja: これは何ですか。 | こちらは何ですか。 | これは何でしょうか。 | これ、何？
  - id: which-one
    by: either
    act: ask
    en: Which one? | Which is it? | Which one is it? | Which one do you mean?
    ja: どれですか。 | どれでしょうか。 | どれのことですか。
    answers: [this-one, either-is-fine, this-please]
  - id: this-one
    by: either
    act: answer
    en: This one. | It's this one. | This one here. | This is the one.
    ja: これです。 | これ。 | これのことです。
  - id: this-please
    by: visitor
    act: request
    en: This one, please. | I'd like this one. | I'll have this one. | I'll have this, please. | Can I have this one? | Can I get this, please?
    ja: これをお願いします。 | これをください。
    answers: [certainly]
- task: counter
  subtask: details
  title: {ja: 名前と記入, en: Names and forms}
  phrases:
  - id: your-name
    by: either
    act: ask
    en: May I have your name? | What's your name? | Your name, please. | Can I get your name? | Could I have your name, please?
    ja: お名前を伺ってもよろしいですか。 | お名前をお願いします。 | お名前は何ですか。 | お名前を教えてください。 | お名前を頂戴できますか。 | お名前をお伺いできますか。 | お名前をお伺いしてもよろしいでしょうか。 | お名前をいただけますか。 | お名前をお願いいたします。
    answers: [my-name-is, just-name]
  - id: my-name-is
    by: either
    act: answer
    en: My name is <name>. | I'm <name>. | The name is <name>. | I'm called <name>.
    ja: <name>と申します。 | 私の名前は<name>です。 | <name>といいます。 | 名前は<name>です。 | 私は<name>です。
  - id: just-name
    by: either
    act: answer
    en: It's <name>. | <name>.
    ja: <name>です。 | <name>。 | <name>でございます。
  - id: your-phone-number
    by: staff
    act: ask
    en: May I have your phone number? | What's your phone number?
    ja: お電話番号を教えていただけますか。 | 電話番号をお願いします。 | お電話番号をお願いいたします。 | 電話番号は何番ですか。 | お電話番号をお伺いできますか。 | 電話番号を教えてください。
    answers: [just-code]
  - id: show-passport
    by: staff
    act: request
    en: May I see your passport? | Your passport, please. | Could I see your passport?
    ja: パスポートを拝見してもよろしいですか。 | パスポートをお願いします。 | パスポートを見せてください。 | パスポートのご提示をお願いします。 | パスポートを拝見できますか。 | パスポートを見せていただけますか。 | パスポートをお見せください。 | パスポートをお願いいたします。 | パスポートをご提示ください。
    answers: [here-you-are]
  - id: fill-in-form
    by: staff
    act: request
    en: Please fill in this form. | Please fill out this form.
    ja: こちらの用紙にご記入ください。 | こちらにご記入をお願いします。 | この用紙に記入してください。 | こちらにご記入ください。 | こちらにご記入いただけますか。 | こちらの用紙にご記入をお願いします。
    answers: [i-see]
  - id: sign-here
    by: staff
    act: request
    en: Please sign here. | Your signature here, please.
    ja: こちらにサインをお願いします。 | ここにサインしてください。 | こちらにご署名をお願いします。 | サインをお願いします。 | こちらにサインをいただけますか。 | ここにサインをお願いします。 | こちらにご署名ください。
    answers: [i-see]
- task: whereabouts
  subtask: where
  title: {ja: 場所, en: Where things are}
  phrases:
  - id: where-is
    by: visitor
    act: ask
    en: Where is the <facility>? | Where can I find the <facility>? | I'm looking for the <facility>. | Could you tell me where the <facility> is? | Which way is the <facility>? | Do you know where the <facility> is? | Can you tell me where the <facility> is? | Where are the <facility>? | Whereabouts is the <facility>?
    ja: <facility>はどこですか。 | <facility>はどちらですか。 | <facility>はどこにありますか。 | <facility>はどこでしょうか。 | <facility>を探しています。
    answers: [over-there, on-the-right, on-the-left, straight-ahead, just-floor, right-here]
  - id: where-is-it
    by: either
    act: ask
    en: Where is it? | Where is that? | Where? | Where can I find it? | Where is this?
    ja: どこですか。 | どこにありますか。 | それはどこですか。 | 場所はどちらですか。 | どこでしょうか。
    answers: [over-there, right-here, on-the-right, on-the-left, straight-ahead, just-floor]
  - id: over-there
    by: either
    act: answer
    en: It's over there. | Over there.
    ja: あちらです。 | あちらにございます。 | あそこです。 | あちらになります。 | 向こうです。 | あそこにあります。 | あちらにあります。 | あちらでございます。
  - id: right-here
    by: either
    act: answer
    en: It's right here. | Right here. | It's here. | Over here.
    ja: ここです。 | ここにあります。 | こちらにございます。 | ここですよ。
  - id: on-the-right
    by: staff
    act: answer
    en: It's on the right. | On your right. | On the right. | It's on your right.
    ja: 右側にございます。 | 右側です。 | 右手にあります。 | 右です。 | 右手にございます。 | 右側にあります。 | 右にあります。 | 右手です。 | 右側になります。
  - id: on-the-left
    by: staff
    act: answer
    en: It's on the left. | On your left. | On the left. | It's on your left.
    ja: 左側にございます。 | 左側です。 | 左手にあります。 | 左です。 | 左手にございます。 | 左側にあります。 | 左にあります。 | 左手です。 | 左側になります。
  - id: straight-ahead
    by: staff
    act: answer
    en: It's straight ahead. | Straight ahead.
    ja: まっすぐ行ったところです。 | まっすぐです。 | この先まっすぐです。 | まっすぐ進んだところにございます。 | まっすぐ行ったところにあります。 | この先をまっすぐです。
- task: time
  subtask: when
  title: {ja: 時間, en: Times}
  phrases:
  - id: what-time-is-it
    by: either
    act: ask
    en: What time is it now? | What time is it? | Do you have the time? | What's the time?
    ja: 今何時ですか。 | 今、何時でしょうか。 | 今の時刻を教えてください。 | 今何時かわかりますか。
    answers: [just-time]
  - id: when
    by: either
    act: ask
    en: When is it? | When? | When is that? | When will that be?
    ja: いつですか。 | いつでしょうか。 | それはいつですか。 | いつになりますか。
    answers: [just-time, just-day, just-date, just-weekday]
  - id: how-long
    by: either
    act: ask
    en: How long does it take? | How long will it take? | How much time does it take? | How long is it going to take?
    ja: どのくらい時間がかかりますか。 | 時間はどれくらいかかりますか。 | 所要時間はどのくらいですか。 | どれくらい時間がかかるでしょうか。
    answers: [about-minutes, about-hours, just-minutes, just-hours, just-days]
  - id: about-minutes
    by: staff
    act: answer
    en: It's about <minutes>. | It takes about <minutes>. | About <minutes>.
    ja: <minutes>ほどです。 | <minutes>ほどかかります。 | <minutes>くらいです。 | 約<minutes>です。 | <minutes>ぐらいかかります。 | <minutes>程度です。 | だいたい<minutes>です。
  - id: about-hours
    by: staff
    act: answer
    en: It's about <hours>. | It takes about <hours>. | About <hours>.
    ja: <hours>ほどです。 | <hours>ほどかかります。 | <hours>くらいです。 | 約<hours>です。 | <hours>ぐらいかかります。 | <hours>程度です。 | だいたい<hours>です。
  - id: when-open
    by: visitor
    act: ask
    en: What time do you open? | When do you open? | What time does it open? | When does it open? | What time are you open from? | What's the opening time?
    ja: 何時に開きますか。 | 何時から開いていますか。
    answers: [opens-at]
  - id: when-close
    by: visitor
    act: ask
    en: What time do you close? | When do you close? | What time does it close? | How late are you open? | When does it close? | What time do you shut? | Until what time are you open? | What's the closing time?
    ja: 何時に閉まりますか。 | 何時まで開いていますか。
    answers: [closes-at]
  - id: opens-at
    by: staff
    act: answer
    en: It opens at <time>. | We open at <time>.
    ja: <time>に開きます。 | <time>から開いています。 | <time>から営業しております。 | <time>オープンです。 | <time>に開店します。 | 営業は<time>からです。
  - id: closes-at
    by: staff
    act: answer
    en: It closes at <time>. | We close at <time>.
    ja: <time>に閉まります。 | <time>まで開いています。 | <time>まで営業しております。 | 営業は<time>までです。 | <time>に閉店します。 | 閉店は<time>です。
  - id: is-it-open
    by: visitor
    act: ask
    en: Is it open now? | Are you open? | Is it open? | Are you open right now? | Are you still open? | Are you open now?
    ja: 今、開いていますか。 | 営業していますか。
    answers: [its-open, its-closed, yes, no]
  - id: its-open
    by: staff
    act: answer
    en: It's open. | We're open.
    ja: 開いています。 | 営業しております。 | 営業中です。 | 開いております。
  - id: its-closed
    by: staff
    act: answer
    en: It's closed. | We're closed.
    ja: 閉まっています。 | 営業しておりません。 | 閉まっております。 | 今は閉まっています。
- task: people
  subtask: party
  title: {ja: 人数と滞在, en: Party and stay}
  phrases:
  - id: how-many-people
    by: staff
    act: ask
    en: How many people? | For how many people? | How many are in your party? | How many of you are there? | A table for how many?
    ja: 何名様ですか。 | 何名様でしょうか。 | 何人ですか。 | 人数を教えてください。 | 何名様でございますか。 | 何名ですか。 | 何名様でいらっしゃいますか。 | 何名様でご利用ですか。 | お席は何名様ですか。 | 何名様でご来店ですか。
    answers: [just-people, just-me, just-number]
  - id: just-me
    by: visitor
    act: answer
    en: Just me. | It's just me. | Only me. | I'm by myself.
    ja: 私一人です。 | 私だけです。
  - id: on-business
    by: visitor
    act: answer
    en: I'm here on business. | I'm here for work. | I'm on a business trip. | It's a work trip.
    ja: 仕事で来ました。 | 出張で来ています。 | 商用です。 | 出張です。
  - id: here-for-days
    by: visitor
    act: answer
    en: I'm in Japan for <days>. | I'll be in Japan for <days>. | We're in Japan for <days>. | I'm spending <days> in Japan. | I'm staying in Japan for <days>. | My stay in Japan is <days>.
    ja: 日本には<days>います。 | <days>日本にいる予定です。 | 日本に<days>滞在します。
  - id: how-many
    by: either
    act: ask
    en: How many? | How many do you need? | How many would you like? | How many do you want?
    ja: いくつですか。 | いくつ必要ですか。 | 何個ですか。 | いくつご入用ですか。
    answers: [just-pieces]
- task: concern
  subtask: checking
  title: {ja: 気づかい, en: Checking on someone}
  phrases:
  - id: are-you-ok
    by: either
    act: ask
    en: Are you all right? | Are you okay? | You okay? | Are you doing okay? | Are you feeling all right?
    ja: 大丈夫ですか。 | 大丈夫でしょうか。 | 平気ですか。
    answers: [im-ok, yes, no]
  - id: im-ok
    by: either
    act: answer
    en: I'm all right. | I'm okay. | Yes, I'm all right.
    ja: 私は大丈夫です。 | 平気です。 | 何ともありません。 | 私は平気です。
  - id: be-careful
    by: either
    act: request
    en: Please be careful. | Be careful. | Watch out. | Careful.
    ja: ご注意ください。 | 注意してください。 | 気をつけてください。 | ご注意願います。
    answers: [thank-you]
