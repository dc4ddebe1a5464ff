# Model-written.
version: 1
scene: police
title: {ja: 警察, en: Police}
sections:
- task: help
  subtask: calling
  title: {ja: 警察を呼ぶ, en: Calling the police}
  phrases:
  - id: call-police
    by: either
    act: request
    en: Please call the police. | Call the police! | Get the police! | I need the police.
    ja: 警察を呼んでください。 | 警察に通報してください。 | 警察を呼んで！ | 110番してください。
    answers: [calling-police, police-coming]
  - id: police-offer
    by: staff
    act: offer
    en: Shall I call the police? | Do you want me to call the police?
    ja: 警察を呼びましょうか。 | 警察に通報しますか。 | 警察に連絡しましょうか。 | 警察をお呼びしますか。
    answers: [call-police, basics.yes-please, basics.no-thank-you]
  - id: calling-police
    by: staff
    act: inform
    en: I'll call the police now. | I'm calling the police.
    ja: 今、警察に通報します。 | 警察を呼びます。 | 警察に連絡します。 | 110番します。 | すぐに警察を呼びます。
  - id: police-coming
    by: staff
    act: inform
    en: The police are on their way. | The police are coming.
    ja: 警察がこちらに向かっています。 | 警察が来ます。 | 警察官が向かっています。 | 今、警察が来るところです。
  - id: crime-or-accident
    by: staff
    act: ask
    en: Is it a crime or an accident? | Are you reporting a crime or an accident?
    ja: 事件ですか、事故ですか。 | 事故ですか、事件ですか。 | 事件でしょうか、事故でしょうか。 | 事件と事故のどちらですか。
    answers: [report-crime, traffic-accident]
  - id: report-crime
    by: visitor
    act: request
    en: I'd like to report a crime. | I want to report a crime. | I need to report a crime. | I'm here to report a crime.
    ja: 事件を届け出たいのですが。 | 犯罪を通報したいです。
    answers: [tell-in-detail]
  - id: report-theft
    by: visitor
    act: request
    en: I'd like to report a theft. | I want to report a theft. | I need to report something stolen. | I'm here to report a theft.
    ja: 盗難を届け出たいのですが。 | 盗難届を出したいです。
    answers: [what-stolen, tell-in-detail]
