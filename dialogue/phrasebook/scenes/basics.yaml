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
    en: Excuse me. | Excuse me, please. | Sorry to bother you. | Excuse me a moment. | Sorry to interrupt. | Sorry to trouble you.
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
  - id: see-you-day
    by: either
    act: greet
    en: See you <day>. | I'll see you <day>.
    ja: では、また<day>。 | また<day>お会いしましょう。
  - id: be-back-later
    by: either
    act: inform
    en: I'll come back later. | I'll be back later. | I'll come again later.
    ja: 後でまた来ます。 | 後ほどまた参ります。 | また後で伺います。
  - id: be-back-at
    by: visitor
    act: inform
    en: I'll be back around <time>. | I'll come back around <time>. | I'll be back at about <time>. | I should be back around <time>.
    ja: <time>ごろ戻ります。 | <time>ごろに戻ってきます。
  - id: back-at
    by: visitor
    act: inform
    en: I'll be back at <time>. | We'll come back at <time>.
    ja: <time>に戻ります。 | <time>に戻ってきます。
  - id: be-right-back
    by: either
    act: inform
    en: I'll be right back. | I'll be back in a moment. | I'll be back in a minute.
    ja: すぐに戻ります。 | すぐ戻ってまいります。 | すぐ戻ってきます。
  - id: when-back-q
    by: staff
    act: ask
    en: About what time will you be back? | Around when will you return?
    ja: 何時ごろお戻りになりますか。 | 何時ごろお戻りですか。 | お戻りは何時ごろのご予定ですか。 | 何時ごろ戻られますか。 | 何時頃お戻りですか。
    answers: [be-back-at, just-time, not-decided]
  - id: good-night
    by: either
    act: greet
    en: Good night. | Have a good night. | Sleep well. | Night night.
    ja: おやすみなさい。 | おやすみ。 | おやすみなさいませ。
  - id: get-some-rest
    by: either
    act: greet
    en: Please get some rest. | Get some rest. | Have a good rest.
    ja: ゆっくりお休みください。 | ゆっくり休んでください。 | ごゆっくりお休みくださいませ。
  - id: have-a-nice-day
    by: either
    act: greet
    en: Have a nice day. | Have a good day. | Have a great day. | Enjoy your day. | Have a lovely day. | Have a wonderful day. | Have a good one. | Enjoy the rest of your day.
    ja: よい一日をお過ごしください。 | よい一日を。 | 素敵な一日を。 | 楽しい一日をお過ごしください。
  - id: good-evening-wish
    by: either
    act: greet
    en: Have a good evening. | Have a nice evening. | Enjoy your evening.
    ja: よい夜をお過ごしください。 | 素敵な夜をお過ごしください。
  - id: good-weekend
    by: either
    act: greet
    en: Have a nice weekend. | Have a good weekend. | Enjoy your weekend.
    ja: よい週末をお過ごしください。 | よい週末を。
  - id: keep-well
    by: either
    act: greet
    en: All the best. | Keep well. | Stay well.
    ja: どうぞお元気で。 | お元気で。
  - id: take-care
    by: either
    act: greet
    en: Take care. | Take care of yourself. | Take care now. | Stay safe.
    ja: お気をつけて。 | どうぞお気をつけて。 | お気をつけてお帰りください。 | お気をつけてどうぞ。
  - id: come-again
    by: staff
    act: greet
    en: Please come again. | We hope to see you again.
    ja: またお越しください。 | またお越しくださいませ。 | またのお越しをお待ちしております。 | また来てください。 | またのご来店をお待ちしております。 | またのご利用をお待ちしております。 | またいらしてください。 | またのご利用を心よりお待ちしております。 | ぜひまたいらしてください。
