# Model-written.
version: 1
scene: emergency
title: {ja: 緊急・地震, en: Emergencies and earthquakes}
sections:
- task: help
  subtask: calling
  title: {ja: 助けを呼ぶ, en: Calling for help}
  phrases:
  - id: help
    by: visitor
    act: request
    en: Help! | Help me! | Somebody help! | Please, someone help!
    ja: 助けてください！ | 助けて！ | 誰か助けて！
    answers: [help-coming, what-emergency]
  - id: danger
    by: either
    act: request
    en: Look out! | Danger!
    ja: 危ない！ | 危ないですよ！
  - id: doctor-now
    by: visitor
    act: request
    en: I need a doctor right now. | I need a doctor immediately. | I need a doctor urgently. | Get a doctor right away!
    ja: 今すぐ医者が必要です。 | すぐに医者を呼んでください。
    answers: [calling-ambulance, ambulance-offer]
  - id: call-doctor
    by: visitor
    act: request
    en: Please call a doctor. | Get a doctor! | Can you call a doctor?
    ja: 医者を呼んでください。 | お医者さんを呼んでください。
    answers: [basics.certainly, ambulance-offer]
  - id: where-should-i-go
    by: visitor
    act: ask
    en: Where should I go? | Where do I go? | Where do we need to go?
    ja: どこに行けばいいですか。 | どちらへ行けばいいですか。
    answers: [basics.over-there, basics.this-way, basics.straight-ahead]
  - id: its-emergency
    by: either
    act: inform
    en: This is an emergency. | It's an emergency. | We have an emergency. | There's an emergency.
    ja: 緊急事態です。 | 緊急です。 | 非常事態です。 | 緊急の事態が起きました。
  - id: what-emergency
    by: staff
    act: ask
    en: Is it a fire or a medical emergency? | Fire or ambulance?
    ja: 火事ですか、救急ですか。 | 救急ですか、火事ですか。 | 火災ですか、救急ですか。 | 消防ですか、救急ですか。
    answers: [fire, call-ambulance]
  - id: call-ambulance
    by: either
    act: request
    en: Please call an ambulance. | Call an ambulance! | I need an ambulance. | Get an ambulance! | We need an ambulance. | Can you call an ambulance? | Could you call an ambulance? | Somebody call an ambulance!
    ja: 救急車を呼んでください。 | 救急車をお願いします。 | 救急車を呼んで！ | 誰か救急車を呼んでください。
    answers: [calling-ambulance, ambulance-coming]
  - id: ambulance-now
    by: visitor
    act: request
    en: Please call an ambulance right away. | We need an ambulance right away! | Call an ambulance now! | Call an ambulance, quickly! | I need an ambulance immediately.
    ja: すぐに救急車を呼んでください。 | 早く救急車を呼んでください。
    answers: [calling-ambulance]
  - id: call-119
    by: either
    act: request
    en: Please call 119. | Somebody call 119! | Dial 119!
    ja: 119番に電話してください。 | 119番通報してください。
  - id: call-fire
    by: either
    act: request
    en: Please call the fire department. | Call the fire brigade! | Get the fire department! | We need the fire service.
    ja: 消防を呼んでください。 | 消防に通報してください。 | 消防車を呼んでください。 | 消防車を呼んで！
    answers: [help-coming, basics.certainly]
  - id: ambulance-offer
    by: staff
    act: offer
    en: Shall I call an ambulance? | Do you need an ambulance?
    ja: 救急車を呼びましょうか。 | 救急車を呼びますか。 | 救急車は必要ですか。 | 救急車をお呼びしましょうか。
    answers: [call-ambulance, no-ambulance, basics.yes-please]
  - id: no-ambulance
    by: visitor
    act: answer
    en: I don't need an ambulance. | No ambulance, please. | There's no need for an ambulance. | Don't call an ambulance.
    ja: 救急車は必要ありません。 | 救急車は呼ばなくていいです。
  - id: calling-ambulance
    by: staff
    act: inform
    en: I'm calling an ambulance now. | I'll call an ambulance right away.
    ja: 今すぐ救急車を呼びます。 | 救急車を呼びます。 | すぐに救急車を手配します。 | ただいま救急車をお呼びします。
  - id: called-ambulance
    by: staff
    act: inform
    en: I've called an ambulance. | An ambulance has been called.
    ja: 救急車を呼びました。 | 救急車を手配しました。 | もう救急車を呼んであります。
  - id: ambulance-soon
    by: staff
    act: inform
    en: The ambulance will be here soon. | An ambulance is coming right away.
    ja: 救急車がまもなく到着します。 | 救急車がすぐに来ます。 | もうすぐ救急車が来ます。
  - id: taking-to-hospital
    by: staff
    act: inform
    en: We're taking the patient to the hospital. | We'll transport the patient to a hospital.
    ja: 病院に搬送します。 | 病院に運びます。 | これから病院へ搬送します。
  - id: ambulance-coming
    by: staff
    act: inform
    en: An ambulance is on its way. | The ambulance is coming.
    ja: 救急車がこちらに向かっています。 | 救急車が来ます。 | 救急車が向かっています。 | 今、救急車が来るところです。
  - id: ambulance-question
    by: visitor
    act: ask
    en: Is an ambulance coming? | Is the ambulance on its way? | Is the ambulance coming?
    ja: 救急車は来ますか。 | 救急車は向かっていますか。
    answers: [ambulance-coming, ambulance-minutes]
  - id: ambulance-when
    by: visitor
    act: ask
    en: How long until the ambulance arrives? | When will the ambulance get here? | How long will the ambulance take?
    ja: 救急車はあとどのくらいで来ますか。 | 救急車はいつ来ますか。
    answers: [ambulance-minutes, ambulance-soon]
  - id: stay-on-line
    by: staff
    act: request
    en: Please don't hang up. | Don't put the phone down.
    ja: 電話を切らないでください。 | 電話は切らないでください。
  - id: what-can-see
    by: staff
    act: ask
    en: What can you see nearby? | What's around you?
    ja: 近くに何が見えますか。 | 周りに何がありますか。
    answers: [directions.near-facility, dont-know-where]
  - id: ambulance-minutes
    by: staff
    act: inform
    en: The ambulance will be here in about <minutes>. | The ambulance is about <minutes> away.
    ja: 救急車は<minutes>ほどで到着します。 | あと<minutes>くらいで救急車が来ます。 | 救急車の到着まで約<minutes>です。 | <minutes>ほどで救急車が着きます。
  - id: help-coming
    by: staff
    act: inform
    en: Help is on the way. | Help is coming.
    ja: 助けがこちらに向かっています。 | 助けが来ます。 | 救助が向かっています。 | 今、助けが来ますからね。
  - id: dial-119
    by: staff
    act: inform
    en: For fire or an ambulance, call 119. | Dial 119 for the fire service or an ambulance.
    ja: 火事と救急は119番に電話してください。 | 消防と救急は119番です。 | 火事や救急のときは119番です。 | 救急車や消防車は119番で呼べます。
  - id: ride-along
    by: visitor
    act: ask
    en: Can I ride in the ambulance too? | Can I go with them in the ambulance? | May I come in the ambulance? | Can I go along in the ambulance?
    ja: 私も救急車に乗れますか。 | 救急車に同乗してもいいですか。
    answers: [basics.go-ahead, basics.not-possible, basics.yes, basics.no]
  - id: go-with
    by: visitor
    act: ask
    en: Can I go along too? | Can I go with him? | Can I go with her? | Can I come too? | Can I come with you?
    ja: 私も一緒に行ってもいいですか。 | 付き添ってもいいですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: contact-family
    by: visitor
    act: request
    en: Please contact my family. | Please call my family. | Can you let my family know? | Could you get in touch with my family?
    ja: 家族に連絡してください。 | 家族に知らせてください。
    answers: [basics.certainly]
  - id: where-are-you
    by: staff
    act: ask
    en: Where are you right now? | What is your current location?
    ja: 今どこにいますか。 | 今いる場所を教えてください。 | 今どちらにいらっしゃいますか。
    answers: [basics.just-room, basics.just-floor, basics.just-place, basics.dont-know]
  - id: dont-know-where
    by: visitor
    act: answer
    en: I don't know where I am. | I'm not sure where we are. | I have no idea where I am.
    ja: ここがどこか分かりません。 | 自分がどこにいるか分かりません。
  - id: which-hospital
    by: visitor
    act: ask
    en: Which hospital is the ambulance going to? | Which hospital are they being taken to? | What hospital are you taking them to? | Which hospital will they take the patient to? | Which hospital are you taking him to? | Which hospital are you taking her to?
    ja: どの病院に搬送されますか。 | 搬送先の病院はどこですか。
    answers: [finding-hospital, basics.dont-know]
  - id: finding-hospital
    by: staff
    act: answer
    en: We're looking for a hospital that can take the patient. | We're finding a hospital to take the patient to.
    ja: 受け入れ先の病院を探しています。 | 搬送先を探しています。 | 今、受け入れてくれる病院を探しています。 | 搬送できる病院を確認中です。