- task: report
  subtask: what-happened
  title: {ja: 被害を伝える, en: Saying what happened}
  phrases:
  - id: tell-in-detail
    by: staff
    act: request
    en: Please tell me in detail what happened. | Tell me exactly what happened.
    ja: 何があったのか、詳しく教えてください。 | 状況を詳しく話してください。 | 詳しい状況を聞かせてください。 | 何が起きたか詳しく説明してください。
    answers: [stolen, pickpocketed, attacked, groped, traffic-accident]
  - id: what-happened
    by: either
    act: ask
    en: What happened? | What's happened?
    ja: 何があったのですか。 | 何があったんですか。 | 何がありましたか。 | 何が起きたんですか。
    answers: [stolen, attacked, accident]
  - id: stolen
    by: visitor
    act: inform
    en: Someone stole my <belonging>. | My <belonging> was stolen. | My <belonging> has been stolen. | I had my <belonging> stolen. | My <belonging> were stolen. | My <belonging> got stolen. | Someone has stolen my <belonging>.
    ja: <belonging>を盗まれました。 | <belonging>をとられました。
  - id: taken
    by: visitor
    act: inform
    en: Someone took my <belonging>. | Somebody has taken my <belonging>.
    ja: 誰かに<belonging>を持っていかれました。 | 誰かが<belonging>を持っていきました。
    answers: [when-happened, where-happened]
  - id: think-stolen
    by: visitor
    act: inform
    en: I think my <belonging> was stolen. | I think someone stole my <belonging>.
    ja: <belonging>を盗まれたと思います。
    answers: [when-stolen, where-stolen]
  - id: pickpocketed
    by: visitor
    act: inform
    en: I was pickpocketed. | I've been pickpocketed. | Someone picked my pocket. | A pickpocket stole from me.
    ja: すりに遭いました。 | すりの被害に遭いました。
  - id: robbed
    by: visitor
    act: inform
    en: I've been robbed. | I was robbed. | Someone robbed me. | I got robbed.
    ja: 持ち物を奪われました。 | 金品を奪われました。
    answers: [what-stolen, tell-in-detail]
  - id: stolen-on-train
    by: visitor
    act: inform
    en: My <belonging> was stolen on the train. | Someone stole my <belonging> on the train.
    ja: 電車で<belonging>を盗まれました。 | 電車の中で<belonging>を盗まれました。
  - id: report-lost
    by: visitor
    act: request
    en: I'd like to report my <belonging> lost. | I'd like to report a lost <belonging>. | I need to report a lost <belonging>. | I want to report my <belonging> lost.
    ja: <belonging>の紛失を届け出たいのですが。 | <belonging>の遺失届を出したいです。
    answers: [lost-property.fill-in-report]
  - id: being-bothered
    by: visitor
    act: complain
    en: Someone is bothering me. | Someone is harassing me. | I'm being harassed.
    ja: 誰かに絡まれています。 | 嫌がらせを受けています。
  - id: wont-let-leave
    by: visitor
    act: complain
    en: They won't let me leave. | They're not letting me go.
    ja: 帰らせてもらえません。 | 帰してくれません。
  - id: snatched
    by: visitor
    act: inform
    en: Someone snatched my <belonging>. | My <belonging> was snatched. | Someone grabbed my <belonging> and ran. | I had my <belonging> snatched.
    ja: <belonging>をひったくられました。 | ひったくりに<belonging>をとられました。
  - id: attacked
    by: visitor
    act: inform
    en: I was assaulted. | I was attacked. | Someone attacked me. | I've been assaulted.
    ja: 暴力を振るわれました。 | 暴行を受けました。
  - id: was-hit
    by: visitor
    act: inform
    en: Someone punched me. | I was punched. | I got punched.
    ja: 殴られました。 | 誰かに殴られました。
  - id: groped
    by: visitor
    act: inform
    en: I was groped. | Someone groped me. | I've been groped.
    ja: 痴漢に遭いました。 | 痴漢されました。
  - id: sexually-assaulted
    by: visitor
    act: inform
    en: I was sexually assaulted. | I've been sexually assaulted. | Someone sexually assaulted me. | I'm a victim of sexual assault.
    ja: 性暴力の被害に遭いました。 | 性的暴行を受けました。
  - id: followed
    by: visitor
    act: inform
    en: Someone is following me. | I'm being followed. | Somebody keeps following me. | There's a person following me.
    ja: 誰かに後をつけられています。 | つきまとわれています。
  - id: threatened
    by: visitor
    act: inform
    en: I was threatened. | Someone threatened me. | I've been threatened. | Somebody made threats against me.
    ja: 脅されました。 | 脅迫されました。
  - id: child-missing
    by: visitor
    act: inform
    en: My child is missing. | I can't find my child. | My kid has disappeared. | My child has gone missing.
    ja: 子どもがいなくなりました。 | 子どもが見つかりません。
  - id: room-broken-into
    by: visitor
    act: inform
    en: Someone broke into my room. | My room was broken into. | Somebody has broken into my room. | My room has been broken into.
    ja: 部屋に誰かが侵入しました。 | 部屋に侵入されました。
  - id: secretly-filmed
    by: visitor
    act: inform
    en: I was secretly photographed or filmed. | I was secretly filmed. | Someone secretly took pictures of me. | Someone secretly filmed me.
    ja: 盗撮されました。 | 盗撮の被害に遭いました。