- task: courtesy
  subtask: thanks
  title: {ja: お礼, en: Thanks}
  phrases:
  - id: thank-you
    by: either
    act: thank
    en: Thank you. | Thanks. | Thank you very much. | Thanks a lot. | Thank you so much. | I appreciate it. | Thanks so much. | Thanks very much. | Many thanks. | Thank you, I appreciate it. | Thank you kindly. | I really appreciate it. | Thanks, I appreciate that.
    ja: ありがとうございます。 | ありがとうございました。 | ありがとう。 | どうもありがとうございます。 | どうもありがとう。 | 本当にありがとうございます。 | どうもありがとうございました。 | 誠にありがとうございます。
    answers: [youre-welcome]
  - id: thanks-for-help
    by: either
    act: thank
    en: Thank you for your help. | Thanks for your help. | You've been a great help. | That was very helpful. | Thank you so much for your help. | Thanks for helping me. | You've been very helpful. | I appreciate your help. | Thanks for all your help. | That's really helpful. | That helps a lot.
    ja: おかげで助かりました。 | 助かりました。 | とても助かりました。 | 手伝ってくれてありがとうございます。
    answers: [youre-welcome]
  - id: thanks-for-everything
    by: either
    act: thank
    en: Thank you for everything. | Thanks for everything. | Thank you so much for everything.
    ja: いろいろとありがとうございました。 | お世話になりました。 | 大変お世話になりました。
  - id: thanks-for-custom
    by: staff
    act: thank
    en: Thank you for choosing us. | Thank you for your business.
    ja: ご利用ありがとうございました。 | ご利用いただきありがとうございます。 | この度はご利用いただき、誠にありがとうございました。 | 本日はご利用ありがとうございました。
  - id: thanks-for-coming
    by: staff
    act: thank
    en: Thank you for coming. | Thanks for coming in.
    ja: お越しいただきありがとうございます。 | ご来店ありがとうございます。 | ご来店ありがとうございました。 | ご来館ありがとうございます。
  - id: thanks-for-cooperation
    by: staff
    act: thank
    en: Thank you for your cooperation. | We appreciate your cooperation.
    ja: ご協力ありがとうございます。 | ご協力ありがとうございました。 | ご協力いただきありがとうございます。
  - id: got-it-thanks
    by: either
    act: thank
    en: I understand, thank you. | Got it, thanks. | Okay, thank you. | Okay, thanks. | I see, thank you. | All right, thanks.
    ja: わかりました、ありがとうございます。 | 承知しました、ありがとうございます。
  - id: okay-thanks
    by: visitor
    act: answer
    en: That's all right, thank you. | That's okay, thank you. | It's okay, thanks. | I'm good, thanks.
    ja: 大丈夫です、ありがとうございます。 | 大丈夫です、ありがとう。
  - id: great-thanks
    by: visitor
    act: thank
    en: That's great, thank you. | Great, thanks. | Perfect, thank you. | That's perfect, thanks. | Wonderful, thank you. | Awesome, thanks.
    ja: よかったです、ありがとうございます。 | 助かります、ありがとうございます。
  - id: thats-kind
    by: either
    act: thank
    en: That's very kind of you. | That's so kind. | You're very kind. | Thank you for your kindness. | Thank you for being so kind.
    ja: ご親切にありがとうございます。 | ご親切にどうも。 | ご親切に感謝します。 | 親切にしてくれてありがとう。
    answers: [youre-welcome]
  - id: thanks-anyway
    by: visitor
    act: thank
    en: Thanks anyway. | Thank you anyway. | Thanks all the same.
    ja: いずれにしても、ありがとうございます。 | とにかくありがとうございます。
  - id: thank-you-too
    by: either
    act: thank
    en: Thank you, too. | Thank you as well.
    ja: こちらこそありがとうございます。 | こちらこそありがとうございました。
  - id: thanks-you-too
    by: visitor
    act: greet
    en: Thank you, and the same to you. | Thanks, you too. | Thanks, same to you. | Thank you, you too.
    ja: ありがとうございます、そちらも。 | ありがとう、あなたも。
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
    en: I'm sorry. | Sorry. | I'm so sorry. | I'm very sorry. | I apologize. | I'm really sorry. | My apologies. | Sorry about that.
    ja: 申し訳ありません。 | 申し訳ございません。 | ごめんなさい。 | すみませんでした。 | 失礼いたしました。 | 大変申し訳ございません。 | 申し訳ないです。 | 申し訳ございませんでした。 | 失礼しました。
    answers: [dont-worry]
  - id: sorry-late
    by: either
    act: apologise
    en: I'm sorry I'm late. | Sorry for being late. | Sorry I'm late.
    ja: 遅くなってすみません。 | 遅れてすみません。 | 遅くなりまして申し訳ございません。
  - id: sorry-for-trouble
    by: either
    act: apologise
    en: I'm sorry for the trouble. | Sorry for the inconvenience. | I apologize for the inconvenience. | Sorry to cause you trouble. | Sorry for the trouble.
    ja: ご迷惑をおかけして申し訳ありません。 | ご迷惑をおかけしました。 | ご不便をおかけして申し訳ございません。 | お手数をおかけしてすみません。
    answers: [dont-worry]
  - id: sorry-cant-help
    by: staff
    act: apologise
    en: I'm sorry I couldn't help. | Sorry we couldn't be of help.
    ja: お役に立てず申し訳ございません。 | お力になれず申し訳ありません。
  - id: sorry-cant-meet
    by: staff
    act: apologise
    en: I'm sorry we can't meet your request. | We're sorry we couldn't accommodate you.
    ja: ご希望に添えず申し訳ございません。 | ご要望にお応えできず申し訳ありません。
  - id: sorry-unpleasant
    by: staff
    act: apologise
    en: I'm sorry for the unpleasant experience. | We apologize for the discomfort.
    ja: ご不快な思いをさせてしまい申し訳ございません。 | ご不快な思いをおかけして申し訳ありません。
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
    en: Yes, please. | Please do. | Yes, that would be great. | Yes, I'd like that. | Yeah, please. | That would be great. | Yes, I would, please. | That'd be great, thanks.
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
    en: That's not necessary. | No need. | There's no need. | It's not required. | I don't need it. | I don't need that, thanks.
    ja: 必要ありません。 | いりません。 | いらないです。 | 不要です。 | 必要ございません。
  - id: certainly
    by: either
    act: answer
    en: Certainly. | Sure. | Sure thing. | Will do. | Sure, no problem.
    ja: 承知しました。 | かしこまりました。 | 承知いたしました。 | はい、かしこまりました。 | はい、承知いたしました。 | はい、承知しました。
  - id: of-course
    by: either
    act: answer
    en: Of course. | Yes, of course. | Absolutely. | Definitely.
    ja: もちろんです。 | もちろん。 | はい、もちろんです。 | もちろんでございます。
  - id: i-see
    by: either
    act: answer
    en: I see. | I understand. | Got it. | Understood. | Okay. | All right. | That makes sense. | I get it. | Okay, got it.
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
  - id: not-what-i-meant
    by: either
    act: answer
    en: That's not what I meant. | I didn't mean that. | I didn't mean it that way.
    ja: そういう意味ではありません。 | そういう意味じゃないです。
  - id: thats-fine
    by: either
    act: answer
    en: That's fine. | No problem. | That works for me. | That would be fine. | That's fine with me. | Yes, that's fine. | That works. | That's no problem. | That should be fine.
    ja: 問題ありません。 | それで問題ありません。 | それで大丈夫です。 | それでいいです。 | 構いません。 | 問題ございません。 | 問題ないです。 | それで構いません。 | それで結構です。
  - id: dont-know
    by: either
    act: answer
    en: I don't know. | I'm not sure. | I have no idea. | Sorry, I don't know. | I'm afraid I don't know. | I'm not really sure. | I don't really know.
    ja: わかりません。 | 知りません。 | わからないです。 | ちょっとわかりません。 | わかりかねます。 | 存じません。 | ちょっとわからないです。 | 私ではわかりかねます。
  - id: found-it
    by: either
    act: inform
    en: I found it. | I've found it. | Found it.
    ja: 見つけました。 | 見つけられました。
  - id: cant-find-it
    by: either
    act: inform
    en: I can't find it. | I couldn't find it. | I don't see it.
    ja: 見つかりません。 | 見当たりません。
  - id: i-forgot
    by: either
    act: inform
    en: I forgot. | I've forgotten. | I forgot it.
    ja: 忘れました。 | 忘れてしまいました。
  - id: not-now
    by: visitor
    act: answer
    en: I don't need it right now. | Not right now, thank you. | Not at the moment, thanks.
    ja: 今は結構です。 | 今はやめておきます。
  - id: up-to-you
    by: visitor
    act: answer
    en: I'll leave it to you. | It's up to you. | You decide.
    ja: お任せします。 | そちらにお任せします。
  - id: thats-enough
    by: either
    act: answer
    en: That's enough. | That's plenty.
    ja: それで十分です。 | もう十分です。
  - id: perfect
    by: either
    act: answer
    en: That's perfect. | Perfect.
    ja: 完璧です。 | ばっちりです。
  - id: please-refrain
    by: staff
    act: answer
    en: Please don't. | We ask that you don't.
    ja: ご遠慮ください。 | ご遠慮いただいております。 | お控えください。
  - id: allowed-q
    by: visitor
    act: ask
    en: Is that allowed? | Is it permitted? | Is this allowed?
    ja: それは許可されていますか。 | それはしてもいいですか。
    answers: [go-ahead, please-refrain]
  - id: can-cancel-q
    by: visitor
    act: ask
    en: Can I cancel? | Can I cancel it? | Is it possible to cancel?
    ja: キャンセルできますか。 | 取り消しはできますか。
    answers: [possible, not-possible]
  - id: can-change-q
    by: visitor
    act: ask
    en: Can I change it? | Is it possible to change it? | Can it be changed?
    ja: 変更できますか。 | 変えられますか。
    answers: [can-change, cannot-change]
  - id: can-change
    by: staff
    act: answer
    en: You can change it. | It can be changed.
    ja: ご変更いただけます。 | 変更できます。 | 変更可能です。
  - id: cannot-change
    by: staff
    act: answer
    en: You can't change it. | It can't be changed.
    ja: ご変更いただけません。 | 変更できません。 | 変更はできかねます。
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
  - id: i-think-so
    by: either
    act: answer
    en: I think so. | I believe so. | I guess so.
    ja: そうだと思います。 | そうだと思いますよ。
  - id: dont-think-so
    by: either
    act: answer
    en: I don't think so. | I don't believe so.
    ja: そうではないと思います。 | そうじゃないと思います。
  - id: anything-is-fine
    by: either
    act: answer
    en: Anything is fine. | Anything will do. | Anything is okay.
    ja: 何でも構いません。 | 何でもいいです。 | 何でも大丈夫です。
  - id: any-time-is-fine
    by: either
    act: answer
    en: Any time is fine. | Anytime is okay. | Whenever is fine. | Any time works.
    ja: いつでも構いません。 | いつでも大丈夫です。 | いつでもいいです。
  - id: changed-my-mind
    by: visitor
    act: inform
    en: I've changed my mind. | I changed my mind. | We've changed our minds.
    ja: 気が変わりました。 | 考えが変わりました。
  - id: ask-relative
    by: visitor
    act: inform
    en: Let me ask my <relative>. | I'll ask my <relative>. | Let me check with my <relative>. | I'll check with my <relative>.
    ja: <relative>に聞いてみます。 | <relative>に確認します。
  - id: not-yet
    by: either
    act: answer
    en: Not yet. | No, not yet. | Not just yet. | Not so far.
    ja: まだです。 | いいえ、まだです。 | まだなんです。 | まだでございます。
  - id: either-is-fine
    by: either
    act: answer
    en: Either is fine. | Either one is fine. | Either way is fine. | I don't mind which. | Either works. | Either is okay. | Whichever is fine.
    ja: どちらでも構いません。 | どちらでもいいです。 | どっちでもいいです。 | どちらでも大丈夫です。
  - id: go-ahead
    by: either
    act: answer
    en: Yes, go ahead. | Go ahead. | Please go ahead. | Feel free. | Be my guest. | Sure, go ahead. | Go right ahead. | Go for it. | Please feel free.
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
    ja: 申し訳ありませんが、それはできません。 | できません。 | いたしかねます。 | できかねます。 | 無理です。 | できないです。 | 申し訳ございませんが、できかねます。 | すみません、できないんです。 | それはできません。 | 対応いたしかねます。 | ご対応できません。
  - id: we-have-it
    by: staff
    act: answer
    en: Yes, we have that. | We have it. | Yes, we have some.
    ja: はい、ございます。 | ございます。 | ご用意がございます。 | はい、ご用意しております。 | お取り扱いがございます。
  - id: we-dont-have-it
    by: staff
    act: answer
    en: I'm afraid we don't have that. | We don't have it. | Sorry, we don't have any.
    ja: 申し訳ありませんが、ございません。 | あいにくございません。 | 申し訳ございません、ご用意がございません。 | お取り扱いがございません。 | すみません、置いていないんです。 | 置いておりません。 | 申し訳ありません、置いておりません。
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
    en: That's all. | That's everything. | Nothing else. | That will be all. | That's all, thank you. | That's it, thanks. | That's it for now. | That's all for now. | That's all I need. | That'll be all, thanks.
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
    en: <people>. | For <people>. | <people>, please. | It's <people>. | There are <people>. | We're <people>. | There are <people> of us. | There will be <people> of us. | It's just the <people> of us. | <people> of us. | We're a party of <people>. | A party of <people>. | We're a group of <people>. | The <people> of us.
    ja: <people>です。 | <people>。 | <people>でお願いします。 | <people>になります。 | <people>でございます。
  - id: adults
    by: visitor
    act: answer
    en: For adults, <people>. | <people> adults. | We're <people> adults. | It's <people> adults. | There are <people> adults.
    ja: 大人<people>です。 | 大人が<people>です。
  - id: adults-and-children
    by: visitor
    act: answer
    en: For adults, <people>, and for children, <people2>. | <people> adults and <people2> children. | <people2> children and <people> adults. | We're <people> adults and <people2> kids. | There are <people> adults and <people2> children.
    ja: 大人<people>と子ども<people2>です。 | 大人<people>、子ども<people2>です。
  - id: just-nights
    by: either
    act: answer
    en: <nights>. | For <nights>. | <nights>, please. | It's <nights>. | Just <nights>. | Just for <nights>.
    ja: <nights>です。 | <nights>。 | <nights>でお願いします。 | <nights>になります。
  - id: just-days
    by: either
    act: answer
    en: <days>. | For <days>. | <days>, please. | It's <days>.
    ja: <days>です。 | <days>。 | <days>でお願いします。 | <days>になります。
  - id: about-days
    by: either
    act: answer
    en: About <days>. | Around <days>. | It's about <days>. | For about <days>.
    ja: <days>ほどです。 | <days>くらいです。 | 約<days>です。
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
    en: <age>. | Aged <age>. | <age> now. | Currently <age>. | She's <age>. | He's <age>.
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
  - id: about-time
    by: either
    act: answer
    en: Around <time>. | At about <time>. | At around <time>. | About <time>.
    ja: <time>ごろです。 | <time>くらいです。 | <time>ごろになります。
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
    en: How much is it? | How much? | How much does it cost? | What's the price? | How much is this? | How much is that? | How much is this one? | How much does this cost? | How much does that cost? | How much will it be? | What does it cost? | What's the price of this? | How much would that be? | How much was it again? | How much will that be?
    ja: いくらですか。 | おいくらですか。 | これはいくらですか。 | 値段はいくらですか。
    answers: [just-yen, its-free]
  - id: just-yen
    by: either
    act: answer
    en: It's <yen>. | <yen>. | That's <yen>. | That will be <yen>. | It costs <yen>.
    ja: <yen>です。 | <yen>。 | <yen>になります。 | <yen>でございます。 | <yen>いただきます。 | <yen>頂戴いたします。 | 料金は<yen>です。 | <yen>となります。 | <yen>かかります。 | 料金は<yen>になります。 | お値段は<yen>です。 | こちらは<yen>です。
  - id: about-yen
    by: either
    act: answer
    en: It's about <yen>. | About <yen>. | Around <yen>. | It costs around <yen>. | Roughly <yen>.
    ja: <yen>くらいです。 | 約<yen>です。 | <yen>ほどかかります。 | だいたい<yen>くらいです。 | <yen>前後です。 | <yen>程度です。
  - id: yen-per-person
    by: staff
    act: answer
    en: It's <yen> per person. | <yen> per person.
    ja: お一人様<yen>でございます。 | お一人様<yen>です。 | 一人<yen>です。 | 一名様<yen>になります。 | お一人<yen>かかります。 | お一人あたり<yen>です。
  - id: per-person-q
    by: visitor
    act: ask
    en: Is that per person? | Is that the price per person? | Is that for each person? | Is the price per person?
    ja: それは一人あたりの料金ですか。 | 一人分の料金ですか。
    answers: [yes, no]
  - id: how-much-each
    by: visitor
    act: ask
    en: How much is it per person? | How much per person? | What's the price per person? | How much for each person?
    ja: 一人あたりいくらですか。 | 一人いくらですか。
    answers: [yen-per-person, just-yen]
  - id: fee-q
    by: visitor
    act: ask
    en: Is there a charge? | Is there a fee? | Do I have to pay? | Do I need to pay for it? | Do you charge for that? | Is there a charge for that?
    ja: 料金はかかりますか。 | 有料ですか。
    answers: [its-free, its-not-free, just-yen]
  - id: is-it-free
    by: visitor
    act: ask
    en: Is it free of charge? | Is it complimentary? | Is this free of charge? | Is it free? | Is this one free of charge?
    ja: 無料ですか。 | ただですか。 | これは無料ですか。
    answers: [its-free, its-not-free, just-yen, yes, no]
  - id: its-free
    by: staff
    act: answer
    en: It's free of charge. | It's free. | There's no charge.
    ja: 無料です。 | 無料でございます。 | 料金はかかりません。 | お代はいただきません。 | 無料になります。 | 無料でご利用いただけます。 | 無料となっております。 | お金はかかりません。 | 料金はいただきません。 | お代は結構です。 | 料金は無料です。 | 料金は不要です。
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
  - id: not-good-at
    by: either
    act: inform
    en: My <language> isn't very good. | I'm not good at <language>. | I don't speak <language> very well.
    ja: <language>はあまり得意ではありません。 | <language>は苦手です。 | <language>はあまり話せません。
  - id: dont-understand-language
    by: either
    act: inform
    en: I don't understand <language>. | I can't understand <language>.
    ja: <language>はわかりません。 | <language>がわからないです。
  - id: cant-read
    by: either
    act: inform
    en: I can't read <language>. | I don't read <language>.
    ja: <language>は読めません。 | <language>が読めないです。
  - id: understand-language-q
    by: either
    act: ask
    en: Do you understand <language>? | Can you understand <language>?
    ja: <language>はわかりますか。 | <language>はおわかりになりますか。
    answers: [a-little, dont-understand-language, yes]
  - id: in-language-q
    by: visitor
    act: ask
    en: Do you have this in <language>? | Is there an <language> version? | Is this available in <language>?
    ja: これの<language>版はありますか。 | <language>のものはありますか。
    answers: [we-have-it, we-dont-have-it]
  - id: write-in-q
    by: visitor
    act: ask
    en: Can I write in <language>? | Is it okay to write in <language>? | Can I fill it out in <language>?
    ja: <language>で書いてもいいですか。 | <language>で記入できますか。
    answers: [language-is-fine, roman-letters]
  - id: language-is-fine
    by: staff
    act: answer
    en: <language> is fine. | In <language> is fine.
    ja: <language>で結構です。 | <language>で大丈夫です。
  - id: roman-letters
    by: staff
    act: answer
    en: Roman letters are fine. | You can use the alphabet.
    ja: ローマ字で結構です。 | アルファベットで大丈夫です。 | ローマ字で大丈夫です。
  - id: speak-a-little
    by: either
    act: answer
    en: I speak a little <language>. | I can speak a little <language>. | I know a bit of <language>. | I speak some <language>. | I only speak a little <language>. | I only know a little <language>.
    ja: <language>を少し話せます。 | <language>が少しできます。 | <language>は少しなら話せます。 | <language>がちょっと話せます。 | <language>は少しだけ話せます。
  - id: anyone-speak
    by: visitor
    act: ask
    en: Is there anyone who speaks <language>? | Does anyone speak <language>? | Does anyone here speak <language>? | Can anybody speak <language>? | Is there someone who speaks <language>? | Is there anyone here who speaks <language>? | Is there anybody who can speak <language>? | Is anyone able to speak <language>?
    ja: <language>を話せる方はいますか。 | <language>ができる人はいますか。
    answers: [call-someone, no, one-moment, there-is, there-isnt, yes]
  - id: get-speaker
    by: staff
    act: inform
    en: I'll get someone who speaks <language>. | Let me find someone who speaks <language>.
    ja: <language>を話せる者を呼んでまいります。 | <language>のできる者を呼んでまいります。 | <language>が話せるスタッフを呼びます。 | <language>のわかる者を呼んできます。 | <language>が話せるスタッフをお呼びします。
  - id: in-language-please
    by: visitor
    act: request
    en: In <language>, please. | Could you say that in <language>? | Can you say it in <language>?
    ja: <language>でお願いします。 | <language>で言っていただけますか。
    answers: [certainly, not-possible]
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
    en: I didn't catch that. | I didn't hear you. | I couldn't hear that. | Sorry, I missed that. | I didn't quite catch that. | I didn't hear that.
    ja: 聞き取れませんでした。 | 聞こえませんでした。 | よく聞こえませんでした。 | すみません、聞き取れなかったです。
  - id: say-again
    by: either
    act: request
    en: One more time, please. | Could you say that again? | Could you repeat that? | Say that again, please. | Pardon? | Can you repeat that, please? | Can you say that again? | Please repeat that. | Could you say that one more time? | Sorry, what did you say? | What did you say? | I beg your pardon? | One more time? | Sorry, again?
    ja: もう一度お願いします。 | もう一度言っていただけますか。 | もう一回言ってください。 | もう一度おっしゃってください。 | もう一度よろしいですか。 | もう一度お願いできますか。 | もう一度言ってください。 | もう一度おっしゃっていただけますか。
  - id: speak-slowly
    by: either
    act: request
    en: Could you speak more slowly? | Please speak slowly. | Can you speak slower? | Can you speak more slowly, please? | Could you speak a little slower? | Please speak more slowly. | Could you say that more slowly? | Slower, please. | More slowly, please. | Could you slow down? | Can you talk slower?
    ja: もう少しゆっくり話していただけますか。 | ゆっくり話してください。 | ゆっくりお願いします。 | もっとゆっくり話してください。 | もう少しゆっくりお願いします。 | ゆっくり話していただけますか。
  - id: too-fast
    by: either
    act: complain
    en: You're speaking too fast. | You're talking too fast.
    ja: 話すのが速すぎます。 | 早口すぎます。
  - id: translation-wrong
    by: either
    act: complain
    en: The translation seems wrong. | I think the translation is wrong. | That wasn't translated correctly.
    ja: 翻訳が間違っているようです。 | うまく翻訳されていないようです。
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
    ja: 書いていただけますか。 | 書いてください。 | 紙に書いてもらえますか。 | 書いてもらってもいいですか。 | 書いていただいてもよろしいですか。
    answers: [certainly]
  - id: type-it-in
    by: either
    act: request
    en: Could you type it in? | Can you type it in for me?
    ja: 入力していただけますか。 | ご入力をお願いします。 | こちらにご入力ください。
  - id: type-on-tablet
    by: staff
    act: request
    en: Please enter it on this tablet. | Please fill it in on the tablet.
    ja: こちらのタブレットにご入力ください。 | タブレットに入力をお願いします。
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
    en: Do you understand? | Did you understand? | Does that make sense? | Is that clear? | Do you know what I mean?
    ja: おわかりになりましたか。 | わかりましたか。 | ご理解いただけましたか。 | 伝わりましたか。
    answers: [i-see, dont-understand, yes, no]
  - id: is-this-right
    by: either
    act: ask
    en: Is this correct? | Is this right? | Is that correct? | Is that right?
    ja: これで合っていますか。 | 合っていますか。 | お間違いないでしょうか。 | こちらでお間違いありませんか。 | こちらでお間違いないですか。 | お間違いございませんか。
    answers: [thats-right, thats-wrong, yes, no]
  - id: like-this-q
    by: either
    act: ask
    en: Like this? | Is it like this? | Do I do it like this?
    ja: こうですか。 | こんな感じですか。 | このようにですか。
    answers: [thats-right, thats-wrong]
  - id: are-you-sure
    by: either
    act: ask
    en: Are you sure? | Are you certain? | Are you sure about that?
    ja: 確かですか。 | それは確かですか。
    answers: [yes, no]
  - id: why
    by: either
    act: ask
    en: Why? | Why is that? | How come? | What's the reason?
    ja: なぜですか。 | どうしてですか。 | どうしてでしょうか。
  - id: difference-q
    by: visitor
    act: ask
    en: What's the difference? | How are they different? | What's the difference between them? | What's the difference between these?
    ja: 違いは何ですか。 | どう違うのですか。
  - id: what-should-i-do
    by: visitor
    act: ask
    en: What should I do? | What do I do? | What do I need to do? | What do I have to do?
    ja: どうすればいいですか。 | どうしたらいいですか。
  - id: is-that-ok
    by: either
    act: ask
    en: Is that all right? | Is that okay? | Would that be okay? | Is that okay with you? | Is this okay? | Is this all right? | Is this fine? | Will this do?
    ja: よろしいでしょうか。 | よろしいですか。 | それでよろしいですか。 | それでいいですか。 | こちらでよろしいでしょうか。 | こちらでよろしいですか。 | これでよろしいですか。 | これで大丈夫ですか。 | こちらでよろしかったでしょうか。
    answers: [thats-fine, yes, no]