- task: medical
  subtask: what-is-wrong
  title: {ja: 急病・けが, en: Sudden illness and injury}
  critical: true
  phrases:
  - id: collapsed
    by: either
    act: inform
    en: Someone has collapsed. | A person has collapsed. | Somebody's collapsed. | There's someone collapsed on the ground.
    ja: 人が倒れています。 | 人が倒れました。 | 倒れている人がいます。 | 誰かが倒れました。
  - id: friend-collapsed
    by: visitor
    act: inform
    en: My friend has collapsed. | My friend collapsed. | My friend just collapsed.
    ja: 友人が倒れました。 | 友達が倒れました。
    answers: [conscious-question, calling-ambulance]
  - id: husband-collapsed
    by: visitor
    act: inform
    en: My husband has collapsed. | My husband collapsed.
    ja: 夫が倒れました。 | 主人が倒れました。
    answers: [conscious-question, calling-ambulance]
  - id: wife-collapsed
    by: visitor
    act: inform
    en: My wife has collapsed. | My wife collapsed.
    ja: 妻が倒れました。 | 家内が倒れました。
    answers: [conscious-question, calling-ambulance]
  - id: someone-injured
    by: either
    act: inform
    en: Someone is injured. | Somebody's hurt. | There's an injured person. | Someone has been hurt.
    ja: けが人がいます。 | けがをしている人がいます。 | 人がけがをしています。 | 負傷者がいます。
  - id: conscious-question
    by: staff
    act: ask
    en: Is the person conscious? | Are they conscious?
    ja: その方に意識はありますか。 | 意識はありますか。 | 意識はある状態ですか。 | ご本人の意識はありますか。 | 意識はありますでしょうか。
    answers: [conscious, unconscious, basics.yes, basics.no]
  - id: conscious
    by: visitor
    act: answer
    en: The person is conscious. | He's conscious. | She's conscious. | They're conscious.
    ja: その人は意識があります。 | 意識がある状態です。 | 意識はあります。
  - id: unconscious
    by: visitor
    act: inform
    en: The person is unconscious. | He's unconscious. | She's unconscious. | They're unconscious. | They're not conscious.
    ja: その人は意識がありません。 | 意識を失っています。 | 意識がありません。
  - id: not-responding
    by: visitor
    act: inform
    en: The person isn't responding. | He's not responding. | She's not responding. | He's unresponsive. | She's unresponsive.
    ja: その人は反応がありません。 | 呼びかけに反応しません。
  - id: hit-their-head
    by: visitor
    act: inform
    en: The person hit their head. | He hit his head. | She hit her head.
    ja: その人は頭を打ちました。 | その人は頭をぶつけました。
  - id: fell-down-stairs
    by: visitor
    act: inform
    en: The person fell down the stairs. | He fell down the stairs. | She fell down the stairs.
    ja: その人は階段から落ちました。 | その人は階段から転落しました。
  - id: child-swallowed
    by: visitor
    act: inform
    en: My child swallowed something. | My kid has swallowed something.
    ja: 子どもが何かを飲み込みました。 | 子どもが誤飲しました。
  - id: drowning
    by: visitor
    act: inform
    en: Someone is drowning! | There's a person drowning!
    ja: 人が溺れています！ | 溺れている人がいます。
  - id: going-to-faint
    by: visitor
    act: inform
    en: I'm going to faint. | I feel like I'm going to pass out. | I feel faint.
    ja: 気を失いそうです。 | 気絶しそうです。
  - id: patient-age
    by: staff
    act: ask
    en: How old is the patient? | What is the patient's age?
    ja: 患者さんは何歳ですか。 | 患者さんの年齢を教えてください。
    answers: [basics.just-age]
  - id: family-question
    by: staff
    act: ask
    en: Are you a family member? | Are you a relative?
    ja: ご家族の方ですか。 | ご家族ですか。
    answers: [basics.yes, basics.no]
  - id: say-name
    by: staff
    act: ask
    en: Are you able to say your name? | Can you manage to say your name?
    ja: お名前を言えますか。 | 自分の名前は言えますか。
    answers: [basics.my-name-is]
  - id: stretcher
    by: staff
    act: inform
    en: We're going to use a stretcher. | We'll move the patient onto a stretcher.
    ja: 担架に乗せます。 | ストレッチャーに乗せます。
  - id: breathing-question
    by: staff
    act: ask
    en: Is the person breathing? | Are they breathing?
    ja: その方は呼吸をしていますか。 | 息はしていますか。 | 呼吸はありますか。 | 呼吸していますか。
    answers: [breathing, not-breathing, basics.yes, basics.no]
  - id: breathing
    by: visitor
    act: answer
    en: The person is breathing. | He's breathing. | She's breathing. | They're breathing.
    ja: その人は呼吸をしています。 | 息はあります。 | 呼吸はしています。
  - id: not-breathing
    by: visitor
    act: inform
    en: The person is not breathing. | He's not breathing. | She's not breathing. | They're not breathing. | They've stopped breathing. | He isn't breathing.
    ja: その人は呼吸をしていません。 | 息をしていません。 | 呼吸をしていません。
  - id: wife-not-breathing
    by: visitor
    act: inform
    en: My wife is not breathing. | My wife has stopped breathing.
    ja: 妻が息をしていません。 | 妻が呼吸をしていません。
  - id: husband-not-breathing
    by: visitor
    act: inform
    en: My husband is not breathing. | My husband has stopped breathing.
    ja: 夫が息をしていません。 | 夫が呼吸をしていません。
  - id: child-not-breathing
    by: visitor
    act: inform
    en: My child is not breathing. | My child has stopped breathing.
    ja: 子どもが息をしていません。 | 子どもが呼吸をしていません。
  - id: cant-breathe
    by: visitor
    act: inform
    en: I can't breathe. | I'm unable to breathe. | I can't get any air. | I can't get air in.
    ja: 息ができません。 | 呼吸ができません。
  - id: hard-to-breathe
    by: visitor
    act: inform
    en: I'm having trouble breathing. | It's hard to breathe. | I'm short of breath. | I have difficulty breathing. | I have trouble breathing. | I'm having difficulty breathing. | I can't breathe properly. | I can't breathe well.
    ja: 息が苦しいです。 | 息苦しいです。
  - id: heart-attack
    by: visitor
    act: inform
    en: I think it's a heart attack. | It looks like a heart attack. | It seems to be a heart attack. | I think this is a heart attack.
    ja: 心臓発作だと思います。 | 心臓発作のようです。
  - id: stroke
    by: visitor
    act: inform
    en: I think it's a stroke. | It looks like a stroke. | It seems to be a stroke. | I think this is a stroke.
    ja: 脳卒中だと思います。 | 脳卒中のようです。
  - id: seizure
    by: visitor
    act: inform
    en: Someone is having a seizure. | He's having a seizure. | She's having a seizure. | They're having convulsions.
    ja: けいれんを起こしている人がいます。 | けいれんしています。
  - id: choking
    by: visitor
    act: inform
    en: Someone is choking. | He's choking. | She's choking. | They're choking on something.
    ja: のどに物を詰まらせている人がいます。 | 人がのどを詰まらせています。
  - id: anaphylaxis
    by: visitor
    act: inform
    en: It's anaphylaxis. | This is anaphylaxis. | It's an anaphylactic reaction. | This is an anaphylactic reaction.
    ja: アナフィラキシーです。 | アナフィラキシーを起こしています。
  - id: bleeding
    by: visitor
    act: inform
    en: The bleeding won't stop. | I can't stop the bleeding. | It won't stop bleeding. | It keeps bleeding.
    ja: 血が止まりません。 | 出血が止まりません。
  - id: is-bleeding
    by: visitor
    act: inform
    en: There is bleeding. | He's bleeding. | She's bleeding. | I'm bleeding. | It's bleeding.
    ja: 出血しています。 | 血が出ています。
  - id: bleeding-heavily
    by: visitor
    act: inform
    en: There is heavy bleeding. | He's bleeding a lot. | She's bleeding a lot. | It's bleeding badly. | I'm bleeding a lot. | There's a lot of blood.
    ja: ひどく出血しています。 | 血がたくさん出ています。
  - id: heatstroke
    by: either
    act: inform
    en: It may be heatstroke. | It might be heatstroke. | It could be heatstroke. | Maybe it's heatstroke.
    ja: 熱中症かもしれません。 | 熱中症の可能性があります。 | 熱中症の疑いがあります。 | もしかすると熱中症です。
  - id: hurt-question
    by: staff
    act: ask
    en: Are you injured? | Are you hurt?
    ja: おけがはありますか。 | けがをしていますか。 | けがはありますか。 | おけがをされていますか。
    answers: [im-injured, not-injured, basics.yes, basics.no]
  - id: not-hurt-check
    by: staff
    act: ask
    en: You're not injured, are you? | You aren't hurt, are you?
    ja: おけがはありませんか。 | けがはないですか。 | けがはしていませんか。
    answers: [im-injured, not-injured]
  - id: im-injured
    by: visitor
    act: answer
    en: I'm injured. | I'm hurt. | I've been injured. | I got hurt.
    ja: けがをしています。 | けがをしました。
  - id: not-injured
    by: visitor
    act: answer
    en: I'm not injured. | I'm not hurt. | I'm unhurt. | I have no injuries.
    ja: けがはありません。 | けがはしていません。
  - id: walk-question
    by: staff
    act: ask
    en: Can you walk? | Are you able to walk?
    ja: 歩けますか。 | 歩くことはできますか。 | 歩けそうですか。 | 歩くことができますか。
    answers: [can-walk, cant-walk, basics.yes, basics.no]
  - id: can-walk
    by: visitor
    act: answer
    en: I can walk. | I'm able to walk. | I can manage to walk.
    ja: 歩けます。 | 歩くことはできます。
  - id: cant-walk
    by: visitor
    act: answer
    en: I can't walk. | I'm unable to walk. | I'm not able to walk.
    ja: 歩けません。 | 歩くことができません。
  - id: cant-move
    by: visitor
    act: inform
    en: I can't move. | I'm unable to move. | I'm not able to move.
    ja: 動けません。 | 体が動きません。