- task: report
  subtask: money
  title: {ja: 金銭の被害, en: Money lost}
  critical: true
  phrases:
  - id: scammed
    by: visitor
    act: inform
    en: I was scammed. | I've been scammed. | I'm a victim of fraud. | I was conned.
    ja: 詐欺に遭いました。 | 詐欺の被害に遭いました。
  - id: bar-overcharged
    by: visitor
    act: complain
    en: A bar charged me an outrageous amount. | I was ripped off at a bar. | A bar massively overcharged me. | I got an outrageous bill at a bar. | I got ripped off at a bar.
    ja: バーで法外な料金を請求されました。 | バーでぼったくられました。
  - id: overcharged
    by: visitor
    act: complain
    en: I was overcharged. | They overcharged me. | I've been overcharged. | I was charged too much.
    ja: 料金を多く取られました。 | 余分に請求されました。
  - id: card-misused
    by: visitor
    act: inform
    en: Someone used my card without permission. | My card was used fraudulently. | There are fraudulent charges on my card. | My card has been used without my consent.
    ja: カードを不正に使われました。 | カードを勝手に使われました。
  - id: amount-question
    by: staff
    act: ask
    en: How much money was stolen? | How much was stolen?
    ja: 盗まれた金額はいくらですか。 | いくら盗まれましたか。 | 盗まれたお金はおいくらですか。
    answers: [amount-stolen, basics.just-yen, basics.dont-know]
  - id: amount-stolen
    by: visitor
    act: answer
    en: About <yen> was stolen. | I had roughly <yen> stolen. | Around <yen> was stolen. | They stole about <yen>.
    ja: <yen>ほど盗まれました。 | <yen>くらい盗まれました。
  - id: fine-question
    by: visitor
    act: ask
    en: Do I have to pay a fine? | Will I be fined?
    ja: 罰金を払う必要がありますか。 | 罰金はありますか。
    answers: [basics.yes, basics.no]