- task: counter
  subtask: help
  title: {ja: 用件, en: Asking for help}
  phrases:
  - id: may-i-help
    by: staff
    act: offer
    en: How may I help you? | May I help you? | What can I do for you? | How can I help you?
    ja: ご用件をお伺いします。 | 何かお手伝いしましょうか。 | 何かお困りですか。 | どのようなご用件でしょうか。 | ご用件は何でしょうか。 | 何かお手伝いできることはございますか。 | 何かご用でしょうか。 | ご用件を承ります。 | ご用件をどうぞ。 | 何かお困りでしょうか。 | 何かお手伝いできますか。
    answers: [have-a-question]
  - id: whats-the-matter
    by: staff
    act: ask
    en: What's the matter? | What's wrong?
    ja: どうなさいましたか。 | どうされましたか。 | どうしましたか。 | いかがなさいましたか。 | どうかされましたか。 | いかがされましたか。
    answers: [have-a-problem, im-ok]
  - id: have-a-problem
    by: visitor
    act: inform
    en: I have a problem. | There's a problem. | I have an issue.
    ja: 困ったことがあるのですが。 | 問題があるのですが。
  - id: can-you-help
    by: visitor
    act: request
    en: Could you help me? | Can you help me, please? | Could you give me a hand? | I could use some help. | Can you help me? | I need some help. | Could you help me with something? | I was wondering if you could help me.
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
    ja: ほかに何かございますか。 | ほかにはございますか。 | ほかに何かありますか。 | ほかにご用はございますか。 | ほかにご用件はございますか。 | ほかに何かご要望はございますか。 | そのほかに何かございますか。
    answers: [thats-all, have-a-question, there-is, there-isnt, yes, no]
  - id: one-moment
    by: either
    act: request
    en: One moment, please. | Just a moment. | Just a minute. | Hold on a second. | Please wait a moment. | Just a second. | One second, please. | Wait a minute, please. | Give me a moment. | Hang on a moment. | Give me one minute. | Give me a second. | Bear with me. | Just a sec.
    ja: 少々お待ちください。 | ちょっと待ってください。 | 少しお待ちください。 | 少々お待ちくださいませ。 | お待ちください。 | ちょっとお待ちください。 | 少々お待ちいただけますか。 | しばらくお待ちください。
  - id: wait-longer
    by: staff
    act: request
    en: Please wait a little longer. | Just a little longer, please.
    ja: もう少々お待ちください。 | もう少しお待ちください。 | もうしばらくお待ちください。 | もう少し待ってください。
  - id: takes-a-while
    by: staff
    act: inform
    en: It will take a little while. | This will take some time.
    ja: 少々お時間をいただきます。 | 少しお時間がかかります。 | 少し時間をいただきます。
  - id: takes-a-while-ok
    by: staff
    act: ask
    en: It will take a little while. Is that all right? | It'll take some time, is that okay?
    ja: 少々お時間をいただきますが、よろしいでしょうか。 | 少しお時間がかかりますが大丈夫ですか。
    answers: [thats-fine, in-a-hurry]
  - id: how-much-longer
    by: visitor
    act: ask
    en: How much longer? | How much longer will it take? | How much longer will it be?
    ja: あとどのくらいかかりますか。 | あとどれくらいですか。
    answers: [minutes-more, soon]
  - id: minutes-more
    by: staff
    act: answer
    en: About <minutes> more. | About another <minutes>.
    ja: あと<minutes>ほどです。 | あと<minutes>くらいかかります。
  - id: soon
    by: staff
    act: answer
    en: It won't be long. | Very soon.
    ja: もうすぐです。 | まもなくです。
  - id: in-turn
    by: staff
    act: inform
    en: We're serving everyone in turn. | We'll help you in order.
    ja: 順番にご案内しております。 | 順番にお伺いします。
  - id: after-you
    by: either
    act: offer
    en: After you. | You go first. | You first.
    ja: お先にどうぞ。 | 先にどうぞ。
  - id: let-me-check
    by: either
    act: inform
    en: Let me check. | I'll check. | I'll look into it. | Let me find out. | Hold on, let me check.
    ja: 確認いたします。 | 確認します。 | お調べします。 | 調べてみます。 | 確認してまいります。 | お調べいたします。 | 確認してみます。 | ただいま確認いたします。 | 確認させていただきます。 | 確認してきます。 | ちょっと確認しますね。 | すぐに確認いたします。 | お調べしてまいります。
  - id: check-and-wait
    by: staff
    act: request
    en: Let me check. One moment, please. | Please wait while I check.
    ja: 確認いたしますので、少々お待ちください。 | お調べしますので少々お待ちください。 | 確認してまいりますので、お待ちください。
  - id: call-someone
    by: staff
    act: inform
    en: I'll get the person in charge. | Let me call the person in charge.
    ja: 担当の者を呼んでまいります。 | 担当者を呼びます。 | 係の者を呼んできます。 | 担当の者をお呼びします。 | 担当の者を呼びます。
  - id: hand-over
    by: staff
    act: inform
    en: I'll pass you to the person in charge. | The person in charge will take over.
    ja: 担当の者に代わります。 | 担当者におつなぎします。
  - id: ask-someone
    by: staff
    act: inform
    en: I'll ask the person in charge. | I'll check with the person in charge.
    ja: 担当の者に確認いたします。 | 担当者に聞いてみます。 | 担当に確認してまいります。 | 係の者に聞いてきます。
  - id: coming-now
    by: staff
    act: inform
    en: I'll be right there. | I'm coming right away.
    ja: すぐに参ります。 | ただいま参ります。 | すぐに伺います。 | すぐ行きます。
  - id: bring-it-now
    by: staff
    act: inform
    en: I'll bring it right away. | I'll get it for you right away.
    ja: すぐにお持ちいたします。 | すぐにお持ちします。 | ただいまお持ちします。 | すぐ持ってきます。 | 今お持ちします。 | すぐにお届けします。
  - id: prepare-it-now
    by: staff
    act: inform
    en: I'll get it ready right away. | I'll prepare it right away.
    ja: すぐにご用意いたします。 | ただいまご用意します。 | すぐに準備いたします。
  - id: speak-to-manager
    by: visitor
    act: request
    en: I'd like to speak to the manager. | Can I talk to the manager? | Can I speak with a manager? | Could you get the manager? | I want to see the manager.
    ja: 責任者の方とお話ししたいのですが。 | 責任者を呼んでいただけますか。
    answers: [one-moment, certainly]
  - id: wait-here
    by: staff
    act: request
    en: Please wait here. | Wait here, please.
    ja: こちらでお待ちください。 | ここで待っていてください。 | ここでお待ちください。 | こちらでお待ちいただけますか。 | こちらで少々お待ちください。
    answers: [i-see]
  - id: wait-there
    by: staff
    act: request
    en: Please wait there. | Wait over there, please.
    ja: そちらでお待ちください。 | あちらでお待ちください。
  - id: sit-there
    by: staff
    act: request
    en: Please have a seat over there and wait. | Please wait in the seats over there.
    ja: あちらにおかけになってお待ちください。 | あちらの椅子でお待ちください。
  - id: come-in
    by: staff
    act: offer
    en: Please come in. | Come on in.
    ja: どうぞお入りください。 | 中へどうぞ。 | お入りください。
  - id: have-a-seat
    by: staff
    act: offer
    en: Please have a seat. | Please sit down.
    ja: どうぞおかけください。 | おかけください。 | お座りください。 | 座ってください。 | どうぞお座りください。 | こちらにおかけください。
    answers: [thank-you]
  - id: sit-and-wait
    by: staff
    act: request
    en: Please have a seat and wait. | Please take a seat while you wait.
    ja: おかけになってお待ちください。 | 座ってお待ちください。 | おかけになって少々お待ちください。 | こちらにかけてお待ちください。
  - id: may-i-sit
    by: visitor
    act: ask
    en: May I sit here? | Can I sit here? | Is it okay if I sit here?
    ja: ここに座ってもいいですか。 | ここに座れますか。
    answers: [go-ahead, not-possible]
  - id: may-i-come-in
    by: either
    act: ask
    en: May I come in? | Can I come in? | Is it okay to come in?
    ja: 入ってもよろしいですか。 | 入ってもいいですか。
    answers: [go-ahead, not-possible]
  - id: may-i-wait
    by: visitor
    act: ask
    en: May I wait here? | Can I wait here? | Is it okay to wait here?
    ja: ここで待っていてもいいですか。 | ここで待てますか。
    answers: [go-ahead, not-possible]
  - id: ill-wait
    by: visitor
    act: answer
    en: I'll wait. | We'll wait. | I can wait. | I don't mind waiting. | We're happy to wait.
    ja: 待ちます。 | 待っています。
  - id: wait-how-long
    by: visitor
    act: ask
    en: How long is the wait? | How long do we have to wait? | What's the wait time? | How long will I need to wait? | How long of a wait is it?
    ja: 待ち時間はどのくらいですか。 | どのくらい待ちますか。
    answers: [wait-about, about-minutes, about-hours]
  - id: wait-about
    by: staff
    act: answer
    en: The wait is about <minutes>. | You'll have to wait about <minutes>.
    ja: <minutes>ほどお待ちいただきます。 | 待ち時間は<minutes>ほどです。 | <minutes>くらいお待ちいただくことになります。 | <minutes>ほどの待ち時間です。
  - id: there-in-minutes
    by: staff
    act: inform
    en: Arriving in about <minutes>. | About <minutes> until arrival.
    ja: <minutes>ほどで参ります。 | <minutes>くらいで来ます。 | あと<minutes>ほどで来ます。
  - id: this-way
    by: staff
    act: request
    en: This way, please. | Come this way.
    ja: こちらへどうぞ。 | どうぞこちらへ。 | こちらへお越しください。 | こちらに来てください。
  - id: show-the-way
    by: staff
    act: offer
    en: Let me guide you. | I'll show you the way. | Let me show you the way.
    ja: ご案内いたします。 | ご案内しますね。
  - id: will-explain
    by: staff
    act: inform
    en: Let me explain. | I'll explain.
    ja: ご説明いたします。 | 説明しますね。 | ご説明させていただきます。
  - id: please-explain
    by: visitor
    act: request
    en: Could you explain that? | Can you explain? | Please explain it to me.
    ja: 説明していただけますか。 | 説明をお願いします。
    answers: [will-explain]
  - id: all-done
    by: staff
    act: inform
    en: You're all set. | That completes everything.
    ja: お手続きは以上でございます。 | 以上で完了です。 | 手続きは以上です。 | これで手続きは終わりです。
  - id: all-set-q
    by: visitor
    act: ask
    en: Am I all set? | Is that all I need to do?
    ja: 手続きはこれで終わりですか。 | これで完了ですか。
    answers: [all-done]
  - id: let-us-know
    by: staff
    act: offer
    en: Please ask if anything is unclear. | Let us know if you have any questions.
    ja: ご不明な点がございましたらお声がけください。 | わからないことがあれば聞いてください。 | ご不明な点があればお尋ねください。
  - id: other-counter
    by: staff
    act: request
    en: Please go to the counter over there. | That counter over there, please.
    ja: あちらの窓口でお願いいたします。 | あちらのカウンターへお願いします。 | あちらの窓口へどうぞ。
  - id: not-handled-here
    by: staff
    act: answer
    en: We don't handle that here. | We can't deal with that here.
    ja: こちらでは対応しておりません。 | こちらでは承っておりません。 | こちらでは受け付けておりません。
  - id: who-to-ask
    by: visitor
    act: ask
    en: Who should I ask? | Who can I ask? | Who do I talk to?
    ja: 誰に聞けばいいですか。 | どなたに聞けばいいですか。
    answers: [other-counter, ask-someone]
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
  - id: is-this-line
    by: visitor
    act: ask
    en: Is this where I line up? | Is this the queue? | Do I line up here? | Should I queue here?
    ja: ここに並べばいいですか。 | 列はここですか。
    answers: [thats-right, thats-wrong]
  - id: in-a-hurry
    by: visitor
    act: inform
    en: I'm in a hurry. | I'm in a rush. | We're in a hurry. | I'm pressed for time.
    ja: 急いでいます。 | 急いでいるんです。
  - id: hurry-q
    by: staff
    act: ask
    en: Are you in a hurry? | Are you in a rush?
    ja: お急ぎですか。 | お急ぎでしょうか。
    answers: [in-a-hurry, no-hurry]
  - id: no-hurry
    by: visitor
    act: answer
    en: I'm not in a hurry. | I'm in no rush.
    ja: 急いでいません。 | 急ぎではありません。
  - id: urgent
    by: visitor
    act: inform
    en: It's urgent. | This is urgent.
    ja: 急ぎの用です。 | 至急です。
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
    en: Could you show it to me? | Please show me. | Can I see it? | Let me see it, please. | Can I take a look? | Can I have a look? | May I see?
    ja: 見せていただけますか。 | 見せてください。 | 拝見してもよろしいですか。 | 見せてもらえますか。
    answers: [here-you-are, certainly]
  - id: can-i-use
    by: visitor
    act: ask
    en: May I use this? | Can I use this? | Is it okay to use this? | Could I use this? | Am I allowed to use this?
    ja: これを使ってもいいですか。 | 使ってもいいですか。
    answers: [go-ahead, not-possible]
  - id: may-use-facility
    by: visitor
    act: ask
    en: May I use the <facility>? | Can I use the <facility>? | Can I use your <facility>? | Is it okay to use the <facility>?
    ja: <facility>を使ってもいいですか。 | <facility>は使えますか。
    answers: [go-ahead, not-possible]
  - id: have-facility-q
    by: visitor
    act: ask
    en: Is there a <facility>? | Do you have a <facility>? | Have you got a <facility>? | Is there a <facility> I can use? | Is there a <facility> I could use?
    ja: <facility>はありますか。 | <facility>はございますか。
    answers: [there-is, there-isnt, over-there, just-floor]
  - id: no-facility
    by: staff
    act: answer
    en: I'm afraid there is no <facility>. | We don't have a <facility>.
    ja: あいにく<facility>はございません。 | <facility>はありません。 | <facility>はないんです。
  - id: help-yourself
    by: staff
    act: offer
    en: Please feel free to take some. | Please help yourself.
    ja: ご自由にお取りください。 | ご自由にお持ちください。 | こちらからご自由にお取りください。
  - id: feel-free-to-use
    by: staff
    act: offer
    en: Please feel free to use it. | You're welcome to use it.
    ja: ご自由にお使いください。 | ご自由にご利用いただけます。 | 自由に使ってください。
  - id: use-this
    by: staff
    act: offer
    en: Please use this. | You can use this one.
    ja: こちらをお使いください。 | これを使ってください。 | こちらをご利用ください。
  - id: look-here
    by: staff
    act: request
    en: Please take a look at this. | Please look here.
    ja: こちらをご覧ください。 | これを見てください。
  - id: check-this
    by: staff
    act: request
    en: Please check this. | Could you check this?
    ja: こちらをご確認ください。 | ご確認をお願いします。 | ご確認いただけますか。 | 内容をご確認ください。
  - id: try-once-more
    by: either
    act: request
    en: Please try again. | Can you try again? | Try it one more time. | Could you try it once more?
    ja: もう一度お試しください。 | もう一度やってみてください。 | もう一度試していただけますか。
  - id: still-not-working
    by: visitor
    act: complain
    en: It's still not working. | It still doesn't work. | It still won't work.
    ja: まだうまくいきません。 | やはり使えません。
  - id: working-now
    by: visitor
    act: inform
    en: It's working now. | It works now. | Now it works.
    ja: 使えるようになりました。 | うまくいきました。
  - id: did-it-work
    by: either
    act: ask
    en: Did it work? | Did that work?
    ja: うまくいきましたか。 | うまくできましたか。
    answers: [working-now, still-not-working]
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
  - id: what-is-that
    by: visitor
    act: ask
    en: What is that? | What's that thing?
    ja: あれは何ですか。 | それは何ですか。
  - id: which-one
    by: either
    act: ask
    en: Which one? | Which is it? | Which one is it? | Which one do you mean?
    ja: どれですか。 | どれでしょうか。 | どれのことですか。
    answers: [this-one, either-is-fine, this-please]
  - id: which-would-you-like
    by: staff
    act: ask
    en: Which would you like? | Which one would you like? | Which do you prefer?
    ja: どちらになさいますか。 | どれになさいますか。 | どれにしますか。 | どちらがよろしいですか。 | どちらをご希望ですか。
    answers: [this-please, either-is-fine]
  - id: what-recommend
    by: visitor
    act: ask
    en: What do you recommend? | What would you recommend? | Do you have any recommendations? | Any recommendations? | What do you suggest? | Which one do you recommend? | Can you recommend something? | What's your recommendation?
    ja: おすすめは何ですか。 | 何がおすすめですか。
    answers: [recommend-this, most-popular]
  - id: recommend-this
    by: staff
    act: answer
    en: I recommend this one. | This is what I recommend.
    ja: こちらがおすすめでございます。 | こちらがおすすめです。 | おすすめはこちらです。 | これをおすすめします。
  - id: most-popular-q
    by: visitor
    act: ask
    en: What's the most popular? | Which is the most popular? | Which one is most popular?
    ja: 一番人気はどれですか。 | どれが一番人気ですか。
    answers: [most-popular]
  - id: most-popular
    by: staff
    act: answer
    en: This is the most popular one. | This one is the most popular.
    ja: こちらが一番人気でございます。 | こちらが一番人気です。 | 一番人気はこちらです。
  - id: this-one
    by: either
    act: answer
    en: This one. | It's this one. | This one here. | This is the one.
    ja: これです。 | これ。 | これのことです。
  - id: other-one
    by: visitor
    act: answer
    en: The other one. | The other one, please. | I mean the other one.
    ja: もう一つのほうです。 | もう片方です。
  - id: not-this-one
    by: visitor
    act: answer
    en: Not this one. | It's not this one.
    ja: これではありません。 | これじゃないです。
  - id: may-take-one
    by: visitor
    act: ask
    en: May I take one? | Can I take one of these?
    ja: 一つもらってもいいですか。 | 一つ取ってもいいですか。
    answers: [go-ahead, not-possible]
  - id: may-keep
    by: visitor
    act: ask
    en: May I keep this? | Can I keep it?
    ja: これをもらってもいいですか。 | これはもらえますか。
    answers: [go-ahead, not-possible]
  - id: enough-q
    by: either
    act: ask
    en: Is this enough? | Is that enough? | Will this be enough?
    ja: これで足りますか。 | これで十分ですか。
    answers: [yes, no]
  - id: choose-from
    by: staff
    act: request
    en: Please choose from these. | You can pick from these.
    ja: こちらからお選びください。 | この中から選んでください。
  - id: decided-q
    by: staff
    act: ask
    en: Have you decided? | Have you made up your mind?
    ja: お決まりですか。 | お決まりでしょうか。 | お決まりになりましたか。
    answers: [this-please, not-decided]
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
    ja: お名前を伺ってもよろしいですか。 | お名前をお願いします。 | お名前は何ですか。 | お名前を教えてください。 | お名前を頂戴できますか。 | お名前をお伺いできますか。 | お名前をお伺いしてもよろしいでしょうか。 | お名前をいただけますか。 | お名前をお願いいたします。 | お名前をお聞かせください。 | お名前を頂戴してもよろしいですか。 | お名前は？ | お名前をどうぞ。
    answers: [my-name-is, just-name]
  - id: confirm-your-name
    by: staff
    act: request
    en: Let me confirm your name. | I'd like to check your name.
    ja: お名前を確認させてください。 | お名前を確認させていただきます。
  - id: spell-name
    by: staff
    act: ask
    en: How do you spell your name? | Could you spell your name?
    ja: お名前のつづりを教えていただけますか。 | お名前のスペルを教えてください。 | お名前のスペルをお願いします。
  - id: full-name
    by: staff
    act: ask
    en: May I have your full name? | Your full name, please.
    ja: フルネームを教えていただけますか。 | フルネームでお願いします。 | お名前をフルネームでお願いします。
    answers: [my-name-is]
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
    ja: お電話番号を教えていただけますか。 | 電話番号をお願いします。 | お電話番号をお願いいたします。 | 電話番号は何番ですか。 | お電話番号をお伺いできますか。 | 電話番号を教えてください。 | ご連絡先のお電話番号をお願いします。 | お電話番号を頂戴できますか。
    answers: [just-code]
  - id: write-phone-number
    by: staff
    act: request
    en: Please write your phone number. | Please write down your phone number.
    ja: お電話番号をご記入ください。 | 電話番号を書いてください。 | こちらにお電話番号のご記入をお願いします。
  - id: write-name
    by: staff
    act: request
    en: Please write your name. | Please write down your name.
    ja: お名前をご記入ください。 | 名前を書いてください。 | こちらにお名前のご記入をお願いします。
  - id: write-address
    by: staff
    act: request
    en: Please write your address. | Please write down your address.
    ja: ご住所をご記入ください。 | 住所を書いてください。 | こちらにご住所のご記入をお願いします。
  - id: write-occupation
    by: staff
    act: request
    en: Please write your occupation. | Please fill in your occupation.
    ja: ご職業をご記入ください。 | 職業を書いてください。
  - id: home-address-q
    by: visitor
    act: ask
    en: Is my home address okay? | Should I write my home address?
    ja: 自宅の住所でいいですか。 | 自宅の住所を書けばいいですか。
    answers: [thats-fine]
  - id: need-address-q
    by: visitor
    act: ask
    en: Do I need to write my address? | Do you need my address? | Do I have to put my address? | Should I write my address?
    ja: 住所を書く必要がありますか。 | 住所は必要ですか。
    answers: [needed, not-needed]
  - id: what-to-write
    by: visitor
    act: ask
    en: What should I write here? | What do I write here? | What do I put here? | What goes here?
    ja: ここには何を書けばいいですか。 | ここは何を書くのですか。
  - id: where-name
    by: visitor
    act: ask
    en: Where should I write my name? | Where do I put my name?
    ja: 名前はどこに書けばいいですか。 | 名前はどこに書きますか。
    answers: [right-here]
  - id: show-passport
    by: staff
    act: request
    en: May I see your passport? | Your passport, please. | Could I see your passport?
    ja: パスポートを拝見してもよろしいですか。 | パスポートをお願いします。 | パスポートを見せてください。 | パスポートのご提示をお願いします。 | パスポートを拝見できますか。 | パスポートを見せていただけますか。 | パスポートをお見せください。 | パスポートをお願いいたします。 | パスポートをご提示ください。
    answers: [here-you-are]
  - id: here-is-passport
    by: visitor
    act: inform
    en: Here's my passport. | Here is the passport. | This is my passport. | Here are our passports.
    ja: パスポートです。 | こちらがパスポートです。
  - id: take-passport
    by: staff
    act: ask
    en: May I take your passport for a moment? | May I hold on to your passport?
    ja: パスポートをお預かりしてもよろしいでしょうか。 | パスポートをお預かりします。 | パスポートをお借りします。
    answers: [here-you-are]
  - id: need-passport-q
    by: visitor
    act: ask
    en: Do you need my passport? | Do you need to see my passport? | Do I need to show my passport? | Do you want to see my passport?
    ja: パスポートは必要ですか。 | パスポートはいりますか。
    answers: [needed, not-needed]
  - id: return-passport
    by: staff
    act: inform
    en: Here is your passport back. | I'm returning your passport.
    ja: パスポートをお返しいたします。 | パスポートのお返しです。 | パスポートをお返ししますね。
  - id: make-copy
    by: staff
    act: ask
    en: May I make a copy? | Is it all right if I make a copy?
    ja: コピーを取らせていただいてもよろしいですか。 | コピーを取らせていただきます。 | コピーを取ってもよろしいですか。 | コピーさせてください。
    answers: [go-ahead]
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
  - id: where-to-sign
    by: visitor
    act: ask
    en: Where do I sign? | Where should I sign? | Where do you want me to sign?
    ja: どこにサインすればいいですか。 | サインはどこにしますか。
    answers: [sign-here, right-here]
  - id: sign-here-q
    by: visitor
    act: ask
    en: Do I sign here? | Should I sign here?
    ja: ここにサインすればいいですか。 | サインはここですか。
    answers: [thats-right, thats-wrong]
  - id: need-sign-q
    by: visitor
    act: ask
    en: Do I need to sign? | Do you need my signature? | Is a signature required?
    ja: サインは必要ですか。 | サインはいりますか。
    answers: [sign-here, no-signature]
  - id: no-signature
    by: staff
    act: answer
    en: You don't need to sign. | No signature is needed.
    ja: サインは必要ございません。 | サインは不要です。 | サインはいりません。
  - id: signature-only
    by: staff
    act: inform
    en: We only need your signature. | Just your signature is enough.
    ja: ご署名だけで結構です。 | サインだけで大丈夫です。 | サインのみで結構です。
  - id: need-reservation-q
    by: visitor
    act: ask
    en: Do I need a reservation? | Do I need to book? | Is a reservation required? | Do I have to make a reservation? | Do I need to reserve? | Is a booking necessary? | Do I have to book in advance? | Do I need to book ahead?
    ja: 予約は必要ですか。 | 予約はいりますか。
    answers: [reservation-needed, no-reservation-needed]
  - id: reservation-needed
    by: staff
    act: answer
    en: You need a reservation. | A reservation is required.
    ja: ご予約が必要でございます。 | 予約が必要です。 | 予約制です。 | 予約制となっております。
  - id: no-reservation-needed
    by: staff
    act: answer
    en: You don't need a reservation. | No reservation is needed.
    ja: ご予約は必要ございません。 | ご予約は不要です。 | 予約はいりません。 | 予約なしで大丈夫です。
  - id: make-reservation
    by: visitor
    act: request
    en: I'd like to make a reservation. | Can I make a reservation? | I want to make a booking. | I'd like to book.
    ja: 予約をしたいのですが。 | 予約をお願いします。
    answers: [certainly, not-possible]
  - id: reservation-people
    by: visitor
    act: inform
    en: I have a reservation for <people>. | I booked for <people>. | I've booked for <people>. | We have a booking for <people>.
    ja: <people>で予約しています。 | <people>の予約があります。