- task: medical
  subtask: first-aid
  title: {ja: 応急手当, en: First aid}
  critical: true
  phrases:
  - id: bring-aed
    by: either
    act: request
    en: Please bring an AED. | Get a defibrillator! | Get the AED! | We need a defibrillator.
    ja: AEDを持ってきてください。 | AEDをお願いします。 | AEDを取ってきて。 | AEDが必要です。
    answers: [basics.certainly]
  - id: any-aed
    by: visitor
    act: ask
    en: Is there an AED? | Do you have an AED? | Is there a defibrillator?
    ja: AEDはありますか。 | AEDは置いてありますか。
    answers: [basics.over-there, basics.there-isnt]
  - id: where-aed
    by: visitor
    act: ask
    en: Where is the AED? | Where is the defibrillator? | Where can I find an AED?
    ja: AEDはどこですか。 | AEDはどこにありますか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: start-cpr
    by: either
    act: request
    en: Please start chest compressions. | Start chest compressions! | Do chest compressions. | Begin chest compressions.
    ja: 胸骨圧迫を始めてください。 | 心臓マッサージをしてください。 | 胸骨圧迫をお願いします。 | 心臓マッサージを始めて。
  - id: stand-clear
    by: staff
    act: request
    en: Stand clear of the person. | Get away from the patient.
    ja: その人から離れてください。 | 患者さんから離れてください。 | 倒れている人から離れて。
  - id: use-epipen
    by: visitor
    act: request
    en: Please use the EpiPen. | Inject the EpiPen. | Use the EpiPen! | Give the EpiPen injection.
    ja: エピペンを打ってください。 | エピペンを使ってください。
  - id: dont-move
    by: staff
    act: request
    en: Please don't move. | Stay still.
    ja: 動かないでください。 | じっとしていてください。 | そのまま動かないで。 | 体を動かさないでください。
  - id: dont-move-them
    by: staff
    act: request
    en: Please don't move the person. | Don't move him. | Don't move her.
    ja: その人を動かさないでください。 | けが人を動かさないでください。 | 患者さんを動かさないでください。
  - id: press-wound
    by: staff
    act: request
    en: Press firmly on the wound. | Put firm pressure on the wound.
    ja: 傷口を強く押さえてください。 | 傷をしっかり押さえてください。 | 傷口を強く圧迫してください。 | 傷口をぎゅっと押さえて。