- task: report
  subtask: details
  title: {ja: 状況の確認, en: The details}
  phrases:
  - id: what-stolen
    by: staff
    act: ask
    en: What was stolen? | What did they take?
    ja: 何を盗まれましたか。 | 盗まれたものは何ですか。 | 何をとられましたか。 | 被害品は何ですか。 | 盗まれたものを教えてください。 | 何が盗まれましたか。
    answers: [stolen, amount-stolen]
  - id: when-stolen
    by: staff
    act: ask
    en: When was it stolen? | When did it get stolen?
    ja: いつ盗まれましたか。 | 盗まれたのはいつですか。 | いつごろ盗まれましたか。
    answers: [happened-at, happened-ago]
  - id: where-stolen
    by: staff
    act: ask
    en: Where was it stolen? | Where did it get stolen?
    ja: どこで盗まれましたか。 | 盗まれた場所はどこですか。 | どこでとられましたか。
    answers: [happened-near, happened-on-train]
  - id: when-happened
    by: staff
    act: ask
    en: When did it happen? | When did this take place?
    ja: それはいつ起きましたか。 | それはいつ頃のことですか。 | 発生したのはいつですか。 | いつのことですか。 | いつ起きましたか。
    answers: [happened-at, happened-ago, basics.just-time, basics.just-date]
  - id: happened-at
    by: visitor
    act: answer
    en: It happened at around <time>. | It took place around <time>. | It happened about <time>. | That happened at roughly <time>.
    ja: <time>頃に起きました。 | <time>頃のことです。
  - id: happened-last-night
    by: visitor
    act: answer
    en: It happened last night. | That was last night.
    ja: 昨夜のことです。 | 昨日の夜に起きました。
  - id: just-happened
    by: visitor
    act: answer
    en: It just happened. | It happened just now. | It happened a moment ago.
    ja: たった今起きました。 | ついさっきのことです。
  - id: happened-ago
    by: visitor
    act: answer
    en: It happened about <minutes> ago. | It happened around <minutes> ago.
    ja: <minutes>ほど前に起きました。 | 起きたのは<minutes>くらい前です。
  - id: where-happened
    by: staff
    act: ask
    en: Where did it happen? | Where did this take place?
    ja: それはどこで起きましたか。 | 現場はどこですか。 | どこでのことですか。 | 発生場所はどこですか。
    answers: [happened-near, happened-on-train, basics.just-place]
  - id: happened-near
    by: visitor
    act: answer
    en: It happened near <place>. | It took place near <place>. | It happened close to <place>. | It happened around <place>.
    ja: <place>の近くで起きました。 | 現場は<place>の近くです。 | 現場は<place>の付近です。
  - id: happened-on-train
    by: visitor
    act: answer
    en: It happened on the train. | It took place on the train. | It happened while I was on the train. | That happened on a train.
    ja: 電車の中で起きました。 | 電車内でのことです。
  - id: saw-question
    by: staff
    act: ask
    en: Did you see the person who did it? | Did you see the offender?
    ja: 犯人を見ましたか。 | 犯人の姿を見ましたか。 | 相手の姿は見ましたか。 | 犯人を目撃しましたか。
    answers: [was-man, was-woman, didnt-see, basics.yes, basics.no]
  - id: saw-face
    by: staff
    act: ask
    en: Did you see the person's face? | Did you see their face?
    ja: 相手の顔は見ましたか。 | 犯人の顔を見ましたか。 | 顔は見ましたか。
    answers: [didnt-see-face, basics.yes]
  - id: didnt-see-face
    by: visitor
    act: answer
    en: I didn't see the person's face. | I didn't see his face. | I didn't see her face. | I couldn't see their face.
    ja: 相手の顔は見ていません。 | 顔は見えませんでした。
  - id: describe
    by: staff
    act: ask
    en: What did the person look like? | Can you describe the person?
    ja: その人はどんな外見でしたか。 | どんな人でしたか。 | 相手の特徴を教えてください。 | その人の見た目を教えてください。 | 犯人の特徴を教えてください。 | 犯人はどんな人でしたか。
    answers: [was-man, was-woman, wore-color, didnt-see]
  - id: how-many-were
    by: staff
    act: ask
    en: How many of them were there? | How many people were involved on the other side?
    ja: 相手は何人でしたか。 | 犯人は何人でしたか。
    answers: [basics.just-people]
  - id: man-or-woman
    by: staff
    act: ask
    en: Was it a man or a woman? | Was the person male or female?
    ja: 男性でしたか、女性でしたか。 | 男でしたか、女でしたか。
    answers: [was-man, was-woman]
  - id: how-old-were
    by: staff
    act: ask
    en: About how old was the person? | How old did they look?
    ja: その人は何歳くらいでしたか。 | 何歳くらいでしたか。 | 年齢はどのくらいでしたか。
    answers: [basics.just-age]
  - id: what-wearing
    by: staff
    act: ask
    en: What was the person wearing? | What clothes did they have on?
    ja: どんな服を着ていましたか。 | どんな服装でしたか。 | 服装を教えてください。
    answers: [wore-color]
  - id: which-way-ran
    by: staff
    act: ask
    en: Which way did the person run? | Which way did they run off?
    ja: どちらに逃げましたか。 | どっちに逃げましたか。 | どの方向に逃げましたか。
    answers: [ran-that-way]
  - id: know-person
    by: staff
    act: ask
    en: Is it someone you know? | Do you know the person?
    ja: 知っている人ですか。 | 相手は知り合いですか。
    answers: [basics.yes, basics.no]
  - id: witnesses
    by: staff
    act: ask
    en: Are there any witnesses? | Did anyone see it?
    ja: 目撃者はいますか。 | 見ていた人はいますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: have-video
    by: visitor
    act: inform
    en: I have a video. | I have it on video. | I recorded a video.
    ja: 動画があります。 | 動画を撮ってあります。
  - id: was-man
    by: visitor
    act: answer
    en: It was a man. | The person was male. | It was a guy.
    ja: 男性でした。 | 男の人でした。
  - id: was-woman
    by: visitor
    act: answer
    en: It was a woman. | The person was female. | It was a lady.
    ja: 女性でした。 | 女の人でした。
  - id: wore-color
    by: visitor
    act: answer
    en: The person was wearing <color> clothes. | They were dressed in <color>. | The person was dressed in <color>.
    ja: <color>の服を着ていました。 | 服の色は<color>でした。
  - id: didnt-see
    by: visitor
    act: answer
    en: I didn't see the person. | I didn't see who did it. | I never saw them. | I didn't get a look at them.
    ja: 相手の姿は見ていません。 | 犯人は見ていません。
  - id: saw-no-one
    by: visitor
    act: answer
    en: I didn't see anyone. | I saw no one. | I saw nobody.
    ja: 誰も見かけませんでした。 | 誰の姿も見ませんでした。
  - id: ran-that-way
    by: visitor
    act: inform
    en: The person ran off that way. | They ran off in that direction. | They ran that way. | He ran that way. | She ran that way. | He ran off in that direction.
    ja: あちらへ逃げました。 | あっちに走って逃げました。
  - id: check-cameras
    by: visitor
    act: request
    en: Could you check the security cameras? | Can you look at the CCTV? | Please check the camera footage. | Can you check the surveillance video?
    ja: 防犯カメラを確認していただけますか。 | 防犯カメラの映像を見てください。
    answers: [basics.certainly, basics.not-possible]
  - id: will-check-cameras
    by: staff
    act: inform
    en: We'll check the security cameras. | We'll look at the camera footage.
    ja: 防犯カメラを確認します。 | 防犯カメラの映像を確認します。 | 防犯カメラを調べてみます。