- task: whereabouts
  subtask: where
  title: {ja: 場所, en: Where things are}
  phrases:
  - id: where-is
    by: visitor
    act: ask
    en: Where is the <facility>? | Where can I find the <facility>? | I'm looking for the <facility>. | Could you tell me where the <facility> is? | Which way is the <facility>? | Do you know where the <facility> is? | Can you tell me where the <facility> is? | Where are the <facility>? | Whereabouts is the <facility>? | I need to find the <facility>. | Where would I find the <facility>? | Where is your <facility>? | Where is the <facility> located?
    ja: <facility>はどこですか。 | <facility>はどちらですか。 | <facility>はどこにありますか。 | <facility>はどこでしょうか。 | <facility>を探しています。
    answers: [over-there, on-the-right, on-the-left, straight-ahead, just-floor, right-here]
  - id: where-is-it
    by: either
    act: ask
    en: Where is it? | Where is that? | Where? | Where can I find it? | Where is this?
    ja: どこですか。 | どこにありますか。 | それはどこですか。 | 場所はどちらですか。 | どこでしょうか。
    answers: [over-there, right-here, on-the-right, on-the-left, straight-ahead, just-floor]
  - id: show-where
    by: visitor
    act: request
    en: Could you show me where it is? | Can you show me where?
    ja: 場所を教えていただけますか。 | どこにあるか教えてください。
    answers: [show-the-way, over-there]
  - id: over-there
    by: either
    act: answer
    en: It's over there. | Over there.
    ja: あちらです。 | あちらにございます。 | あそこです。 | あちらになります。 | 向こうです。 | あそこにあります。 | あちらにあります。 | あちらでございます。
  - id: facility-over-there
    by: staff
    act: answer
    en: The <facility> is over there. | You'll find the <facility> over there.
    ja: <facility>はあちらにございます。 | <facility>はあちらです。 | <facility>はあそこにあります。 | <facility>はあちらになります。
  - id: facility-right
    by: staff
    act: answer
    en: The <facility> is on the right. | You'll find the <facility> on the right.
    ja: <facility>は右手にございます。 | <facility>は右側です。 | <facility>は右にあります。 | <facility>は右手です。
  - id: facility-left
    by: staff
    act: answer
    en: The <facility> is on the left. | You'll find the <facility> on the left.
    ja: <facility>は左手にございます。 | <facility>は左側です。 | <facility>は左にあります。 | <facility>は左手です。
  - id: facility-at-end
    by: staff
    act: answer
    en: The <facility> is at the far end. | You'll find the <facility> at the end.
    ja: <facility>は突き当たりにございます。 | <facility>は突き当たりです。 | <facility>は一番奥にあります。
  - id: facility-at-back
    by: staff
    act: answer
    en: The <facility> is at the back. | You'll find the <facility> in the back.
    ja: <facility>は奥にございます。 | <facility>は奥です。 | <facility>は奥になります。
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
    en: What time is it now? | What time is it? | Do you have the time? | What's the time? | Do you know what time it is?
    ja: 今何時ですか。 | 今、何時でしょうか。 | 今の時刻を教えてください。 | 今何時かわかりますか。
    answers: [just-time]
  - id: when
    by: either
    act: ask
    en: When is it? | When? | When is that? | When will that be?
    ja: いつですか。 | いつでしょうか。 | それはいつですか。 | いつになりますか。
    answers: [just-time, just-day, just-date, just-weekday]
  - id: what-time
    by: either
    act: ask
    en: What time? | What time will that be? | At what time?
    ja: 何時ですか。 | 何時になりますか。
    answers: [just-time, about-time]
  - id: what-time-suits
    by: staff
    act: ask
    en: What time would you like? | What time suits you?
    ja: 何時がよろしいですか。 | 何時になさいますか。 | 何時をご希望ですか。 | ご希望のお時間はございますか。 | お時間はいかがなさいますか。
    answers: [just-time, about-time, any-time-is-fine]
  - id: when-suits
    by: staff
    act: ask
    en: When would you like? | When suits you?
    ja: いつがよろしいですか。 | いつをご希望ですか。 | いつになさいますか。
    answers: [just-day, just-date, any-time-is-fine]
  - id: how-about-time
    by: either
    act: offer
    en: How about <time>? | Is <time> okay? | Would <time> work?
    ja: <time>はいかがですか。 | <time>でよろしいですか。 | <time>ではどうですか。
    answers: [thats-fine, not-possible]
  - id: how-about-day
    by: either
    act: offer
    en: How about <day>? | Is <day> okay? | Would <day> work?
    ja: <day>はいかがですか。 | <day>でよろしいですか。 | <day>ではどうですか。
    answers: [thats-fine, not-possible]
  - id: confirm-time
    by: staff
    act: ask
    en: That's <time>, correct? | <time>, right?
    ja: <time>でお間違いないですか。 | <time>ですね。
    answers: [thats-right, thats-wrong]
  - id: too-late
    by: visitor
    act: answer
    en: That's too late. | It's too late.
    ja: それでは遅すぎます。 | その時間では遅すぎます。
  - id: too-early
    by: visitor
    act: answer
    en: That's too early. | It's too early.
    ja: それでは早すぎます。 | その時間では早すぎます。
  - id: earlier-q
    by: visitor
    act: ask
    en: Do you have anything earlier? | Is there an earlier time?
    ja: もっと早い時間はありますか。 | もう少し早いのはありますか。
    answers: [how-about-time, there-is, there-isnt]
  - id: later-q
    by: visitor
    act: ask
    en: Do you have anything later? | Is there a later time?
    ja: もっと遅い時間はありますか。 | もう少し遅いのはありますか。
    answers: [how-about-time, there-is, there-isnt]
  - id: what-day
    by: visitor
    act: ask
    en: What day is it today? | What day of the week is it?
    ja: 今日は何曜日ですか。 | 本日は何曜日でしょうか。
    answers: [just-weekday]
  - id: opens-day-q
    by: visitor
    act: ask
    en: What time do you open <day>? | When do you open <day>?
    ja: <day>は何時に開きますか。 | <day>は何時から営業していますか。
    answers: [opens-at]
  - id: closes-day-q
    by: visitor
    act: ask
    en: What time do you close <day>? | How late are you open <day>? | When do you close <day>?
    ja: <day>は何時に閉まりますか。 | <day>は何時まで営業していますか。
    answers: [closes-at]
  - id: when-ready
    by: visitor
    act: ask
    en: When will it be ready? | When is it going to be ready? | How soon will it be ready?
    ja: いつ用意できますか。 | いつ出来上がりますか。
    answers: [ready-day, ready-at, about-minutes]
  - id: ready-day
    by: staff
    act: answer
    en: It will be ready <day>. | We'll have it ready <day>.
    ja: <day>、ご用意できます。 | <day>仕上がります。 | <day>に仕上がります。 | 仕上がりは<day>です。
  - id: ready-at
    by: staff
    act: answer
    en: It will be ready at <time>. | We'll have it ready at <time>.
    ja: <time>にご用意できます。 | <time>に仕上がります。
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
  - id: hours-q
    by: visitor
    act: ask
    en: What are your opening hours? | What are your hours? | What are your business hours? | When are you open?
    ja: 営業時間を教えてください。 | 営業時間は何時から何時までですか。
    answers: [open-from-to]
  - id: open-from-to
    by: staff
    act: answer
    en: It's from <time> to <time2>. | From <time> until <time2>.
    ja: <time>から<time2>まででございます。 | <time>から<time2>までです。 | <time>から<time2>までとなっております。
  - id: from-time
    by: staff
    act: answer
    en: It's from <time>. | From <time>.
    ja: <time>からでございます。 | <time>からです。 | <time>からとなっております。
  - id: until-weekday
    by: either
    act: answer
    en: Until <weekday>. | It's until <weekday>.
    ja: <weekday>までです。 | <weekday>まで。
  - id: until-day
    by: either
    act: answer
    en: Until <day>. | It's until <day>.
    ja: <day>までです。 | <day>まで。
  - id: until-time
    by: staff
    act: answer
    en: It's until <time>. | Until <time>.
    ja: <time>まででございます。 | <time>までです。 | <time>までとなっております。
  - id: facility-opens-q
    by: visitor
    act: ask
    en: What time does the <facility> open? | When does the <facility> open? | What time is the <facility> open from?
    ja: <facility>は何時から開いていますか。 | <facility>は何時からですか。
    answers: [opens-at, from-time]
  - id: facility-closes-q
    by: visitor
    act: ask
    en: What time does the <facility> close? | When does the <facility> close? | How late is the <facility> open? | Until what time is the <facility> open?
    ja: <facility>は何時まで開いていますか。 | <facility>は何時までですか。
    answers: [closes-at, until-time]
  - id: facility-open-q
    by: visitor
    act: ask
    en: Is the <facility> open? | Is the <facility> open now? | Is the <facility> still open?
    ja: <facility>は開いていますか。 | <facility>は今、開いていますか。
    answers: [its-open, its-closed]
  - id: open-day-q
    by: visitor
    act: ask
    en: Are you open <day>? | Is it open <day>? | Will you be open <day>?
    ja: <day>は営業していますか。 | <day>は開いていますか。
    answers: [yes, no]
  - id: open-weekday-q
    by: visitor
    act: ask
    en: Are you open on <weekday>? | Is it open on <weekday>? | Will you be open on <weekday>?
    ja: <weekday>は営業していますか。 | <weekday>は開いていますか。
    answers: [yes, no]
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
  - id: regular-holiday
    by: staff
    act: inform
    en: Our regular closing day is <weekday>. | We're always closed on <weekday>.
    ja: <weekday>は定休日でございます。 | <weekday>は定休日です。 | 定休日は<weekday>です。
  - id: every-day
    by: staff
    act: inform
    en: We're open every day of the year. | We're open all year round.
    ja: 年中無休でございます。 | 年中無休です。
  - id: being-cleaned
    by: staff
    act: inform
    en: It's being cleaned right now. | Cleaning is in progress.
    ja: ただいま清掃中でございます。 | 今、清掃中です。
  - id: about-to-close
    by: staff
    act: inform
    en: We'll be closing the shop shortly. | The shop is about to close.
    ja: まもなく閉店でございます。 | まもなく閉店です。 | そろそろ閉店のお時間です。
  - id: over-for-today
    by: staff
    act: inform
    en: We've finished for today. | It's over for today.
    ja: 本日は終了いたしました。 | 本日は終了しました。 | 今日はもう終わりました。