- task: fire
  subtask: escaping
  title: {ja: 火事, en: Fire}
  phrases:
  - id: fire
    by: either
    act: inform
    en: There's a fire! | Fire! | A fire has broken out. | Something's on fire!
    ja: 火事です！ | 火事だ！ | 火災が発生しました。 | 火が出ています。
  - id: fire-on-floor
    by: either
    act: inform
    en: There's a fire on <floor>. | A fire has broken out on <floor>. | Fire on <floor>! | Something's on fire on <floor>.
    ja: <floor>で火事です。 | <floor>で火災が発生しました。 | <floor>から火が出ています。 | <floor>で出火しました。
  - id: smell-smoke
    by: visitor
    act: inform
    en: I smell smoke. | It smells of smoke. | There's a smell of smoke. | I can smell smoke.
    ja: 煙のにおいがします。 | 煙くさいです。
  - id: smoke-coming
    by: visitor
    act: inform
    en: There's smoke coming out. | I can see smoke. | There is smoke.
    ja: 煙が出ています。 | 煙が見えます。
  - id: fire-run
    by: staff
    act: request
    en: There's a fire. Get out! | Fire! Evacuate!
    ja: 火事です、逃げてください。 | 火事です。避難してください。
  - id: whats-going-on
    by: visitor
    act: ask
    en: What's going on? | What's happening? | What is happening here?
    ja: 何が起きているのですか。 | 何が起こっているんですか。
    answers: [drill, false-alarm]
  - id: smell-gas
    by: visitor
    act: inform
    en: I smell gas. | It smells of gas. | There's a smell of gas. | I can smell gas.
    ja: ガスのにおいがします。 | ガスくさいです。
  - id: alarm-question
    by: visitor
    act: ask
    en: What is that alarm? | Why is the alarm going off? | What does this alarm mean? | What's that alarm for?
    ja: あの警報は何ですか。 | なぜ警報が鳴っているのですか。
    answers: [fire, false-alarm, drill, early-warning]
  - id: false-alarm
    by: staff
    act: answer
    en: It was a false alarm. | The alarm went off by mistake.
    ja: 警報は誤報でした。 | 誤報です。 | 警報器の誤作動でした。 | 間違って警報が鳴りました。
  - id: drill
    by: staff
    act: answer
    en: This is a drill. | It's only a drill.
    ja: これは訓練です。 | 訓練です。 | ただいまのは訓練です。 | 訓練を行っています。 | これは訓練でございます。
  - id: not-drill
    by: staff
    act: inform
    en: This is not a drill. | This isn't a practice drill.
    ja: これは訓練ではありません。 | 訓練ではないです。 | 訓練ではございません。 | これは訓練じゃありません。
  - id: stay-low
    by: staff
    act: request
    en: Cover your mouth and nose and stay low. | Keep low and cover your nose and mouth.
    ja: 口と鼻を覆って、姿勢を低くしてください。 | 口と鼻を押さえて低い姿勢をとってください。 | 鼻と口をふさいで身を低くしてください。 | 姿勢を低くして口と鼻を覆ってください。
  - id: bring-extinguisher
    by: either
    act: request
    en: Please bring a fire extinguisher. | Get a fire extinguisher! | We need an extinguisher. | Bring the extinguisher!
    ja: 消火器を持ってきてください。 | 消火器をお願いします。 | 消火器を取ってきて。 | 消火器が必要です。
    answers: [basics.certainly]
  - id: fire-out
    by: staff
    act: inform
    en: The fire has been put out. | The fire is out.
    ja: 火は消し止められました。 | 火は消えました。 | 鎮火しました。 | 消火は完了しました。 | 火は消火されました。