- task: report
  subtask: paperwork
  title: {ja: 被害届, en: Filing a report}
  phrases:
  - id: file-question
    by: staff
    act: ask
    en: Would you like to file a crime report? | Do you want to file a police report?
    ja: 被害届を出しますか。 | 被害届を提出されますか。 | 被害届はどうしますか。 | 被害届を出されますか。
    answers: [file-report, basics.yes-please, basics.no-thank-you]
  - id: file-report
    by: visitor
    act: request
    en: I'd like to file a police report. | I want to file a police report. | I need to make a police report. | Can I file a police report? | I'd like to make a police report. | I need to file a police report.
    ja: 警察に届けを出したいです。 | 警察に届け出をしたいのですが。
    answers: [basics.certainly, come-to-station]
  - id: file-crime-report
    by: visitor
    act: request
    en: I'd like to file a crime report. | I want to file a crime report. | I need to make a crime report.
    ja: 被害届を出したいです。 | 被害届を提出したいのですが。
    answers: [basics.certainly, come-to-station]
  - id: report-copy
    by: visitor
    act: ask
    en: Could I have a copy of the report? | Can I get a copy of the police report?
    ja: 届出の控えをいただけますか。 | 届出の写しをもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: proof-for-insurance
    by: visitor
    act: request
    en: I need proof of the police report for my insurance. | Can I get proof of the report for my insurer? | My insurance company needs proof that I reported it. | I need a police certificate for an insurance claim. | I need a police report for my insurance. | Can I get a police report for my insurance? | My insurance company needs a police report.
    ja: 保険の請求のため、警察に届け出た証明が必要です。 | 保険用に届出の証明書をください。
    answers: [report-number, basics.certainly, basics.not-possible]
  - id: report-number
    by: staff
    act: inform
    en: Your police report number is <code>. | The case number is <code>.
    ja: 届出の受理番号は<code>です。 | 被害届の受理番号は<code>です。 | 被害届の番号は<code>になります。 | 届出番号は<code>です。
  - id: this-is-number
    by: staff
    act: inform
    en: This is your report number. | Here is your reference number.
    ja: こちらが受理番号です。 | これが受理番号です。 | 受理番号はこちらになります。
  - id: contact-if-news
    by: staff
    act: inform
    en: We'll contact you if there is any progress in the investigation. | We'll be in touch if the investigation turns up anything.
    ja: 捜査に進展があれば、ご連絡します。 | 捜査で何か分かったら連絡します。 | 捜査に進展がありましたらお知らせします。 | 捜査が進んだらこちらから連絡します。
  - id: come-to-station
    by: staff
    act: request
    en: Please come to the police station with us. | Please accompany us to the police station.
    ja: 警察署まで一緒に来てください。 | 署までご同行ください。 | 警察署までご同行願います。 | 一緒に署まで来てもらえますか。
    answers: [basics.certainly, am-i-arrested, want-interpreter]
  - id: come-to-koban
    by: staff
    act: request
    en: Please come to the police box. | Come over to the police box.
    ja: 交番まで来てください。 | 交番までお越しください。 | 交番まで来ていただけますか。
