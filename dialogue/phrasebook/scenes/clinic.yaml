# Model-written.
version: 1
scene: clinic
title: {ja: 薬局・病院, en: Pharmacy and clinic}
sections:
- task: reception
  subtask: checking-in
  title: {ja: 受付, en: Reception}
  phrases:
  - id: see-doctor
    by: visitor
    act: request
    en: I'd like to see a doctor. | I need to see a doctor. | Can I see a doctor? | I want to be seen by a doctor. | I want to see a doctor.
    ja: 診察を受けたいのですが。 | 医者に診てもらいたいです。
    answers: [first-visit-question, appointment-question, fill-questionnaire, consultations-over]
  - id: see-doctor-day
    by: visitor
    act: ask
    en: Can I see a doctor <day>? | I'd like to see a doctor <day>. | Can the doctor see me <day>?
    ja: <day>診察を受けられますか。 | <day>診てもらえますか。
    answers: [basics.possible, basics.not-possible, consultations-over]
  - id: make-appointment
    by: visitor
    act: request
    en: I'd like to make an appointment. | Can I make an appointment? | Can I book an appointment? | I need an appointment.
    ja: 予約を入れたいのですが。 | 予約を入れていただけますか。
    answers: [basics.certainly, basics.not-possible]
  - id: walk-ins
    by: visitor
    act: ask
    en: Can I be seen without an appointment? | Can I see a doctor without an appointment?
    ja: 予約なしでも診てもらえますか。 | 予約がなくても受診できますか。
    answers: [basics.possible, basics.not-possible]
  - id: which-department
    by: staff
    act: ask
    en: Which department would you like to visit? | Which department do you need?
    ja: 何科を受診されますか。 | 何科をご希望ですか。 | どの診療科におかかりですか。
    answers: [basics.dont-know]
  - id: referral-question
    by: staff
    act: ask
    en: Do you have a referral letter? | Have you got a letter of referral?
    ja: 紹介状はお持ちですか。 | 紹介状はありますか。
    answers: [basics.yes, basics.no]
  - id: doctor-language
    by: visitor
    act: ask
    en: Is there a doctor who speaks <language>? | Do you have a doctor who speaks <language>? | Do any of the doctors speak <language>? | Can I see a doctor who speaks <language>?
    ja: <language>を話せる医師はいますか。 | <language>ができる先生はいますか。
    answers: [basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: female-doctor
    by: visitor
    act: request
    en: Could I see a female doctor? | I'd prefer a female doctor. | Can I have a woman doctor? | I'd like to see a female doctor.
    ja: 女性の医師に診ていただけますか。 | 女性の先生をお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: first-visit-question
    by: staff
    act: ask
    en: Is this your first visit to this clinic? | Are you a new patient?
    ja: 当院の受診は初めてですか。 | 初診ですか。 | こちらの病院は初めてですか。 | 当院は初めてでしょうか。 | 初めてのご来院ですか。 | ご来院は初めてですか。 | 受診は初めてですか。
    answers: [new-patient, basics.yes, basics.no]
  - id: new-patient
    by: visitor
    act: answer
    en: This is my first visit to this clinic. | I'm a new patient. | I haven't been to this clinic before. | It's my first time at this hospital. | It's my first time at this clinic.
    ja: こちらを受診するのは初めてです。 | 初診です。
  - id: appointment-question
    by: staff
    act: ask
    en: Do you have an appointment? | Did you make an appointment?
    ja: 診察のご予約はありますか。 | 診察の予約はされていますか。 | 受診のご予約はお済みですか。 | 診察は予約していますか。
    answers: [appointment-at, no-appointment, basics.yes, basics.no]
  - id: appointment-at
    by: visitor
    act: answer
    en: I have a doctor's appointment at <time>. | I have an appointment at <time>. | My appointment is at <time>. | I'm booked to see the doctor at <time>.
    ja: <time>に診察の予約をしています。 | <time>に受診の予約があります。
  - id: no-appointment
    by: visitor
    act: answer
    en: I don't have an appointment. | I haven't made an appointment. | No appointment. | I came without an appointment.
    ja: 診察の予約はしていません。 | 診察の予約はありません。
  - id: fill-questionnaire
    by: staff
    act: request
    en: Please fill in this medical questionnaire. | Please fill out this medical form.
    ja: こちらの問診票にご記入ください。 | 問診票を書いてください。 | 問診票の記入をお願いします。 | こちらの問診票にご記入いただけますか。
    answers: [basics.certainly]
  - id: fill-and-wait
    by: staff
    act: request
    en: Please fill in this medical questionnaire and wait. | Fill out the questionnaire and then wait.
    ja: こちらの問診票にご記入のうえ、お待ちください。 | こちらの問診票を書いてお待ちください。 | 問診票に記入してお待ちください。
  - id: wait-until-called
    by: staff
    act: request
    en: Please stay in the waiting room until we call your name. | Wait in the waiting room until you're called.
    ja: お名前をお呼びするまで、待合室でお待ちください。 | 呼ばれるまで待合室でお待ちください。 | お呼びしますので待合室でお待ちください。 | 名前を呼ぶまで待合室にいてください。
  - id: wait-for-name
    by: staff
    act: request
    en: Please wait until your name is called. | Wait until we call your name.
    ja: お名前をお呼びするまでお待ちください。 | 名前を呼ばれるまでお待ちください。 | お名前をお呼びしますのでお待ちください。
  - id: wait-in-room
    by: staff
    act: request
    en: Please wait in the waiting room. | Have a seat in the waiting room.
    ja: 待合室でお待ちください。 | 待合室で待っていてください。 | 待合室でおかけになってお待ちください。
  - id: date-of-birth
    by: staff
    act: ask
    en: What is your date of birth? | When were you born?
    ja: 生年月日を教えてください。 | 生年月日をお願いします。 | 生年月日はいつですか。 | 生年月日をお伺いできますか。
    answers: [basics.just-date]
  - id: wear-mask
    by: staff
    act: request
    en: Please wear a mask. | Please put on a mask.
    ja: マスクの着用をお願いします。 | マスクをつけてください。 | マスクをしてください。 | マスクをご着用ください。
    answers: [basics.certainly]
  - id: come-in
    by: staff
    act: request
    en: Please come into the consulting room. | Please go into the doctor's office.
    ja: 診察室へお入りください。 | 診察室へどうぞ。 | 診察室に入ってください。 | 診察室の中へどうぞ。
  - id: consultations-over
    by: staff
    act: inform
    en: The doctor has finished seeing patients for today. | Consultations are over for today.
    ja: 本日の診療は終了しました。 | 今日の診察は終わりました。 | 本日の診察は終了しております。 | 今日の診療はもう終わっています。
- task: reception
  subtask: insurance
  title: {ja: 保険と費用, en: Insurance and fees}
  critical: true
  phrases:
  - id: insurance-question
    by: staff
    act: ask
    en: Do you have Japanese health insurance? | Are you covered by Japanese health insurance?
    ja: 日本の健康保険に加入していますか。 | 日本の保険証はお持ちですか。 | 日本の健康保険はありますか。 | 日本の保険には入っていますか。
    answers: [travel-insurance, no-insurance, basics.yes, basics.no]
  - id: insurance-card
    by: staff
    act: ask
    en: Do you have an insurance card? | Have you got a health insurance card?
    ja: 保険証はお持ちですか。 | 保険証はありますか。 | 健康保険証を持っていますか。
    answers: [travel-insurance, no-insurance, basics.here-you-are]
  - id: show-insurance-card
    by: staff
    act: request
    en: May I see your insurance card? | Your insurance card, please.
    ja: 保険証をお願いします。 | 保険証を見せてください。 | 保険証をご提示ください。
    answers: [basics.here-you-are, no-insurance, travel-insurance]
  - id: any-insurance
    by: staff
    act: ask
    en: Do you have insurance? | Are you insured?
    ja: 保険には入っていますか。 | 保険に加入していますか。 | 保険には加入されていますか。
    answers: [travel-insurance, no-insurance]
  - id: travel-insurance-question
    by: staff
    act: ask
    en: Do you have travel insurance? | Are you covered by travel insurance?
    ja: 海外旅行保険には入っていますか。 | 旅行保険に加入していますか。 | 旅行保険はお持ちですか。
    answers: [travel-insurance, no-insurance]
  - id: accept-insurance
    by: visitor
    act: ask
    en: Do you accept travel insurance? | Can I use my travel insurance? | Do you take travel insurance?
    ja: 海外旅行保険は使えますか。 | 旅行保険は使えますか。
    answers: [claim-later, basics.possible]
  - id: travel-insurance
    by: visitor
    act: answer
    en: I have travel insurance. | I'm covered by travel insurance. | I've got travel insurance. | I have a travel insurance policy.
    ja: 海外旅行保険に入っています。 | 旅行保険があります。
  - id: no-insurance
    by: visitor
    act: answer
    en: I don't have insurance. | I have no insurance. | I'm not insured. | I'm uninsured.
    ja: 保険には入っていません。 | 保険はありません。
  - id: no-japanese-insurance
    by: visitor
    act: answer
    en: I don't have Japanese health insurance. | I don't have Japanese insurance.
    ja: 日本の健康保険には入っていません。 | 日本の保険証は持っていません。
  - id: pay-in-full
    by: staff
    act: inform
    en: You'll have to pay the full cost yourself. | You'll have to pay the full medical cost yourself. | The full cost of treatment is out of pocket.
    ja: 全額自己負担になります。 | 医療費は全額自己負担になります。 | 全額自費になります。 | 自費診療になります。 | 十割負担になります。 | 全額自己負担です。 | 全額ご負担いただきます。
  - id: claim-later
    by: staff
    act: request
    en: Please pay here and claim from your insurer later. | Pay first, then claim it back from your insurance.
    ja: こちらでお支払いの上、後で保険会社に請求してください。 | いったん支払って、後で保険会社に請求してください。 | 立て替えてから保険会社にご請求ください。 | 先にお支払いいただき、後日保険会社へご請求ください。 | こちらでお支払いの後、保険会社に請求してください。
  - id: fee-question
    by: visitor
    act: ask
    en: How much will the consultation cost? | How much is it to see the doctor? | What's the consultation fee? | How much does a doctor's visit cost?
    ja: 診察代はいくらかかりますか。 | 診察料はいくらですか。
    answers: [fee-about, basics.just-yen]
  - id: fee-about
    by: staff
    act: answer
    en: The consultation will cost about <yen>. | The doctor's fee is around <yen>.
    ja: 診察代は<yen>ほどかかります。 | 診察料は<yen>くらいです。 | 診察費はおよそ<yen>です。 | 診察代はだいたい<yen>になります。
  - id: certificate
    by: visitor
    act: request
    en: Could I have a medical certificate? | I need a medical certificate. | Can I get a doctor's note? | Could you write a medical certificate?
    ja: 診断書をいただけますか。 | 診断書を書いてください。
    answers: [basics.certainly, basics.not-possible]
  - id: certificate-for-insurance
    by: visitor
    act: request
    en: I need a medical certificate for my insurance. | Can I get a medical report for my insurance? | My insurance company needs a medical certificate.
    ja: 保険の請求に診断書が必要です。 | 保険会社に出す診断書をください。
    answers: [basics.certainly, basics.not-possible]
- task: symptoms
  subtask: pain
  title: {ja: 痛み, en: Pain}
  phrases:
  - id: what-symptoms
    by: staff
    act: ask
    en: What symptoms do you have? | What are your symptoms?
    ja: どのような症状がありますか。 | どんな症状ですか。 | 症状を教えてください。 | どういった症状でしょうか。
    answers: [body-hurts, fever, cough, sore-throat, nauseous, diarrhea, feel-unwell]
  - id: what-brings-you
    by: staff
    act: ask
    en: What brings you in today? | What seems to be the problem today?
    ja: 今日はどうされましたか。 | 本日はどうされましたか。 | 本日はどうなさいましたか。 | 今日はどうしましたか。
    answers: [feel-unwell, body-hurts, fever]
  - id: other-symptoms
    by: staff
    act: ask
    en: Do you have any other symptoms? | Any other symptoms?
    ja: ほかに症状はありますか。 | 他に症状はありますか。 | 他に気になる症状はありますか。 | 他の症状はございますか。
    answers: [cough, fever, nauseous, basics.thats-all]
  - id: where-hurts
    by: staff
    act: ask
    en: Where does it hurt? | Where is the pain?
    ja: どこが痛みますか。 | どこが痛いですか。 | 痛いのはどこですか。 | 痛むところを教えてください。
    answers: [body-hurts, hurts-here]
  - id: body-hurts
    by: visitor
    act: inform
    en: My <body> hurts. | I have a pain in my <body>. | My <body> is sore. | My <body> aches. | My <body> is hurting. | My <body> hurt. | I have pain in my <body>. | I've got a sore <body>. | I have <body> pain. | I've got <body> pain. | I'm having <body> pain. | I feel pain in my <body>. | My <body> is painful. | I have a sore <body>.
    ja: <body>が痛いです。 | <body>が痛みます。
  - id: body-hurts-badly
    by: visitor
    act: inform
    en: My <body> really hurts. | My <body> hurts a lot. | I have severe <body> pain. | I have a bad pain in my <body>. | I have terrible <body> pain.
    ja: <body>がひどく痛みます。 | <body>がとても痛いです。
  - id: hurts-here
    by: visitor
    act: answer
    en: It hurts here. | The pain is here. | This is where it hurts. | It's sore here.
    ja: ここが痛いです。 | ここが痛みます。
  - id: hurts-swallow
    by: visitor
    act: inform
    en: It hurts when I swallow. | It hurts to swallow. | Swallowing is painful.
    ja: 飲み込むと痛いです。 | 飲み込むときに痛みます。
  - id: hurts-walk
    by: visitor
    act: inform
    en: It hurts when I walk. | It hurts to walk. | Walking is painful.
    ja: 歩くと痛いです。 | 歩くときに痛みます。
  - id: hurts-move
    by: visitor
    act: inform
    en: It hurts when I move it. | It hurts to move it.
    ja: 動かすと痛いです。 | 動かすと痛みます。
  - id: hurts-breathe
    by: visitor
    act: inform
    en: It hurts when I breathe. | It hurts to breathe. | Breathing is painful.
    ja: 息をすると痛いです。 | 呼吸すると痛みます。
  - id: headache
    by: visitor
    act: inform
    en: I have a headache. | I've got a headache. | I've been having a headache. | I'm suffering from a headache.
    ja: 頭痛がします。 | 頭痛があります。
  - id: bad-headache
    by: visitor
    act: inform
    en: I have a bad headache. | I have a terrible headache. | I have a severe headache. | I've got a splitting headache. | I have a really bad headache.
    ja: ひどい頭痛がします。 | 頭痛がひどいです。
  - id: toothache
    by: visitor
    act: inform
    en: I have a toothache. | I've got toothache. | I have a tooth ache.
    ja: 歯が痛みます。 | 歯痛があります。
  - id: bad-stomachache
    by: visitor
    act: inform
    en: I have a bad stomachache. | I have a terrible stomachache. | I have a severe stomach ache. | I have a really bad stomach ache. | I have a really bad stomachache.
    ja: ひどい腹痛があります。 | 腹痛がひどいです。
  - id: stomachache
    by: visitor
    act: inform
    en: I have a stomachache. | I've got a tummy ache. | I have stomach pain. | I have abdominal pain. | I have a stomach ache.
    ja: 腹痛があります。 | 腹痛がします。
  - id: filling-out
    by: visitor
    act: inform
    en: A filling has come out of my tooth. | My filling fell out. | I've lost a filling. | My dental filling came out.
    ja: 歯の詰め物が取れました。 | 詰め物が外れました。
  - id: period-pain
    by: visitor
    act: inform
    en: I have period pain. | I have menstrual cramps. | I've got period cramps. | I'm having menstrual pain.
    ja: 生理痛があります。 | 生理痛です。
  - id: since-when
    by: staff
    act: ask
    en: When did the symptoms start? | How long have you had the symptoms?
    ja: 症状はいつからですか。 | いつから症状がありますか。 | いつ頃から具合が悪いですか。 | 症状が出たのはいつですか。 | いつからこの症状がありますか。
    answers: [for-days, for-hours, since-yesterday, since-morning, since-last-night]
  - id: since-when-short
    by: staff
    act: ask
    en: Since when? | When did it start?
    ja: いつからですか。 | いつ頃からですか。 | それはいつからですか。 | いつから続いていますか。
    answers: [since-yesterday, since-morning, since-last-night, days-ago]
  - id: days-ago
    by: visitor
    act: answer
    en: It started <days> ago. | Since <days> ago. | It began <days> ago.
    ja: 始まってから<days>になります。 | 始まって<days>たちます。
  - id: since-last-night
    by: visitor
    act: answer
    en: Since last night. | It started last night. | It began last night. | I've had it since last night.
    ja: 昨夜からです。 | 昨日の夜からです。
  - id: for-days
    by: visitor
    act: answer
    en: I've had these symptoms for <days>. | It's been going on for <days>. | I've been like this for <days>.
    ja: 症状が<days>続いています。 | <days>この状態です。
  - id: for-hours
    by: visitor
    act: answer
    en: It started <hours> ago. | The symptoms began <hours> ago. | It's been going on for <hours>. | I've had these symptoms for <hours>.
    ja: <hours>前に始まりました。 | <hours>前からです。
  - id: since-yesterday
    by: visitor
    act: answer
    en: Since yesterday. | It started yesterday. | I've had it since yesterday. | It began yesterday.
    ja: 昨日からです。 | 昨日始まりました。
  - id: since-morning
    by: visitor
    act: answer
    en: Since this morning. | It started this morning. | I've had it since this morning. | It began this morning.
    ja: 今朝からです。 | 今日の朝からです。
  - id: pain-scale
    by: staff
    act: ask
    en: On a scale of one to ten, how bad is the pain? | How bad is the pain out of ten?
    ja: 痛みは1から10でいうと、どのくらいですか。 | 痛みは10段階でどのくらいですか。 | 痛みの強さを10段階で教えてください。 | 一番強い痛みを10とすると、いくつですか。
    answers: [severe-pain, mild-pain, basics.just-number]
  - id: severe-pain
    by: visitor
    act: answer
    en: The pain is severe. | It hurts a lot. | It really hurts. | It's very painful.
    ja: ひどく痛みます。 | とても痛いです。
  - id: mild-pain
    by: visitor
    act: answer
    en: It hurts a little. | The pain is mild. | It's a bit sore. | It's slightly painful.
    ja: 少し痛みます。 | ちょっと痛いです。
  - id: press-hurts
    by: staff
    act: ask
    en: Does it hurt when I press here? | Is it painful if I press here?
    ja: ここを押すと痛いですか。 | 押すと痛みますか。 | ここは押すと痛いですか。 | 押したときに痛みはありますか。
    answers: [severe-pain, mild-pain, no-pain, basics.yes, basics.no]
  - id: what-pain
    by: staff
    act: ask
    en: What kind of pain is it? | What is the pain like?
    ja: どのような痛みですか。 | どんな痛みですか。 | どんなふうに痛みますか。
    answers: [sharp-pain, dull-pain, throbbing-pain]
  - id: sharp-pain
    by: visitor
    act: answer
    en: It's a sharp pain. | It's a stabbing pain. | The pain is sharp.
    ja: 鋭い痛みです。 | 刺すような痛みです。
  - id: dull-pain
    by: visitor
    act: answer
    en: It's a dull pain. | It's a dull ache. | The pain is dull.
    ja: 鈍い痛みです。 | 鈍痛です。
  - id: throbbing-pain
    by: visitor
    act: answer
    en: It's a throbbing pain. | It's throbbing. | It throbs.
    ja: ずきずき痛みます。 | ずきずきします。
  - id: does-it-hurt
    by: staff
    act: ask
    en: Does it hurt? | Are you in pain?
    ja: 痛みますか。 | 痛いですか。 | 痛みはありますか。
    answers: [severe-pain, mild-pain, no-pain]
  - id: body-hurts-question
    by: staff
    act: ask
    en: Does your <body> hurt? | Do you have pain in your <body>?
    ja: <body>は痛みますか。 | <body>は痛いですか。 | <body>の痛みはありますか。
    answers: [body-hurts, no-pain]
  - id: no-pain
    by: visitor
    act: answer
    en: It doesn't hurt. | There's no pain. | It's not painful. | I'm not in pain.
    ja: 痛くありません。 | 痛みはありません。
  - id: getting-worse
    by: visitor
    act: inform
    en: My symptoms are getting worse. | I'm feeling worse. | The symptoms have got worse.
    ja: 症状が悪くなってきています。 | 症状がひどくなっています。
  - id: getting-better
    by: visitor
    act: inform
    en: My symptoms are getting better. | I'm feeling better. | The symptoms have improved.
    ja: 症状がよくなってきています。 | 症状が軽くなってきています。
- task: symptoms
  subtask: illness
  title: {ja: 体調, en: Feeling ill}
  phrases:
  - id: feel-unwell
    by: visitor
    act: inform
    en: I don't feel well. | I feel unwell. | I'm feeling ill. | I'm not feeling well. | I'm not well. | I feel ill.
    ja: 具合が悪いです。 | 体調が悪いです。
  - id: feel-sick
    by: visitor
    act: inform
    en: I feel sick. | I'm feeling sick. | I've been feeling sick.
    ja: 気分が悪いです。 | 気持ちが悪いです。
  - id: upset-stomach
    by: visitor
    act: inform
    en: I have an upset stomach. | My stomach is upset. | I've got an upset tummy.
    ja: お腹の調子が悪いです。 | お腹を壊しました。
  - id: nosebleed
    by: visitor
    act: inform
    en: I have a nosebleed. | My nose is bleeding.
    ja: 鼻血が出ています。 | 鼻血が出ました。
  - id: palpitations
    by: visitor
    act: inform
    en: I'm having palpitations. | I have heart palpitations. | My heart is pounding.
    ja: 動悸がします。 | 動悸があります。
  - id: lightheaded
    by: visitor
    act: inform
    en: I feel lightheaded. | I feel light-headed. | I feel woozy.
    ja: ふらふらします。 | 頭がふらふらします。
  - id: breathless-question
    by: staff
    act: ask
    en: Are you short of breath? | Do you have trouble breathing?
    ja: 息苦しさはありますか。 | 息苦しいですか。 | 息切れはしますか。
    answers: [emergency.hard-to-breathe, basics.no]
  - id: dizzy-question
    by: staff
    act: ask
    en: Do you feel dizzy? | Are you dizzy?
    ja: めまいはしますか。 | めまいはありますか。
    answers: [dizzy, basics.no]
  - id: headache-question
    by: staff
    act: ask
    en: Do you have a headache? | Have you got a headache?
    ja: 頭痛はありますか。 | 頭痛はしますか。
    answers: [headache, basics.no]
  - id: sleeping-question
    by: staff
    act: ask
    en: Are you able to sleep at night? | Are you sleeping at night?
    ja: 夜は眠れていますか。 | 夜は眠れますか。
    answers: [cant-sleep, basics.yes]
  - id: fever-question
    by: staff
    act: ask
    en: Do you have a fever? | Are you running a temperature?
    ja: 熱はありますか。 | お熱はありますか。 | 発熱はありますか。 | 熱は出ていますか。
    answers: [fever, no-fever, basics.yes, basics.no]
  - id: fever
    by: visitor
    act: inform
    en: I have a fever. | I've got a temperature. | I'm running a fever. | I'm feverish. | I've got a fever.
    ja: 熱があります。 | 熱が出ています。
  - id: fever-since-yesterday
    by: visitor
    act: inform
    en: I've had a fever since yesterday. | My fever started yesterday.
    ja: 昨日から熱があります。 | 昨日から熱が出ています。
  - id: fever-days
    by: visitor
    act: inform
    en: I've had a fever for <days>. | My fever has lasted <days>.
    ja: 熱が<days>続いています。 | <days>熱が出ています。
  - id: diarrhea-days
    by: visitor
    act: inform
    en: I've had diarrhea for <days>. | My diarrhea has lasted <days>.
    ja: 下痢が<days>続いています。 | <days>下痢をしています。
  - id: cough-days
    by: visitor
    act: inform
    en: I've had a cough for <days>. | I've been coughing for <days>.
    ja: 咳が<days>続いています。 | <days>咳が出ています。
  - id: temperature-question
    by: staff
    act: ask
    en: What is your body temperature? | How high is your fever?
    ja: 体温は何度ですか。 | 熱は何度ですか。 | 熱は何度ありますか。 | 体温は何度でしたか。
    answers: [basics.just-number, basics.dont-know]
  - id: high-fever
    by: visitor
    act: inform
    en: I have a high fever. | I've got a high temperature. | I'm running a high fever.
    ja: 高い熱があります。 | 高熱が出ています。
  - id: no-fever
    by: visitor
    act: answer
    en: I don't have a fever. | No fever. | I haven't got a temperature. | I have no fever.
    ja: 熱はありません。 | 熱はないです。
  - id: child-fever
    by: visitor
    act: inform
    en: My child has a fever. | My kid has a temperature. | My child is running a fever. | Our child has got a fever.
    ja: 子どもが熱を出しています。 | 子どもに熱があります。
  - id: son-fever
    by: visitor
    act: inform
    en: My son has a fever. | My son has a temperature. | My son is running a fever.
    ja: 息子が熱を出しています。 | 息子に熱があります。
  - id: daughter-fever
    by: visitor
    act: inform
    en: My daughter has a fever. | My daughter has a temperature. | My daughter is running a fever.
    ja: 娘が熱を出しています。 | 娘に熱があります。
  - id: child-unwell
    by: visitor
    act: inform
    en: My child is sick. | My child isn't feeling well. | My kid is unwell. | My child is ill.
    ja: 子どもの具合が悪いです。 | 子どもが体調を崩しています。
  - id: cough-question
    by: staff
    act: ask
    en: Do you have a cough? | Have you been coughing?
    ja: 咳は出ますか。 | 咳はありますか。 | 咳は出ていますか。 | 咳の症状はありますか。
    answers: [cough, basics.yes, basics.no]
  - id: cough
    by: visitor
    act: inform
    en: I have a cough. | I've been coughing. | I've got a cough. | I keep coughing. | I've had a cough.
    ja: 咳が出ます。 | 咳があります。
  - id: bad-cough
    by: visitor
    act: inform
    en: I have a bad cough. | I have a terrible cough.
    ja: 咳がひどいです。 | ひどい咳が出ます。
  - id: fever-and-cough
    by: visitor
    act: inform
    en: I have a fever and a cough. | I have a cough and a fever.
    ja: 熱と咳があります。 | 熱があって咳も出ます。
  - id: fever-and-throat
    by: visitor
    act: inform
    en: I have a fever and a sore throat. | I have a sore throat and a fever.
    ja: 熱があって、のどが痛いです。 | 熱とのどの痛みがあります。
  - id: fever-and-headache
    by: visitor
    act: inform
    en: I have a fever and a headache. | I have a headache and a fever.
    ja: 熱と頭痛があります。 | 熱があって頭が痛いです。
  - id: sore-throat
    by: visitor
    act: inform
    en: I have a sore throat. | I've got a sore throat. | I have throat pain. | I'm suffering from a sore throat.
    ja: のどの痛みがあります。 | のどに痛みがあるんです。
  - id: runny-nose
    by: visitor
    act: inform
    en: I have a runny nose. | My nose is running. | I've got a runny nose. | My nose keeps running.
    ja: 鼻水が出ます。 | 鼻水が出ています。
  - id: blocked-nose
    by: visitor
    act: inform
    en: I have a stuffy nose. | My nose is blocked. | I've got a blocked nose. | My nose is congested.
    ja: 鼻が詰まっています。 | 鼻づまりがあります。
  - id: caught-cold
    by: visitor
    act: inform
    en: I think I have a cold. | I think I've caught a cold. | I seem to have a cold. | I think I'm coming down with a cold.
    ja: 風邪をひいたようです。 | 風邪をひいたみたいです。
  - id: chills
    by: visitor
    act: inform
    en: I have chills. | I've got the chills. | I feel shivery. | I'm having chills.
    ja: 寒気がします。 | 悪寒がします。
  - id: fatigue
    by: visitor
    act: inform
    en: I feel weak and tired. | I feel run-down. | I have no energy. | I feel fatigued.
    ja: 体がだるいです。 | 倦怠感があります。
  - id: appetite-question
    by: staff
    act: ask
    en: Do you have an appetite? | Do you feel like eating?
    ja: 食欲はありますか。 | 食欲はございますか。 | 今、食欲はありますか。 | 食べたい気持ちはありますか。
    answers: [no-appetite, basics.yes, basics.no]
  - id: no-appetite
    by: visitor
    act: inform
    en: I have no appetite. | I've lost my appetite. | I don't have an appetite. | I don't feel like eating.
    ja: 食欲がありません。 | 食欲がないです。
  - id: cant-sleep
    by: visitor
    act: inform
    en: I can't sleep. | I'm unable to sleep. | I can't get to sleep. | I have trouble sleeping. | I haven't been able to sleep.
    ja: 眠れません。 | 寝つけません。
  - id: dizzy
    by: visitor
    act: inform
    en: I feel dizzy. | I'm dizzy. | My head is spinning. | I'm having dizzy spells.
    ja: めまいがします。 | 目が回ります。
  - id: nausea-question
    by: staff
    act: ask
    en: Do you feel nauseous? | Do you feel like vomiting?
    ja: 吐き気はありますか。 | 吐き気はしますか。 | 吐きそうですか。 | 吐き気を感じますか。
    answers: [nauseous, vomited, basics.yes, basics.no]
  - id: nauseous
    by: visitor
    act: inform
    en: I feel nauseous. | I feel like throwing up. | I feel queasy. | I feel sick to my stomach. | I have nausea.
    ja: 吐き気がします。 | 吐きそうです。
  - id: vomited
    by: visitor
    act: inform
    en: I vomited. | I threw up. | I've thrown up. | I have vomited.
    ja: 吐きました。 | 嘔吐しました。
  - id: keep-vomiting
    by: visitor
    act: inform
    en: I've been vomiting. | I've been throwing up. | I keep throwing up. | I keep vomiting.
    ja: 何度も吐いています。 | 嘔吐が続いています。
  - id: vomit-question
    by: staff
    act: ask
    en: Have you vomited? | Did you throw up?
    ja: 吐きましたか。 | 嘔吐はありましたか。 | 嘔吐はありますか。
    answers: [vomited, keep-vomiting, basics.no]
  - id: diarrhea-question
    by: staff
    act: ask
    en: Do you have diarrhea? | Have you had diarrhea?
    ja: 下痢はありますか。 | 下痢をしていますか。 | 下痢の症状はありますか。
    answers: [diarrhea, basics.no]
  - id: food-poisoning
    by: visitor
    act: inform
    en: I think I have food poisoning. | I think it's food poisoning.
    ja: 食中毒だと思います。 | 食あたりのようです。
  - id: diarrhea
    by: visitor
    act: inform
    en: I have diarrhea. | I've got diarrhoea. | I have the runs. | I've been having diarrhea.
    ja: 下痢をしています。 | おなかを下しています。
  - id: constipated
    by: visitor
    act: inform
    en: I'm constipated. | I have constipation. | I've been constipated. | I can't move my bowels.
    ja: 便秘です。 | 便秘をしています。
  - id: rash
    by: visitor
    act: inform
    en: I have a rash. | I've got a skin rash. | I've broken out in a rash. | I've come out in a rash.
    ja: 発疹が出ています。 | 発疹があります。
  - id: body-itches
    by: visitor
    act: inform
    en: My <body> itches. | My <body> is itchy. | I have an itchy <body>. | My <body> is itching.
    ja: <body>がかゆいです。 | <body>にかゆみがあります。
  - id: body-numb
    by: visitor
    act: inform
    en: My <body> feels numb. | My <body> is numb. | I have numbness in my <body>. | My <body> has gone numb.
    ja: <body>がしびれています。 | <body>にしびれがあります。
- task: symptoms
  subtask: injury
  title: {ja: けが, en: Injuries}
  phrases:
  - id: injured-body
    by: visitor
    act: inform
    en: I injured my <body>. | I hurt my <body>. | I've injured my <body>. | I have an injury to my <body>.
    ja: <body>をけがしました。 | <body>を痛めました。
  - id: cut-body
    by: visitor
    act: inform
    en: I cut my <body>. | I've cut my <body>. | I have a cut on my <body>. | I got a cut on my <body>.
    ja: <body>を切りました。 | <body>に切り傷があります。
  - id: burned-body
    by: visitor
    act: inform
    en: I burned my <body>. | I've burnt my <body>. | I have a burn on my <body>. | I got a burn on my <body>.
    ja: <body>をやけどしました。 | <body>にやけどをしました。
  - id: hit-body
    by: visitor
    act: inform
    en: I hit my <body>. | I banged my <body>. | I bumped my <body>. | I knocked my <body>.
    ja: <body>を打ちました。 | <body>をぶつけました。
  - id: body-swollen
    by: visitor
    act: inform
    en: My <body> is swollen. | My <body> has swollen up. | I have swelling in my <body>. | I have a swollen <body>.
    ja: <body>が腫れています。 | <body>に腫れがあります。
  - id: twisted-ankle
    by: visitor
    act: inform
    en: I twisted my ankle. | I sprained my ankle. | I rolled my ankle. | I've turned my ankle.
    ja: 足首をひねりました。 | 足首をくじきました。
  - id: fell
    by: visitor
    act: inform
    en: I fell down. | I fell over. | I had a fall. | I fell.
    ja: 転びました。 | 転倒しました。
  - id: think-broken
    by: visitor
    act: inform
    en: I think I broke my <body>. | I think my <body> is broken. | I think I've fractured my <body>.
    ja: <body>を骨折したようです。 | <body>の骨が折れたようです。
  - id: insect-bite
    by: visitor
    act: inform
    en: I was bitten by an insect. | I have an insect bite. | I got a bug bite. | An insect stung me.
    ja: 虫に刺されました。 | 虫刺されです。
  - id: dog-bite
    by: visitor
    act: inform
    en: I was bitten by a dog. | A dog bit me. | I got bitten by a dog.
    ja: 犬にかまれました。 | 犬に噛まれました。
  - id: hit-head-question
    by: staff
    act: ask
    en: Did you hit your <body>? | Did you bang your <body>?
    ja: <body>を打ちましたか。 | <body>をぶつけましたか。
    answers: [hit-body, basics.no]
- task: history
  subtask: conditions
  title: {ja: 持病・服薬, en: Medical history}
  critical: true
  phrases:
  - id: conditions-question
    by: staff
    act: ask
    en: Do you have any ongoing medical conditions? | Do you have any chronic illnesses?
    ja: 持病はありますか。 | 何か持病はお持ちですか。 | 治療中の病気はありますか。 | 基礎疾患はありますか。 | 持病はございますか。
    answers: [diabetes, asthma, hypertension, heart-condition, no-conditions, basics.yes, basics.no]
  - id: weight-question
    by: staff
    act: ask
    en: How many kilograms do you weigh? | What is your weight in kilos?
    ja: 体重は何キロですか。 | 体重を教えてください。 | 体重はどのくらいですか。
    answers: [basics.just-number]
  - id: major-illness
    by: staff
    act: ask
    en: Have you ever had a serious illness? | Have you had any major illnesses?
    ja: 大きな病気をしたことはありますか。 | 今までに大きな病気をされたことはありますか。
    answers: [basics.yes, basics.no]
  - id: took-medicine
    by: visitor
    act: inform
    en: I took <medicine>. | I took some <medicine>. | I've taken <medicine>.
    ja: <medicine>を使用しました。 | <medicine>を飲みました。
  - id: diabetes
    by: visitor
    act: inform
    en: I have diabetes. | I'm diabetic. | I'm a diabetic. | I suffer from diabetes.
    ja: 糖尿病があります。 | 糖尿病です。
  - id: asthma
    by: visitor
    act: inform
    en: I have asthma. | I'm asthmatic. | I suffer from asthma. | I've got asthma.
    ja: ぜんそくがあります。 | ぜんそく持ちです。
  - id: hypertension
    by: visitor
    act: inform
    en: I have high blood pressure. | I have hypertension. | My blood pressure is high. | I suffer from high blood pressure. | I've got high blood pressure.
    ja: 高血圧です。 | 血圧が高いです。
  - id: heart-condition
    by: visitor
    act: inform
    en: I have a heart condition. | I have heart disease. | I have heart problems. | I've got a bad heart.
    ja: 心臓の病気があります。 | 心臓に持病があります。
  - id: hay-fever
    by: visitor
    act: inform
    en: I have hay fever. | I'm allergic to pollen. | I have a pollen allergy. | I suffer from hay fever.
    ja: 花粉症です。 | 花粉のアレルギーがあります。
  - id: no-conditions
    by: visitor
    act: answer
    en: I have no ongoing medical conditions. | I don't have any medical conditions. | No chronic illnesses. | I have no health conditions.
    ja: 持病はありません。 | 持病はないです。
  - id: medication-question
    by: staff
    act: ask
    en: Are you taking any medication? | Are you on any medicines?
    ja: 今、飲んでいるお薬はありますか。 | 服用中のお薬はありますか。 | 何か薬を飲んでいますか。 | 現在服用しているお薬はございますか。 | 飲んでいる薬はありますか。
    answers: [taking-medicine, taking-this, no-medication, basics.there-isnt, basics.yes, basics.no]
  - id: regular-medication
    by: staff
    act: ask
    en: Do you take any medication regularly? | Are you on any regular medication?
    ja: 普段飲んでいるお薬はありますか。 | いつも飲んでいる薬はありますか。 | 常用している薬はありますか。
    answers: [taking-medicine, taking-this, no-medication]
  - id: taking-medicine
    by: visitor
    act: answer
    en: I'm taking <medicine>. | I'm on <medicine>. | I take <medicine>. | I've been taking <medicine>. | I'm currently taking <medicine>.
    ja: <medicine>を使用しています。 | <medicine>を飲んでいます。
  - id: blood-pressure-medication
    by: visitor
    act: answer
    en: I take medication for high blood pressure. | I'm on medication for high blood pressure. | I'm taking medicine for hypertension.
    ja: 高血圧の薬を飲んでいます。 | 高血圧の薬を服用しています。
  - id: taking-this
    by: visitor
    act: answer
    en: I'm taking this medicine. | This is the medication I take. | I'm on this medication. | This is what I'm taking.
    ja: この薬を飲んでいます。 | 服用しているのはこの薬です。
  - id: pacemaker
    by: visitor
    act: inform
    en: I have a pacemaker. | I've got a pacemaker. | I have a pacemaker fitted. | I have an implanted pacemaker.
    ja: ペースメーカーを入れています。 | ペースメーカーを使っています。
  - id: no-medication
    by: visitor
    act: answer
    en: I'm not taking any medication. | I'm not on any medicines. | I don't take any medicine.
    ja: 薬は何も飲んでいません。 | 服用中の薬はありません。
  - id: drug-allergy-question
    by: staff
    act: ask
    en: Are you allergic to any medicines? | Do you have any drug allergies?
    ja: お薬のアレルギーはありますか。 | 薬でアレルギーが出たことはありますか。 | 薬物アレルギーはありますか。 | アレルギーのあるお薬はございますか。
    answers: [allergic-to-medicine, no-drug-allergy, basics.yes, basics.no]
  - id: allergic-to-medicine
    by: visitor
    act: inform
    en: I'm allergic to <medicine>. | I have an allergy to <medicine>. | I get an allergic reaction to <medicine>. | I've got an allergy to <medicine>.
    ja: <medicine>にアレルギーがあります。 | <medicine>でアレルギーが出ます。
  - id: drug-reaction-before
    by: visitor
    act: inform
    en: I've had a bad reaction to medicine before. | I've had side effects from medicine before. | I once reacted badly to a medicine. | Medicine has given me side effects in the past. | I've had a bad reaction to a drug before.
    ja: 以前、薬で副作用が出たことがあります。 | 前に薬で具合が悪くなったことがあります。
  - id: no-drug-allergy
    by: visitor
    act: answer
    en: I'm not allergic to any medicines. | I have no drug allergies. | No allergies to medication. | I don't have any medication allergies.
    ja: 薬のアレルギーはありません。 | 薬物アレルギーはないです。
  - id: pregnant-question
    by: staff
    act: ask
    en: Is there any chance you're pregnant? | Could you be pregnant?
    ja: 妊娠している可能性はありますか。 | 妊娠の可能性はありますか。 | 妊娠されている可能性はございますか。 | 妊娠の可能性はございますか。
    answers: [pregnant, maybe-pregnant, not-pregnant, basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: are-you-pregnant
    by: staff
    act: ask
    en: Are you pregnant? | Are you expecting a baby?
    ja: 妊娠していますか。 | 妊娠されていますか。 | 妊娠中ですか。 | 現在妊娠していますか。
    answers: [pregnant, not-pregnant, maybe-pregnant]
  - id: drink-question
    by: staff
    act: ask
    en: Do you drink alcohol? | Do you usually drink alcohol?
    ja: 普段お酒は飲みますか。 | お酒は飲みますか。 | 飲酒の習慣はありますか。
    answers: [basics.yes, basics.no]
  - id: surgery-question
    by: staff
    act: ask
    en: Have you ever had surgery? | Have you had any operations?
    ja: 手術を受けたことはありますか。 | これまでに手術をしたことはありますか。 | 手術歴はありますか。
    answers: [basics.yes, basics.no]
  - id: pregnant
    by: visitor
    act: inform
    en: I'm pregnant. | I'm expecting a baby. | I'm going to have a baby. | I'm currently pregnant.
    ja: 妊娠しています。 | 妊娠中です。
  - id: maybe-pregnant
    by: visitor
    act: answer
    en: I might be pregnant. | I may be pregnant. | I could be pregnant. | There's a chance I'm pregnant.
    ja: 妊娠しているかもしれません。 | 妊娠の可能性があります。
  - id: not-pregnant
    by: visitor
    act: answer
    en: I'm not pregnant. | I'm not expecting a baby. | I'm not currently pregnant. | Not pregnant.
    ja: 妊娠していません。 | 妊娠はしていないです。
  - id: breastfeeding
    by: visitor
    act: inform
    en: I'm breastfeeding. | I'm nursing a baby. | I'm currently breastfeeding. | I breastfeed my baby.
    ja: 授乳中です。 | 母乳をあげています。
  - id: medicine-book
    by: staff
    act: ask
    en: Do you have a medication record book? | Have you got your medicine notebook?
    ja: お薬手帳はお持ちですか。 | お薬手帳はありますか。
    answers: [basics.yes, basics.no]
- task: consultation
  subtask: examination
  title: {ja: 診察・検査, en: The examination}
  phrases:
  - id: take-temperature
    by: staff
    act: request
    en: Please take your temperature. | Please check your temperature.
    ja: 体温を測ってください。 | お熱を測ってください。 | 検温をお願いします。 | 体温計で熱を測ってください。
  - id: will-take-temperature
    by: staff
    act: inform
    en: I'm going to take your temperature. | Let me take your temperature.
    ja: 体温を測りますね。 | 熱を測ります。 | お熱を測らせてください。
  - id: blood-pressure
    by: staff
    act: inform
    en: I'm going to take your blood pressure. | Let me check your blood pressure.
    ja: 血圧を測ります。 | 血圧を測りますね。 | 血圧を測定します。 | 血圧を測らせてください。
  - id: open-mouth
    by: staff
    act: request
    en: Please open your mouth. | Open your mouth, please.
    ja: 口を開けてください。 | お口を開けてください。 | 口を開けてもらえますか。 | あーんしてください。 | 口を開けて。 | 口を大きく開けてください。 | お口を大きく開けてください。
  - id: deep-breath
    by: staff
    act: request
    en: Please take a deep breath. | Breathe in deeply.
    ja: 大きく息を吸ってください。 | 深呼吸してください。 | 深く息を吸ってください。 | 息を大きく吸って。 | 深呼吸をしてください。
  - id: lie-on-back
    by: staff
    act: request
    en: Please lie on your back. | Lie down face up, please.
    ja: あおむけに寝てください。 | あおむけになってください。 | 上を向いて寝てください。 | あおむけで横になってください。
  - id: lie-down
    by: staff
    act: request
    en: Please lie down. | Lie down here.
    ja: 横になってください。 | こちらに横になってください。 | ここに寝てください。
  - id: lie-face-down
    by: staff
    act: request
    en: Please lie on your stomach. | Lie face down.
    ja: うつぶせになってください。 | うつぶせに寝てください。
  - id: show-body
    by: staff
    act: request
    en: Please let me see your <body>. | Show me your <body>.
    ja: <body>を見せてください。 | <body>を診せてください。
  - id: touch-body
    by: staff
    act: inform
    en: I'm going to touch your <body>. | I'll feel your <body>.
    ja: <body>を触りますね。 | <body>に触れます。
  - id: urine-test
    by: staff
    act: inform
    en: We're going to do a urine test. | We'll test your urine.
    ja: 尿検査をします。 | 尿の検査をしましょう。
  - id: disinfect
    by: staff
    act: inform
    en: I'm going to disinfect it. | I'll clean it with antiseptic.
    ja: 消毒しますね。 | 消毒をします。 | 消毒しましょう。
  - id: lie-on-bed
    by: staff
    act: request
    en: Please lie down on the bed. | Lie on the bed.
    ja: ベッドに横になってください。 | ベッドに寝てください。 | こちらのベッドに横になってください。
  - id: listen-chest
    by: staff
    act: inform
    en: I'm going to listen to your chest. | Let me listen to your chest.
    ja: 胸の音を聞きます。 | 胸の音を聴きますね。 | 胸の音を聞かせてください。
  - id: roll-sleeve
    by: staff
    act: request
    en: Please roll up your sleeve. | Roll your sleeve up.
    ja: 袖をまくってください。 | 袖を上げてください。 | 腕をまくってください。
  - id: hold-breath
    by: staff
    act: request
    en: Please hold your breath. | Hold your breath.
    ja: 息を止めてください。 | 息を止めて。
  - id: breathe-out
    by: staff
    act: request
    en: Please breathe out. | Exhale.
    ja: 息を吐いてください。 | 息を吐いて。
  - id: breathe-in
    by: staff
    act: request
    en: Please breathe in. | Inhale.
    ja: 息を吸ってください。 | 息を吸って。
  - id: relax
    by: staff
    act: request
    en: Please relax. | Relax your muscles.
    ja: 力を抜いてください。 | 楽にしてください。 | リラックスしてください。
  - id: blood-test
    by: staff
    act: inform
    en: We're going to do a blood test. | We'll test your blood.
    ja: 血液検査をします。 | 血液検査をしましょう。 | 採血して調べます。 | 血液の検査を行います。
  - id: draw-blood
    by: staff
    act: inform
    en: I'm going to take some blood. | I'll take a blood sample.
    ja: 採血をします。 | 採血しますね。 | 血を採ります。 | 採血をしましょう。
  - id: small-prick
    by: staff
    act: inform
    en: You'll feel a small prick. | This will sting a little.
    ja: 少しチクッとします。 | ちょっとチクッとしますよ。 | チクッとしますね。
  - id: flu-test
    by: staff
    act: inform
    en: We're going to test you for influenza. | We'll do a flu test.
    ja: インフルエンザの検査をします。 | インフルエンザの検査をしましょう。 | インフルエンザの検査を行います。
  - id: urine-sample
    by: staff
    act: request
    en: Please give a urine sample in this cup. | Please collect some urine in this cup.
    ja: このコップに尿を採ってください。 | このカップにお小水を採ってください。 | こちらのコップに採尿をお願いします。 | このコップにおしっこを入れてください。
  - id: x-ray
    by: staff
    act: inform
    en: We're going to take an X-ray. | We'll do an X-ray.
    ja: レントゲンを撮ります。 | レントゲンを撮りましょう。 | レントゲン検査をします。 | エックス線検査を行います。
- task: consultation
  subtask: diagnosis
  title: {ja: 診断・治療, en: Diagnosis and treatment}
  critical: true
  phrases:
  - id: probably-cold
    by: staff
    act: inform
    en: You probably have a cold. | You most likely have a cold.
    ja: おそらく風邪です。 | 風邪でしょう。 | 風邪だと思われます。 | たぶん風邪ですね。
  - id: its-cold
    by: staff
    act: inform
    en: You have a cold. | You've caught a cold.
    ja: 風邪です。 | 風邪ですね。 | 風邪をひいていますね。
  - id: think-cold
    by: either
    act: inform
    en: I think it's the common cold. | It seems to be the common cold.
    ja: 風邪だと思います。 | 風邪のようです。
  - id: nothing-abnormal
    by: staff
    act: inform
    en: Nothing abnormal was found. | There's nothing abnormal.
    ja: 異常はありません。 | 異常は見られません。 | 特に異常はないですね。
  - id: gastroenteritis
    by: staff
    act: inform
    en: You have gastroenteritis. | It's gastroenteritis.
    ja: 胃腸炎です。 | 胃腸炎ですね。
  - id: sprain
    by: staff
    act: inform
    en: It's a sprain. | You have a sprain.
    ja: 捻挫です。 | 捻挫していますね。
  - id: cool-it
    by: staff
    act: request
    en: Please cool it down. | Cool it down.
    ja: 冷やしてください。 | 冷やすようにしてください。
  - id: how-long-recover
    by: visitor
    act: ask
    en: How long will it take to get better? | How long will it take to heal? | When will I get better? | How long will it take to recover?
    ja: 治るまでどのくらいかかりますか。 | いつごろ治りますか。
    answers: [basics.just-days]
  - id: contagious
    by: visitor
    act: ask
    en: Is it contagious? | Is it infectious? | Can I pass it on to others?
    ja: 人にうつりますか。 | 感染しますか。
    answers: [basics.yes, basics.no]
  - id: is-it-serious
    by: visitor
    act: ask
    en: Is it serious? | Is it something serious? | Is my condition serious?
    ja: 深刻な状態ですか。 | 重い症状ですか。
    answers: [nothing-to-worry, need-admission]
  - id: nothing-to-worry
    by: staff
    act: answer
    en: There's nothing to worry about. | You have nothing to worry about.
    ja: 心配はいりません。 | 心配いりません。 | 心配ありません。 | 心配しなくて大丈夫です。
  - id: will-prescribe
    by: staff
    act: inform
    en: I'll prescribe some medicine. | I'll give you some medicine.
    ja: お薬をお出しします。 | お薬を出しておきます。 | 薬を処方します。 | お薬を出しますね。 | お薬を処方しておきます。
  - id: will-prescribe-medicine
    by: staff
    act: inform
    en: I'll prescribe <medicine>. | I'll give you <medicine>.
    ja: <medicine>をお出しします。 | <medicine>を出しておきます。 | <medicine>を処方します。
  - id: have-flu
    by: staff
    act: inform
    en: You have influenza. | You've got the flu.
    ja: インフルエンザです。 | インフルエンザにかかっています。 | インフルエンザですね。 | 診断はインフルエンザです。
  - id: test-positive
    by: staff
    act: inform
    en: The test was positive. | You tested positive.
    ja: 検査の結果は陽性でした。 | 陽性です。 | 検査は陽性でした。 | 陽性が出ました。 | 検査結果は陽性です。
  - id: test-negative
    by: staff
    act: inform
    en: The test was negative. | You tested negative.
    ja: 検査の結果は陰性でした。 | 陰性です。 | 検査は陰性でした。 | 結果は陰性ですね。 | 検査結果は陰性です。
  - id: bone-broken
    by: staff
    act: inform
    en: The bone is broken. | You have a fracture.
    ja: 骨が折れています。 | 骨折しています。 | 骨折です。 | 骨折が見られます。
  - id: bone-not-broken
    by: staff
    act: inform
    en: The bone isn't broken. | There's no fracture.
    ja: 骨は折れていません。 | 骨折はしていません。 | 骨折ではありません。 | 骨折は見られません。
  - id: injection
    by: staff
    act: inform
    en: I'm going to give you an injection. | I'll give you a shot.
    ja: 注射をします。 | 注射を打ちます。 | 注射しますね。 | 注射をしましょう。
  - id: drip
    by: staff
    act: inform
    en: We're going to give you an IV drip. | We'll put you on a drip.
    ja: 点滴をします。 | 点滴をしましょう。 | 点滴を打ちます。 | 点滴を行います。
  - id: need-admission
    by: staff
    act: inform
    en: You need to be admitted to the hospital. | You need to stay in hospital.
    ja: 入院が必要です。 | 入院する必要があります。 | 入院していただきます。 | 入院しなければなりません。
  - id: referral
    by: staff
    act: inform
    en: I'll refer you to a larger hospital. | I'm referring you to a bigger hospital.
    ja: 大きな病院を紹介します。 | 大きい病院への紹介状を書きます。 | 大きな病院に紹介しますね。 | もっと大きい病院をご紹介します。
  - id: rest-for
    by: staff
    act: request
    en: Please rest for <days>. | You should rest for <days>.
    ja: <days>は安静にしてください。 | <days>安静が必要です。 | <days>はゆっくり休んでください。
  - id: rest-today
    by: staff
    act: request
    en: Please rest today. | Take it easy today.
    ja: 今日は安静にしてください。 | 今日はゆっくり休んでください。 | 今日は安静にしていてください。
  - id: come-back-question
    by: visitor
    act: ask
    en: Do I need to come back? | Do I have to come again? | Should I come back?
    ja: また来る必要はありますか。 | もう一度来たほうがいいですか。
    answers: [come-back-if, basics.not-needed]
  - id: come-back-if
    by: staff
    act: request
    en: Please come back if it doesn't get better. | If it doesn't improve, come back.
    ja: よくならなければ、また来てください。 | 良くならなければまた来てください。 | 治らなければまた受診してください。 | 改善しない場合は再度受診してください。
  - id: can-bathe
    by: visitor
    act: ask
    en: Can I take a bath? | Is it okay to have a bath? | Am I allowed to bathe?
    ja: お風呂に入ってもいいですか。 | 入浴しても大丈夫ですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: fluids
    by: staff
    act: request
    en: Please drink plenty of fluids. | Make sure you stay hydrated.
    ja: 水分を十分にとってください。 | 水分をしっかりとってください。 | 水分補給をしっかりしてください。 | 水分を多めにとってください。
  - id: if-worse
    by: staff
    act: request
    en: If it gets worse, see a doctor right away. | See a doctor immediately if your symptoms get worse.
    ja: 悪化したら、すぐに受診してください。 | ひどくなったらすぐ病院に行ってください。 | 症状が悪くなったらすぐに診察を受けてください。 | 悪化するようならすぐ受診してください。
  - id: fly-question
    by: visitor
    act: ask
    en: Am I well enough to fly? | Is it safe for me to fly? | Am I fit to fly? | Is it okay for me to take a flight?
    ja: 飛行機に乗っても大丈夫な状態ですか。 | この体調で飛行機に乗れますか。
    answers: [may-fly, do-not-fly, basics.yes, basics.no]
  - id: can-i-fly
    by: visitor
    act: ask
    en: Can I fly? | Will I be able to fly? | Can I take a plane?
    ja: 飛行機に乗れますか。 | 飛行機に乗ることはできますか。
    answers: [may-fly, do-not-fly]
  - id: may-fly
    by: staff
    act: answer
    en: You're well enough to fly. | It's okay for you to fly.
    ja: 飛行機に乗っても大丈夫です。 | 飛行機に乗っても問題ありません。 | 飛行機での移動は差し支えありません。 | 飛行機に乗れる状態です。 | 飛行機に乗っても構いません。
  - id: do-not-fly
    by: staff
    act: answer
    en: Please don't fly. | You should avoid flying.
    ja: 飛行機には乗らないでください。 | 飛行機は控えてください。 | 飛行機での移動は避けてください。 | 飛行機に乗るのはやめてください。
  - id: get-well
    by: staff
    act: greet
    en: I hope you feel better soon. | Get well soon.
    ja: どうぞお大事になさってください。 | お大事に。 | お大事にどうぞ。 | お大事にしてください。
- task: pharmacy
  subtask: getting-medicine
  title: {ja: 薬を買う, en: Getting medicine}
  critical: true
  phrases:
  - id: have-medicine
    by: visitor
    act: ask
    en: Do you have <medicine>? | Do you sell <medicine>? | Can I buy <medicine> here? | Have you got any <medicine>?
    ja: <medicine>はありますか。 | <medicine>は売っていますか。
    answers: [prescription-needed, no-pharmacist, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: something-for-pain
    by: visitor
    act: ask
    en: Do you have any medicine for pain in my <body>? | Do you have something for a sore <body>? | Can you give me something for <body> pain? | Is there a medicine for <body> pain?
    ja: <body>の痛みに効く薬はありますか。 | <body>が痛いときの薬はありますか。
    answers: [recommend-medicine, see-a-doctor, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: for-headache
    by: visitor
    act: ask
    en: Do you have something for a headache? | Do you have any medicine for a headache? | I need something for a headache.
    ja: 頭痛に効く薬はありますか。 | 頭痛の薬が欲しいです。
    answers: [recommend-medicine, basics.we-have-it, basics.we-dont-have-it]
  - id: for-cold
    by: visitor
    act: ask
    en: Do you have any medicine for a cold? | Do you have something to treat a cold? | I need medicine for a cold.
    ja: 風邪に効く薬はありますか。 | 風邪の薬が欲しいです。
    answers: [recommend-medicine, basics.we-have-it, basics.we-dont-have-it]
  - id: for-cough
    by: visitor
    act: ask
    en: Do you have something for a cough? | Do you have any medicine for a cough? | I need something for a cough.
    ja: 咳に効く薬はありますか。 | 咳の薬が欲しいです。
    answers: [recommend-medicine, basics.we-have-it, basics.we-dont-have-it]
  - id: for-diarrhea
    by: visitor
    act: ask
    en: Do you have something for diarrhea? | Do you have any medicine for diarrhea? | I need something for diarrhea.
    ja: 下痢に効く薬はありますか。 | 下痢の薬が欲しいです。
    answers: [recommend-medicine, basics.we-have-it, basics.we-dont-have-it]
  - id: for-fever
    by: visitor
    act: ask
    en: Do you have something for a fever? | Do you have any medicine for a fever? | I need something for a fever.
    ja: 熱に効く薬はありますか。 | 熱の薬が欲しいです。
    answers: [recommend-medicine, basics.we-have-it, basics.we-dont-have-it]
  - id: same-medicine
    by: visitor
    act: ask
    en: Do you have a medicine with the same ingredients as this? | Do you have an equivalent of this medicine? | Is there a Japanese equivalent of this drug? | Do you have the same medicine as this?
    ja: これと同じ成分の薬はありますか。 | これと同じ薬はありますか。
    answers: [prescription-needed, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: ran-out
    by: visitor
    act: inform
    en: I've run out of my medication. | I'm out of my medicine. | I have no more of my medication. | My medicine has run out. | I ran out of my medicine. | I ran out of medication. | I've run out of medicine.
    ja: 薬がなくなってしまいました。 | 薬を切らしてしまいました。
  - id: recommend-medicine
    by: staff
    act: answer
    en: I recommend this medicine. | I'd suggest this medicine.
    ja: こちらのお薬をおすすめします。 | この薬がおすすめです。 | こちらのお薬がよいと思います。 | おすすめはこのお薬です。
  - id: see-a-doctor
    by: staff
    act: inform
    en: You should see a doctor. | I recommend seeing a doctor.
    ja: 医師の診察を受けることをおすすめします。 | 病院で診てもらったほうがいいです。 | 受診をおすすめします。 | お医者さんに診てもらってください。
  - id: prescription-question
    by: visitor
    act: ask
    en: Do I need a prescription? | Is a prescription required? | Is this prescription-only? | Does this need a prescription?
    ja: 処方箋は必要ですか。 | 処方箋がいりますか。
    answers: [prescription-needed, no-prescription-needed, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: prescription-needed
    by: staff
    act: answer
    en: You need a prescription from a doctor in Japan. | It requires a Japanese prescription.
    ja: 日本の医師の処方箋が必要です。 | 日本の処方箋がないとお出しできません。 | 日本の病院の処方箋がいります。 | 日本で発行された処方箋が必要になります。 | 日本の処方箋が必要です。
  - id: no-prescription-needed
    by: staff
    act: answer
    en: You can buy it without a prescription. | You don't need a prescription.
    ja: 処方箋なしでお求めいただけます。 | 処方箋はいりません。 | 処方箋がなくても買えます。 | 処方箋は不要です。 | 処方箋は必要ありません。
  - id: take-to-pharmacy
    by: staff
    act: request
    en: Please take this prescription to a pharmacy. | Bring this prescription to a chemist.
    ja: この処方箋を薬局にお持ちください。 | 処方箋を薬局に出してください。 | この処方箋を持って薬局へ行ってください。 | こちらの処方箋を調剤薬局にお出しください。
  - id: where-medicine
    by: visitor
    act: ask
    en: Where can I get the medicine? | Where do I pick up my medicine? | Where do I get my medication?
    ja: 薬はどこでもらえますか。 | 薬はどこで受け取れますか。
    answers: [take-to-pharmacy, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: fill-prescription
    by: visitor
    act: request
    en: Could you fill this prescription? | I'd like to get this prescription filled. | Can you dispense this prescription? | I need the medicine on this prescription.
    ja: この処方箋の薬をお願いします。 | この処方箋で調剤してください。
    answers: [basics.certainly, basics.one-moment]
  - id: no-pharmacist
    by: staff
    act: inform
    en: We can't sell this medicine because the pharmacist is away. | This medicine can't be sold as there's no pharmacist here.
    ja: 薬剤師が不在のため、このお薬は販売できません。 | 薬剤師がいないので、この薬は売れません。 | ただいま薬剤師不在のため、こちらはお売りできません。 | 薬剤師がおりませんので、このお薬はお出しできません。
  - id: generic-question
    by: staff
    act: ask
    en: Is a generic medicine all right? | Are you okay with a generic?
    ja: ジェネリック医薬品でもよろしいですか。 | ジェネリックでもいいですか。 | お薬はジェネリックでよろしいでしょうか。 | 後発品でも大丈夫ですか。
    answers: [basics.yes, basics.no]
  - id: who-for
    by: staff
    act: ask
    en: Who is the medicine for? | Who will be using the medicine?
    ja: お薬はどなたが使われますか。 | どなたのお薬ですか。 | 薬を飲むのはどなたですか。 | どなたが服用されますか。
    answers: [medicine-for-me, medicine-for-child]
  - id: medicine-for-me
    by: visitor
    act: answer
    en: The medicine is for me. | It's medicine for myself. | The medicine is for myself.
    ja: 薬は私が使います。 | 薬を使うのは私です。
  - id: medicine-for-child
    by: visitor
    act: answer
    en: The medicine is for my child. | My child will be taking it. | It's medicine for my kid. | My child is the one taking it.
    ja: 薬は子どもが使います。 | 薬を使うのは子どもです。
- task: pharmacy
  subtask: dosage
  title: {ja: 薬の使い方, en: How to take it}
  critical: true
  phrases:
  - id: how-to-take
    by: visitor
    act: ask
    en: How should I take this medicine? | How do I take this medicine? | What's the dosage? | What are the directions for this medicine?
    ja: この薬はどのように飲めばいいですか。 | 薬の飲み方を教えてください。
    answers: [dose-and-times, tablets-each, times-a-day, after-meals, before-meals]
  - id: with-food
    by: visitor
    act: ask
    en: Should I take it with food? | Do I take it with meals? | Do I need to take it with food?
    ja: 食事と一緒に飲んだほうがいいですか。 | 食事のときに飲みますか。
    answers: [after-meals, before-meals]
  - id: morning-and-night
    by: staff
    act: request
    en: Take it in the morning and at night. | Take it morning and evening.
    ja: 朝と夜に飲んでください。 | 朝晩飲んでください。 | 朝と晩に服用してください。
  - id: how-often-take
    by: visitor
    act: ask
    en: How many times a day should I take it? | How many times a day do I take this? | How many times per day should I take it?
    ja: 1日に何回飲めばいいですか。 | 1日何回飲みますか。
    answers: [times-a-day, dose-and-times]
  - id: how-many-take
    by: visitor
    act: ask
    en: How many tablets should I take? | How many pills do I take?
    ja: 何錠飲めばいいですか。 | 何錠飲みますか。
    answers: [tablets-each, dose-and-times]
  - id: dose-and-times
    by: staff
    act: inform
    en: Take <tablets> at a time, <times> a day. | Take <tablets> per dose, <times> daily.
    ja: 1回<tablets>を、1日<times>飲んでください。 | 1日<times>、1回<tablets>です。 | 1日<times>、<tablets>ずつ飲んでください。 | 1回<tablets>、1日<times>服用してください。
  - id: tablets-each
    by: staff
    act: inform
    en: Take <tablets> at a time. | Each dose is <tablets>.
    ja: 1回に<tablets>飲んでください。 | 1回<tablets>です。 | <tablets>ずつ飲んでください。 | 1回<tablets>服用してください。 | 1回につき<tablets>飲んでください。
  - id: times-a-day
    by: staff
    act: inform
    en: Take it <times> a day. | Take it <times> daily.
    ja: 1日<times>飲んでください。 | 1日<times>服用してください。 | 1日に<times>お飲みください。 | 毎日<times>飲んでください。
  - id: times-after-meals
    by: staff
    act: request
    en: Take it <times> a day, after meals. | Take it after meals, <times> a day.
    ja: 1日<times>、食後に飲んでください。 | 1日<times>、食後に服用してください。 | 食後に1日<times>お飲みください。
  - id: after-meals
    by: staff
    act: inform
    en: Take it after meals. | Take it after eating.
    ja: 食後に飲んでください。 | 食後に服用してください。 | 食事の後にお飲みください。 | ご飯の後に飲んでください。
  - id: before-meals
    by: staff
    act: inform
    en: Take it before meals. | Take it before eating.
    ja: 食前に飲んでください。 | 食前に服用してください。 | 食事の前にお飲みください。 | ご飯の前に飲んでください。
  - id: at-bedtime
    by: staff
    act: inform
    en: Take it before you go to bed. | Take it at bedtime.
    ja: 寝る前に飲んでください。 | 就寝前に服用してください。 | お休み前にお飲みください。 | 寝る前に服用してください。
  - id: when-in-pain
    by: staff
    act: inform
    en: Take it only when you're in pain. | Only take it when it hurts.
    ja: 痛いときだけ飲んでください。 | 痛みがあるときだけ服用してください。 | 痛むときのみお飲みください。 | 痛いときだけの頓服です。
  - id: leave-hours
    by: staff
    act: inform
    en: Wait at least <hours> between doses. | Leave at least <hours> before the next dose.
    ja: 次に飲むまで<hours>以上あけてください。 | 服用の間隔は<hours>以上あけてください。 | 最低<hours>はあけて飲んでください。 | <hours>以上あけて服用してください。
  - id: max-per-day
    by: staff
    act: inform
    en: Don't take it more than <times> a day. | Take it no more than <times> a day.
    ja: 飲むのは1日<times>までにしてください。 | 1日<times>を超えて飲まないでください。 | 服用は1日最大<times>です。 | 服用は1日<times>までです。
  - id: finish-course
    by: staff
    act: inform
    en: Take all of it, even if you feel better. | Finish the course even if you feel better.
    ja: よくなっても、最後まで飲み切ってください。 | 症状が治まっても全部飲んでください。 | よくなっても途中でやめずに飲み切ってください。 | 症状がなくなっても最後まで服用してください。
  - id: apply-times
    by: staff
    act: inform
    en: Apply it to the affected area <times> a day. | Put it on the affected area <times> daily.
    ja: 1日<times>、患部に塗ってください。 | 患部に1日<times>塗ります。 | 1日<times>患部に塗布してください。 | 症状のあるところに1日<times>塗ってください。
- task: pharmacy
  subtask: cautions
  title: {ja: 薬の注意, en: Cautions}
  critical: true
  phrases:
  - id: drowsy-question
    by: visitor
    act: ask
    en: Will this make me drowsy? | Does it make you sleepy? | Does this cause drowsiness? | Will I get sleepy if I take it? | Will it make me sleepy? | Will it make me drowsy?
    ja: これを飲むと眠くなりますか。 | この薬は眠くなりますか。 | 飲むと眠気が出ますか。
    answers: [may-be-drowsy, non-drowsy, basics.yes, basics.no]
  - id: alcohol-question
    by: visitor
    act: ask
    en: Can I drink alcohol? | Is it okay to drink alcohol?
    ja: お酒を飲んでもいいですか。 | お酒を飲んでも大丈夫ですか。
    answers: [no-drinking, basics.thats-fine]
  - id: may-be-drowsy
    by: staff
    act: inform
    en: It may make you drowsy. | It can make you sleepy.
    ja: 眠くなることがあります。 | 眠気が出ることがあります。 | 眠くなるかもしれません。 | 眠気が出る場合がございます。
  - id: non-drowsy
    by: staff
    act: answer
    en: It's unlikely to make you drowsy. | It doesn't tend to make you sleepy.
    ja: 眠くなりにくいお薬です。 | 眠気は出にくいです。 | 眠くなりにくいです。 | あまり眠くなりません。
  - id: no-driving
    by: staff
    act: request
    en: Don't drive after taking it. | Avoid driving after you take it.
    ja: 服用後は運転しないでください。 | 服用後の車の運転は避けてください。 | 薬を飲んだ後は運転を控えてください。 | この薬を飲んだら運転しないでください。
  - id: no-drinking
    by: staff
    act: request
    en: Don't drink alcohol while taking this medicine. | Avoid alcohol while you're on this medicine.
    ja: この薬の服用中は、お酒を飲まないでください。 | 服用中は飲酒を控えてください。 | 薬を飲んでいる間はアルコールを避けてください。 | 服用中はお酒はやめてください。
  - id: side-effects
    by: visitor
    act: ask
    en: Are there any side effects? | Does it have side effects? | Does this medicine cause side effects? | Will I get any side effects?
    ja: 副作用はありますか。 | この薬に副作用はありますか。
    answers: [may-be-drowsy, stop-if-rash, basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: stop-if-rash
    by: staff
    act: request
    en: If you get a rash, stop taking it and see a doctor. | Stop the medicine and see a doctor if a rash appears.
    ja: 発疹が出たら、服用をやめて受診してください。 | 発疹が出た場合は服用を中止して受診してください。 | 発疹が出たら飲むのをやめて病院へ行ってください。 | もし発疹が出たら薬をやめて医師に診てもらってください。
  - id: together-question
    by: visitor
    act: ask
    en: Can I take these medicines together? | Is it safe to take these together? | Can I take this with this other medicine? | Is it okay to combine these medicines?
    ja: これらの薬は一緒に飲んでも大丈夫ですか。 | これらの薬は併用できますか。
    answers: [together-ok, not-together, basics.yes, basics.no]
  - id: together-ok
    by: staff
    act: answer
    en: You can take them together. | It's safe to take them together.
    ja: 一緒に飲んでも大丈夫です。 | 一緒に服用しても問題ありません。 | 飲み合わせは問題ありません。 | お薬は併用できます。
  - id: not-together
    by: staff
    act: answer
    en: Don't take them together. | You mustn't take them together.
    ja: 一緒に飲まないでください。 | 一緒に服用しないでください。 | お薬の併用は避けてください。
  - id: child-question
    by: visitor
    act: ask
    en: Can children take this medicine? | Is this medicine safe for children? | Can I give this medicine to my child? | Is this medicine okay for kids?
    ja: この薬は子どもも飲めますか。 | この薬は子どもに飲ませても大丈夫ですか。
    answers: [from-age, not-for-children, basics.yes, basics.no]
  - id: from-age
    by: staff
    act: answer
    en: It can be taken by anyone who is <age> or older. | You have to be at least <age> to take it.
    ja: <age>以上の方が服用できます。 | 服用は<age>からです。 | このお薬は<age>から飲めます。 | <age>以上なら服用できます。
  - id: not-for-children
    by: staff
    act: answer
    en: Children must not take this medicine. | This medicine isn't for children.
    ja: このお薬はお子様は服用できません。 | 小児は服用できません。 | この薬は子どもは飲めません。 | この薬はお子さんには飲ませないでください。
