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
  - id: stolen
    by: visitor
    act: inform
    en: Someone stole my <belonging>. | My <belonging> was stolen. | My <belonging> has been stolen. | I had my <belonging> stolen. | My <belonging> were stolen. | My <belonging> got stolen. | Someone has stolen my <belonging>.
    ja: <belonging>を盗まれました。 | <belonging>をとられました。
  - id: pickpocketed
    by: visitor
    act: inform
    en: I was pickpocketed. | I've been pickpocketed. | Someone picked my pocket. | A pickpocket stole from me.
    ja: すりに遭いました。 | すりの被害に遭いました。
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
    en: A bar charged me an outrageous amount. | I was ripped off at a bar. | A bar massively overcharged me. | I got an outrageous bill at a bar.
    ja: バーで法外な料金を請求されました。 | バーでぼったくられました。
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
- task: report
  subtask: details
  title: {ja: 状況の確認, en: The details}
  phrases:
  - id: what-stolen
    by: staff
    act: ask
    en: What was stolen? | What did they take?
    ja: 何を盗まれましたか。 | 盗まれたものは何ですか。 | 何をとられましたか。 | 被害品は何ですか。
    answers: [stolen, amount-stolen]
  - id: when-happened
    by: staff
    act: ask
    en: When did it happen? | When did this take place?
    ja: それはいつ起きましたか。 | それはいつ頃のことですか。 | 発生したのはいつですか。
    answers: [happened-at, happened-ago, basics.just-time, basics.just-date]
  - id: happened-at
    by: visitor
    act: answer
    en: It happened at around <time>. | It took place around <time>. | It happened about <time>. | That happened at roughly <time>.
    ja: <time>頃に起きました。 | <time>頃のことです。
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
  - id: describe
    by: staff
    act: ask
    en: What did the person look like? | Can you describe the person?
    ja: その人はどんな外見でしたか。 | どんな人でしたか。 | 相手の特徴を教えてください。 | その人の見た目を教えてください。
    answers: [was-man, was-woman, wore-color, didnt-see]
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
  - id: ran-that-way
    by: visitor
    act: inform
    en: The person ran off that way. | They ran off in that direction. | They ran that way.
    ja: あちらへ逃げました。 | あっちに走って逃げました。
  - id: check-cameras
    by: visitor
    act: request
    en: Could you check the security cameras? | Can you look at the CCTV? | Please check the camera footage. | Can you check the surveillance video?
    ja: 防犯カメラを確認していただけますか。 | 防犯カメラの映像を見てください。
    answers: [basics.certainly, basics.not-possible]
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
    en: I'd like to file a crime report. | I want to file a police report. | I need to make a police report. | Can I file a police report?
    ja: 被害届を出したいです。 | 被害届の提出をお願いします。
    answers: [basics.certainly, come-to-station]
  - id: proof-for-insurance
    by: visitor
    act: request
    en: I need proof of the police report for my insurance. | Can I get proof of the report for my insurer? | My insurance company needs proof that I reported it. | I need a police certificate for an insurance claim.
    ja: 保険の請求のため、警察に届け出た証明が必要です。 | 保険用に届出の証明書をください。
    answers: [report-number, basics.certainly, basics.not-possible]
  - id: report-number
    by: staff
    act: inform
    en: Your police report number is <code>. | The case number is <code>.
    ja: 届出の受理番号は<code>です。 | 被害届の受理番号は<code>です。 | 被害届の番号は<code>になります。 | 届出番号は<code>です。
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
- task: accident
  subtask: traffic
  title: {ja: 交通事故, en: Traffic accidents}
  phrases:
  - id: traffic-accident
    by: visitor
    act: inform
    en: There's been a traffic accident. | There's been a road accident. | There was a traffic accident. | I'm reporting a traffic accident.
    ja: 交通事故がありました。 | 交通事故です。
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
  - id: contact-embassy
    by: visitor
    act: request
    en: Please contact my country's embassy. | Please call my embassy. | I want my embassy to be told. | Can you notify my embassy?
    ja: 私の国の大使館に連絡してください。 | 大使館に知らせてください。
    answers: [basics.certainly]
  - id: wont-sign
    by: visitor
    act: inform
    en: I won't sign anything I can't understand. | I'm not signing what I don't understand. | I refuse to sign something I don't understand. | I won't sign a document I don't understand.
    ja: 内容が分からないものには署名しません。 | 理解できない書類にはサインしません。