- task: accident
  subtask: traffic
  title: {ja: 交通事故, en: Traffic accidents}
  phrases:
  - id: traffic-accident
    by: visitor
    act: inform
    en: There's been a traffic accident. | There's been a road accident. | There was a traffic accident. | I'm reporting a traffic accident.
    ja: 交通事故がありました。 | 交通事故です。
  - id: accident
    by: visitor
    act: inform
    en: There's been an accident. | There was an accident. | An accident has happened.
    ja: 事故がありました。 | 事故が起きました。
    answers: [anyone-injured]
  - id: anyone-injured
    by: staff
    act: ask
    en: Is anyone injured? | Is anybody hurt?
    ja: けが人はいますか。 | けがをした人はいますか。 | おけがをされた方はいらっしゃいますか。
    answers: [emergency.someone-injured, basics.there-isnt]
  - id: had-accident
    by: visitor
    act: inform
    en: I've been in a traffic accident. | I've been in a car accident. | I had a car accident. | I was in a traffic accident. | I've had a road accident.
    ja: 交通事故に遭いました。 | 車の事故に遭いました。
  - id: hit-by-car
    by: visitor
    act: inform
    en: I was hit by a car. | A car hit me. | I got hit by a car. | I was struck by a car. | I've been hit by a car.
    ja: 車にはねられました。 | 車にぶつけられました。
  - id: other-drove-off
    by: visitor
    act: inform
    en: The other car drove off. | The other driver drove away. | The other vehicle left the scene. | The other car didn't stop and drove away.
    ja: 相手の車は走り去りました。 | 相手の車はそのまま行ってしまいました。
  - id: who-driving
    by: staff
    act: ask
    en: Who was driving? | Who was the driver?
    ja: 運転していたのはどなたですか。 | 誰が運転していましたか。 | 運転手は誰ですか。 | どなたが運転されていましたか。
    answers: [i-was-driving, not-driving]
  - id: i-was-driving
    by: visitor
    act: answer
    en: I was driving. | I was the driver. | I was behind the wheel. | It was me driving.
    ja: 私が運転していました。 | 運転していたのは私です。
  - id: not-driving
    by: visitor
    act: answer
    en: I wasn't driving. | I wasn't the driver. | I wasn't behind the wheel. | It wasn't me driving.
    ja: 私は運転していませんでした。 | 運転していたのは私ではありません。
  - id: show-license
    by: staff
    act: request
    en: Please show me your driver's license. | May I see your driving licence?
    ja: 運転免許証を見せてください。 | 免許証を拝見します。 | 免許証をお願いします。 | 免許証を確認させてください。
    answers: [basics.here-you-are, international-permit]
  - id: no-parking
    by: staff
    act: inform
    en: Parking is prohibited here. | You can't park here.
    ja: ここは駐車禁止です。 | ここには駐車できません。
  - id: speeding
    by: staff
    act: inform
    en: You were speeding. | You were over the speed limit.
    ja: スピード違反です。 | 速度超過です。 | 制限速度を超えていました。
  - id: rental-car
    by: visitor
    act: inform
    en: It's a rental car. | This is a hire car. | The car is a rental.
    ja: レンタカーです。 | この車はレンタカーです。
  - id: not-my-fault
    by: visitor
    act: inform
    en: It wasn't my fault. | It's not my fault. | I'm not to blame.
    ja: 私のせいではありません。 | 私は悪くありません。
  - id: international-permit
    by: visitor
    act: answer
    en: I have an international driving permit. | I have an international driver's license. | I've got an international licence. | I hold an international driving permit.
    ja: 国際運転免許証を持っています。 | 国際免許があります。
  - id: drunk-question
    by: staff
    act: ask
    en: Have you been drinking alcohol? | Have you had any alcohol?
    ja: お酒を飲みましたか。 | 飲酒していますか。 | お酒は飲みましたか。 | アルコールを飲みましたか。
    answers: [not-drinking, basics.yes, basics.no]
  - id: not-drinking
    by: visitor
    act: answer
    en: I haven't had any alcohol. | I haven't been drinking. | I didn't drink any alcohol. | I've had no alcohol. | I haven't had anything alcoholic.
    ja: お酒は飲んでいません。 | 飲酒はしていません。