- task: people
  subtask: party
  title: {ja: 人数と滞在, en: Party and stay}
  phrases:
  - id: how-many-people
    by: staff
    act: ask
    en: How many people? | For how many people? | How many are in your party? | How many of you are there? | A table for how many?
    ja: 何名様ですか。 | 何名様でしょうか。 | 何人ですか。 | 人数を教えてください。 | 何名様でございますか。 | 何名ですか。 | 何名様でいらっしゃいますか。 | 何名様でご利用ですか。 | お席は何名様ですか。 | 何名様でご来店ですか。 | 何名様になりますか。 | 人数は何名様ですか。 | 何名様のご利用ですか。
    answers: [just-people, just-me, just-number]
  - id: confirm-people
    by: staff
    act: ask
    en: That's <people>, is that correct? | <people>, right?
    ja: <people>様でお間違いないですか。 | <people>様ですね。 | <people>様でよろしいですか。 | <people>様でいらっしゃいますね。
    answers: [thats-right, thats-wrong]
  - id: confirm-adults
    by: staff
    act: ask
    en: For adults, that's <people>, correct? | <people> adults, right?
    ja: 大人<people>様でお間違いないですか。 | 大人<people>様ですね。 | 大人<people>様でよろしいですか。
    answers: [thats-right, thats-wrong]
  - id: child-age-q
    by: staff
    act: ask
    en: How old is your child? | What's your child's age?
    ja: お子様はおいくつですか。 | お子様は何歳ですか。 | お子さんは何歳ですか。 | お子様のご年齢を教えてください。
    answers: [just-age]
  - id: just-me
    by: visitor
    act: answer
    en: Just me. | It's just me. | Only me. | I'm by myself.
    ja: 私一人です。 | 私だけです。
  - id: alone-q
    by: staff
    act: ask
    en: Is it just you? | Are you on your own?
    ja: お一人様ですか。 | お一人様でしょうか。 | お一人ですか。
    answers: [just-me, just-people]
  - id: together
    by: visitor
    act: answer
    en: We're together. | We're all together.
    ja: 私たちは一緒です。 | 同じグループです。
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
    ja: いくつですか。 | いくつ必要ですか。 | 何個ですか。 | いくつご入用ですか。 | 何枚必要ですか。 | 何本必要ですか。
    answers: [just-pieces, just-pieces, just-number]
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
  - id: watch-step
    by: staff
    act: request
    en: Please watch your step. | Mind your step.
    ja: 足元にお気をつけください。 | 足元にご注意ください。 | お足元に気をつけてください。