- task: earthquake
  subtask: shaking
  title: {ja: 地震, en: During an earthquake}
  phrases:
  - id: earthquake
    by: either
    act: inform
    en: It's an earthquake! | Earthquake! | There's an earthquake. | We're having an earthquake.
    ja: 地震です！ | 地震だ！ | 地震が起きています。 | 地震が発生しました。
  - id: earthquake-question
    by: visitor
    act: ask
    en: Was that an earthquake? | Is this an earthquake? | Did we just have an earthquake? | Was there an earthquake just now? | Was that an earthquake just now?
    ja: 今のは地震ですか。 | 地震があったのですか。
    answers: [earthquake, basics.yes, basics.no]
  - id: early-warning
    by: staff
    act: inform
    en: This is an earthquake early warning. Strong shaking is coming. | Earthquake warning. Expect strong shaking.
    ja: 緊急地震速報です。強い揺れが来ます。 | 緊急地震速報です。強い揺れに警戒してください。 | 緊急地震速報が出ました。大きく揺れます。 | 地震速報です。強い揺れに備えてください。
  - id: stay-calm
    by: staff
    act: request
    en: Please stay calm. | Don't panic.
    ja: 落ち着いてください。 | 慌てないでください。 | 落ち着いて行動してください。 | どうか冷静にお願いします。
  - id: protect-head
    by: staff
    act: request
    en: Protect your head. | Cover your head.
    ja: 頭を守ってください。 | 頭を保護してください。 | 頭を覆ってください。 | 頭を守って。
  - id: under-table
    by: staff
    act: request
    en: Get under a table. | Take cover under a desk.
    ja: テーブルの下に入ってください。 | 机の下に隠れてください。 | 机の下にもぐってください。 | テーブルの下に身を隠してください。 | 机の下に入ってください。
  - id: away-from-windows
    by: staff
    act: request
    en: Stay away from the windows. | Move away from the windows.
    ja: 窓から離れてください。 | 窓に近づかないでください。 | 窓ガラスから離れてください。 | 窓のそばから離れて。
  - id: until-shaking-stops
    by: staff
    act: request
    en: Stay where you are until the shaking stops. | Don't move until the shaking stops.
    ja: 揺れが収まるまで、その場にいてください。 | 揺れが止まるまで動かないでください。 | 揺れが収まるまでその場で待ってください。 | 揺れている間はその場を動かないでください。
  - id: aftershocks
    by: staff
    act: inform
    en: There may be aftershocks. | Aftershocks are possible.
    ja: 余震が起きる可能性があります。 | 余震があるかもしれません。 | 余震のおそれがあります。 | 余震が来るかもしれません。