- task: stopped
  subtask: questions
  title: {ja: 職務質問, en: Being stopped}
  phrases:
  - id: police-talk
    by: staff
    act: request
    en: I'm a police officer. May I ask you a few questions? | Police. Can I ask you some questions?
    ja: 警察です。少しお話を伺ってもよろしいですか。 | 警察ですが、ちょっとお話いいですか。 | 警察の者です。少しお話を聞かせてください。 | 警察です。いくつか質問してもいいですか。
    answers: [basics.go-ahead, why-stopped, want-interpreter]
  - id: passport-or-card
    by: staff
    act: request
    en: Please show me your passport or residence card. | May I see your passport or residence card?
    ja: パスポートか在留カードを見せてください。 | 旅券または在留カードを提示してください。 | パスポートか在留カードを確認させてください。 | 在留カードかパスポートを見せてください。
    answers: [basics.here-you-are]
  - id: show-id
    by: staff
    act: request
    en: Please show me your ID. | May I see some identification?
    ja: 身分証明書を見せてください。 | 身分証を見せてください。 | 身分証のご提示をお願いします。
    answers: [basics.here-you-are, shopping.passport-at-hotel]
  - id: name-and-birth
    by: staff
    act: ask
    en: May I have your name and date of birth? | What are your name and date of birth?
    ja: お名前と生年月日を教えてください。 | お名前と生年月日をお願いします。 | 氏名と生年月日を言ってください。
    answers: [basics.my-name-is, basics.just-date]
  - id: nationality
    by: staff
    act: ask
    en: What is your nationality? | What nationality are you?
    ja: 国籍はどちらですか。 | 国籍を教えてください。 | ご国籍はどこですか。
    answers: [small-talk.from-country]
  - id: your-address
    by: staff
    act: ask
    en: May I have your address? | What is your address?
    ja: ご住所を教えてください。 | ご住所をお願いします。 | ご住所はどちらですか。
    answers: [taxi.here-is-address]
  - id: residence-card
    by: staff
    act: ask
    en: Do you have a residence card? | Have you got a residence card?
    ja: 在留カードはお持ちですか。 | 在留カードは持っていますか。
    answers: [basics.yes, basics.no]
  - id: is-it-yours
    by: staff
    act: ask
    en: Are you the owner of the <belonging>? | Is this <belonging> yours? | Is this your <belonging>?
    ja: この<belonging>はあなたのですか。 | この<belonging>はお客様のですか。 | こちらはお客様の<belonging>ですか。
    answers: [lost-property.thats-mine, lost-property.not-mine]
  - id: which-hotel
    by: staff
    act: ask
    en: Which hotel are you staying at? | What hotel are you at?
    ja: どちらのホテルにお泊まりですか。 | どこのホテルに泊まっていますか。 | 宿泊しているホテルを教えてください。
    answers: [airport.staying-at-this-hotel]
  - id: did-nothing
    by: visitor
    act: inform
    en: I didn't do anything. | I haven't done anything. | I did nothing.
    ja: 私は何もしていません。 | 何もやっていません。
  - id: didnt-know
    by: visitor
    act: inform
    en: I didn't know. | I didn't know that. | I had no idea. | I wasn't aware of that.
    ja: 知りませんでした。 | それは知りませんでした。
  - id: no-street-smoking
    by: staff
    act: inform
    en: Smoking on the street is prohibited here. | You can't smoke on the street here.
    ja: ここは路上喫煙禁止です。 | 路上での喫煙は禁止されています。 | ここでは路上でたばこを吸えません。
  - id: search-bag
    by: staff
    act: request
    en: May I check your belongings? | Can I look through your things?
    ja: 所持品を確認してもよろしいですか。 | 持ち物を見せてもらえますか。 | 所持品検査にご協力ください。 | 持ち物を確認させてください。
    answers: [basics.go-ahead, no-consent]
  - id: no-consent
    by: visitor
    act: answer
    en: I don't consent to a search. | I don't agree to be searched. | I refuse the search. | I don't want you to search my things.
    ja: 所持品検査には同意しません。 | 持ち物の検査はお断りします。
  - id: why-stopped
    by: visitor
    act: ask
    en: Why have I been stopped? | Why did you stop me? | Why are you stopping me? | What did you stop me for?
    ja: なぜ止められたのですか。 | どうして私を呼び止めたのですか。
    answers: [routine-check]
  - id: routine-check
    by: staff
    act: answer
    en: This is a routine police check. | It's just routine questioning.
    ja: 通常の職務質問です。 | 職務質問です。 | 通常の警察の確認です。 | 職務質問をしています。
  - id: free-question
    by: visitor
    act: ask
    en: Am I free to go? | Can I go now? | May I leave now? | Am I allowed to leave?
    ja: もう行ってもいいですか。 | もう帰ってもいいですか。
    answers: [free-to-go, cannot-leave, basics.yes, basics.no]
  - id: free-to-go
    by: staff
    act: answer
    en: You're free to go. | You may leave now.
    ja: もうお帰りいただいて結構です。 | もう行っていいですよ。 | 帰っていただいて大丈夫です。 | もう帰ってもいいです。 | もう帰っていいですよ。
  - id: cannot-leave
    by: staff
    act: answer
    en: You can't leave yet. | You're not free to go yet.
    ja: まだお帰りいただけません。 | まだ帰ってはいけません。 | まだ帰っていただくことはできません。