- task: earthquake
  subtask: tsunami
  title: {ja: 津波, en: Tsunami}
  phrases:
  - id: tsunami-question
    by: visitor
    act: ask
    en: Is there a risk of a tsunami? | Is a tsunami coming? | Will there be a tsunami? | Is there any tsunami danger?
    ja: 津波のおそれはありますか。 | 津波は来ますか。
    answers: [tsunami-warning, no-tsunami, high-ground, basics.dont-know, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: tsunami-warning
    by: staff
    act: inform
    en: A tsunami warning has been issued. | There is a tsunami warning.
    ja: 津波警報が出ています。 | 津波警報が発表されました。 | 津波警報です。 | 津波警報が発令されています。
  - id: tsunami-coming
    by: staff
    act: inform
    en: A tsunami is coming. | A tsunami is on its way.
    ja: 津波が来ます。 | 津波が来ています。 | 津波が迫っています。
  - id: no-tsunami
    by: staff
    act: answer
    en: There is no risk of a tsunami. | There's no tsunami danger.
    ja: 津波の心配はありません。 | 津波のおそれはありません。 | 津波の危険はありません。 | 津波の心配はございません。
  - id: high-ground
    by: staff
    act: request
    en: Get to high ground immediately. | Run to higher ground now.
    ja: 今すぐ高台に逃げてください。 | すぐに高いところへ避難してください。 | 直ちに高台へ避難してください。 | 今すぐ高いところに逃げて。
  - id: to-high-ground
    by: staff
    act: request
    en: Please get to high ground. | Evacuate to higher ground.
    ja: 高いところに逃げてください。 | 高台に避難してください。 | 高い場所へ避難してください。
  - id: away-from-water
    by: staff
    act: request
    en: Stay away from the sea and rivers. | Keep away from the coast and rivers.
    ja: 海や川に近づかないでください。 | 海岸や川から離れてください。 | 海や川には行かないでください。 | 川や海のそばに近寄らないでください。
- task: evacuation
  subtask: leaving
  title: {ja: 避難, en: Evacuating}
  phrases:
  - id: evacuate-question
    by: visitor
    act: ask
    en: Do we need to evacuate? | Should we evacuate? | Do I have to evacuate? | Is it necessary to evacuate?
    ja: 避難する必要はありますか。 | 避難したほうがいいですか。
    answers: [evacuate-now, no-evacuation, stay-inside, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: evacuate-now
    by: staff
    act: request
    en: Please evacuate immediately. | Evacuate now.
    ja: 直ちに避難してください。 | すぐに逃げてください。 | 今すぐ避難してください。 | 至急避難してください。 | すぐに避難してください。 | 早く逃げてください。 | 急いで避難してください。
  - id: evacuate
    by: staff
    act: request
    en: Please evacuate. | Evacuate, please.
    ja: 避難してください。 | 避難をお願いします。
  - id: evacuate-calmly
    by: staff
    act: request
    en: Please stay calm and evacuate. | Evacuate calmly.
    ja: 落ち着いて避難してください。 | 慌てずに避難してください。
  - id: dont-run
    by: staff
    act: request
    en: Please don't run. | No running.
    ja: 走らないでください。 | 走らずに歩いてください。
  - id: no-evacuation
    by: staff
    act: answer
    en: There's no need to evacuate. | You don't have to evacuate.
    ja: 避難の必要はありません。 | 避難しなくても大丈夫です。 | 避難は不要です。 | 避難する必要はございません。
  - id: stay-inside
    by: staff
    act: request
    en: Please stay inside the building. | Don't go outside.
    ja: 建物の中にいてください。 | 外に出ないでください。 | 屋内にとどまってください。 | 館内で待機してください。 | 建物の中で待機してください。
  - id: go-outside
    by: staff
    act: request
    en: Please get out of the building. | Leave the building.
    ja: 建物の外に出てください。 | 外へ避難してください。 | 屋外に出てください。 | 建物から出てください。 | 建物の外へ出てください。
  - id: where-evacuate
    by: visitor
    act: ask
    en: Where should we evacuate to? | Where do we evacuate? | Where should I go to be safe? | Where do we go for safety?
    ja: どこに避難すればいいですか。 | どこへ逃げればいいですか。
    answers: [evacuate-to-floor, shelter-school, high-ground, follow-staff]
  - id: evacuate-to-floor
    by: staff
    act: request
    en: Please evacuate to <floor>. | Go to <floor> for safety.
    ja: <floor>に避難してください。 | <floor>へ逃げてください。 | <floor>まで避難をお願いします。 | 避難先は<floor>です。
  - id: shelter-school
    by: staff
    act: answer
    en: The evacuation shelter is at a nearby school. | The shelter is a school near here.
    ja: 避難所は近くの学校です。 | 近くの学校が避難所です。 | 近くの学校が避難所になっています。 | 避難所は近所の学校にあります。
  - id: follow-staff
    by: staff
    act: request
    en: Please follow the staff's instructions. | Do as the staff tell you.
    ja: 係員の指示に従ってください。 | スタッフの指示に従ってください。 | 係の者の誘導に従ってください。 | 従業員の指示どおりにしてください。
  - id: no-elevator
    by: staff
    act: request
    en: Don't use the elevator. Take the stairs. | Use the stairs, not the lift.
    ja: エレベーターは使わず、階段を使ってください。 | エレベーターではなく階段をご利用ください。 | エレベーターに乗らないで階段で行ってください。 | エレベーターは使わないで、階段でお願いします。
  - id: dont-use-elevator
    by: staff
    act: request
    en: Please don't use the elevator. | Do not take the elevator.
    ja: エレベーターは使わないでください。 | エレベーターに乗らないでください。 | エレベーターの使用はお控えください。
  - id: leave-luggage
    by: staff
    act: request
    en: Leave your luggage behind and evacuate. | Evacuate without your bags.
    ja: 荷物は置いて避難してください。 | 荷物を持たずに逃げてください。 | お荷物は持たずに避難してください。 | 荷物は置いたまま逃げてください。
  - id: dont-go-back
    by: staff
    act: request
    en: Don't go back until we're sure it's safe. | Do not return until it's confirmed safe.
    ja: 安全が確認されるまで、戻らないでください。 | 安全が確認できるまで戻ってはいけません。 | 安全と分かるまで戻らないでください。 | 安全確認が済むまでは戻れません。
  - id: need-help-evacuating
    by: visitor
    act: request
    en: I need help evacuating. | Please help me evacuate. | I can't evacuate on my own.
    ja: 避難するのに手助けが必要です。 | 避難を手伝ってください。
    answers: [help-coming, basics.certainly]
  - id: everyone-here
    by: staff
    act: ask
    en: Is everyone in your group here? | Is your whole party here?
    ja: お連れの方は全員そろっていますか。 | 皆さんそろっていますか。 | お連れ様は全員いらっしゃいますか。 | お連れの方は全員いますか。
    answers: [all-here, still-inside, family-missing, basics.yes, basics.no]
  - id: all-here
    by: visitor
    act: answer
    en: Everyone is here. | We're all here. | Nobody is missing. | All of us are here.
    ja: 全員そろっています。 | 全員います。
  - id: still-inside
    by: visitor
    act: inform
    en: Someone is still inside. | There's still somebody in there. | There's a person still inside. | Somebody hasn't come out yet.
    ja: まだ中に人がいます。 | 中に人が残っています。
  - id: someone-trapped
    by: visitor
    act: inform
    en: Someone is trapped inside. | There's someone trapped in there. | Somebody is stuck inside.
    ja: 中に人が閉じ込められています。 | 誰かが中に閉じ込められています。
  - id: family-missing
    by: visitor
    act: inform
    en: I can't find my family. | My family is missing. | I don't know where my family is. | I've been separated from my family.
    ja: 家族が見つかりません。 | 家族とはぐれました。
  - id: trapped
    by: visitor
    act: inform
    en: I'm trapped. | We're trapped. | I'm stuck and can't get out. | I'm shut in.
    ja: 閉じ込められています。 | 閉じ込められて出られません。
  - id: stuck-elevator
    by: visitor
    act: inform
    en: I'm stuck in the elevator. | We're trapped in the lift. | I'm trapped in the elevator. | We're stuck in the elevator.
    ja: エレベーターに閉じ込められています。 | エレベーターから出られません。
- task: evacuation
  subtask: afterwards
  title: {ja: 台風・災害の後, en: Storms and the aftermath}
  phrases:
  - id: safe-question
    by: visitor
    act: ask
    en: Is it safe here? | Are we safe here? | Is this place safe? | Is it safe to stay here?
    ja: ここは安全ですか。 | ここにいても安全ですか。
    answers: [safe-here, dangerous-here, basics.dont-know, basics.yes, basics.no]
  - id: safe-outside
    by: visitor
    act: ask
    en: Is it safe to go outside? | Is it safe outside? | Is it safe to go out?
    ja: 外に出ても安全ですか。 | 外は安全ですか。
    answers: [stay-inside, basics.yes]
  - id: back-to-room
    by: visitor
    act: ask
    en: Can I go back to my room? | Can we return to our room?
    ja: 部屋に戻ってもいいですか。 | 部屋に戻れますか。
    answers: [basics.go-ahead, dont-go-back]
  - id: rain-warning
    by: staff
    act: inform
    en: A heavy rain warning has been issued. | There's a heavy rain warning.
    ja: 大雨警報が出ています。 | 大雨警報が発表されました。
  - id: power-back
    by: visitor
    act: ask
    en: When will the power come back? | When will the electricity be back on? | How long will the power be out?
    ja: 電気はいつ復旧しますか。 | 停電はいつ終わりますか。
    answers: [basics.dont-know]
  - id: blankets
    by: staff
    act: inform
    en: We're handing out blankets. | Blankets are being given out.
    ja: 毛布を配っています。 | 毛布をお配りしています。
  - id: safe-here
    by: staff
    act: answer
    en: It's safe here. | You're safe here.
    ja: ここは安全です。 | ここにいれば安全です。 | この場所は安全です。 | こちらは安全です。
  - id: dangerous-here
    by: staff
    act: inform
    en: It's dangerous here. | It isn't safe here.
    ja: ここは危険です。 | ここは危ないです。 | この場所は危険です。 | ここは安全ではありません。
  - id: typhoon
    by: staff
    act: inform
    en: A typhoon is approaching. | A typhoon is coming.
    ja: 台風が近づいています。 | 台風が来ています。 | 台風が接近中です。 | 台風が接近しています。
  - id: flood-risk
    by: staff
    act: inform
    en: There is a risk of flooding. | It may flood.
    ja: 洪水のおそれがあります。 | 浸水のおそれがあります。 | 洪水の危険があります。 | 浸水する可能性があります。 | 洪水の可能性があります。
  - id: warning-lifted
    by: staff
    act: inform
    en: The warning has been lifted. | The warning is over.
    ja: 警報は解除されました。 | 警報が解除になりました。 | 警報はもう解除されています。 | 警報解除です。
  - id: power-out
    by: either
    act: inform
    en: There's a power outage. | The power is out. | There's a power cut. | There's a blackout.
    ja: 停電しています。 | 停電です。 | 停電中です。 | 停電が発生しています。
  - id: water-off
    by: staff
    act: inform
    en: The water supply is cut off. | There's a water outage.
    ja: 断水しています。 | 断水中です。 | 水道が止まっています。 | 断水が発生しています。
  - id: supplies-question
    by: visitor
    act: ask
    en: Where can we get emergency food and water? | Where are they giving out food and water? | Where can I get relief food and water? | Where is food and water being handed out?
    ja: 非常用の水と食料はどこでもらえますか。 | 水と食べ物はどこで配っていますか。
    answers: [supplies-here, basics.over-there, basics.just-floor]
  - id: supplies-here
    by: staff
    act: inform
    en: We're handing out food and water here. | You can get food and water here.
    ja: こちらで水と食料を配っています。 | 水と食べ物はここでもらえます。 | ここで水と食料を配布しています。 | お水と食料はこちらでお配りしています。