- task: stopped
  subtask: rights
  title: {ja: 権利, en: Your rights}
  phrases:
  - id: am-i-arrested
    by: visitor
    act: ask
    en: Am I under arrest? | Am I being arrested? | Are you arresting me? | Have I been arrested?
    ja: 私は逮捕されているのですか。 | これは逮捕ですか。
    answers: [under-arrest, not-arrested, basics.yes, basics.no]
  - id: under-arrest
    by: staff
    act: inform
    en: You are under arrest. | I'm arresting you.
    ja: あなたを逮捕します。 | 逮捕します。 | あなたは逮捕されています。 | これは逮捕です。
  - id: not-arrested
    by: staff
    act: answer
    en: You are not under arrest. | This isn't an arrest.
    ja: あなたは逮捕されていません。 | 逮捕ではありません。 | 逮捕するわけではありません。 | これは逮捕ではないです。
  - id: want-lawyer
    by: visitor
    act: request
    en: I want to speak to a lawyer. | I want a lawyer. | Please call a lawyer. | I need an attorney. | I'd like a solicitor.
    ja: 弁護士と話をさせてください。 | 弁護士を呼んでください。
    answers: [basics.certainly]
  - id: want-interpreter
    by: visitor
    act: request
    en: I want an interpreter present for the questioning. | I need an interpreter for this interview. | I'd like an interpreter while I'm questioned.
    ja: 事情聴取には通訳をつけてください。 | 取り調べには通訳をつけてください。
    answers: [basics.certainly]
  - id: need-interpreter
    by: visitor
    act: request
    en: I need an interpreter. | Can I have an interpreter? | Please get me an interpreter. | I need a translator. | Can you call an interpreter?
    ja: 通訳をお願いします。 | 通訳を呼んでください。
    answers: [will-call-interpreter, basics.not-possible]
  - id: will-call-interpreter
    by: staff
    act: answer
    en: I'll call an interpreter. | We'll get an interpreter.
    ja: 通訳を呼びます。 | 通訳を手配します。 | 通訳の者をお呼びします。
  - id: contact-embassy
    by: visitor
    act: request
    en: Please contact my country's embassy. | Please call my embassy. | I want my embassy to be told. | Can you notify my embassy?
    ja: 私の国の大使館に連絡してください。 | 大使館に知らせてください。
    answers: [basics.certainly]
  - id: want-contact-embassy
    by: visitor
    act: request
    en: I want to contact my embassy. | I'd like to call my embassy. | Can I contact my embassy? | I need to speak to my embassy.
    ja: 自分の国の大使館に連絡したいです。 | 大使館に連絡させてください。
    answers: [basics.certainly]
  - id: contact-the-embassy
    by: either
    act: request
    en: Please contact the embassy. | Get in touch with the embassy.
    ja: 大使館に連絡してください。 | 大使館にお問い合わせください。 | 大使館にご連絡ください。
  - id: wont-sign
    by: visitor
    act: inform
    en: I won't sign anything I can't understand. | I'm not signing what I don't understand. | I refuse to sign something I don't understand. | I won't sign a document I don't understand.
    ja: 内容が分からないものには署名しません。 | 理解できない書類にはサインしません。
