# Model-written, apart from the phrasebook, and model-labelled afterwards.
# translation: a reference, with fillers dropped, repairs applied and short answers read in context.
# units: for each sentence of the turn, the phrases that translate it rightly; empty if none does.
#   A phrase that covers two sentences at once is listed under both.
# keeps: what a right translation must contain; a value said only in an earlier turn is not required.
- scene: hotel
  turns:
  - {en: "Um, hi, I'd like to, uh, check in.", translation: "こんにちは、チェックインをお願いします。", units: [[hotel.check-in]]}
  - {ja: "えーと、ご予約のお名前を、あの、お願いできますか。", translation: "May I have the name on the reservation?", units: [[hotel.reservation-name-q]]}
  - {en: "It's for two nights, no, sorry, three nights.", translation: "3泊です。", units: [[hotel.staying-nights, basics.just-nights]], keeps: ["3泊"]}
  - {ja: "お部屋は503号室、あ、失礼しました、505号室です。", translation: "Your room is number 505.", units: [[hotel.your-room-is, basics.just-room]], keeps: ["505"]}
  - {en: "Thanks. What time is breakfast? And where's the elevator?", translation: "ありがとうございます。朝食は何時ですか。エレベーターはどこですか。", units: [[basics.thank-you], [hotel.breakfast-time-q], [basics.where-is]], keeps: ["エレベーター"]}
  - {ja: "7時からです、朝食は。", translation: "Breakfast is from 7:00.", units: [[hotel.breakfast-from, basics.from-time]], keeps: ["7:00"]}
- scene: hotel
  turns:
  - {ja: "チェックインは、えーと、三時、じゃなくて四時からです。", translation: "Check-in is from 4:00.", units: [[hotel.check-in-from]], keeps: ["4:00"]}
  - {en: "Okay, so, can I, um, can I leave my luggage here?", translation: "荷物を預かってもらえますか。", units: [[hotel.keep-luggage]]}
  - {ja: "はい、お預かりします。貴重品は入っていませんか。", translation: "Yes, we will keep it for you. Are there any valuables inside?", units: [[hotel.will-keep-luggage], [hotel.valuables-q]]}
  - {en: "No.", translation: "入っていません。", units: [[basics.there-isnt]]}
  - {ja: "お荷物をお運びしましょうか。", translation: "Shall I carry your luggage?", units: [[hotel.carry-luggage-offer]]}
  - {en: "Sure.", translation: "はい、お願いします。", units: [[basics.yes-please]]}
- scene: hotel
  turns:
  - {en: "It's not working, the air conditioner.", translation: "エアコンが動きません。", units: [[hotel.not-working]], keeps: ["エアコン"]}
  - {ja: "申し訳ございません。お部屋番号をお願いします。", translation: "We are very sorry. May I have your room number?", units: [[basics.sorry], [hotel.room-number-q]]}
  - {en: "I'm in room 412, I mean 421.", translation: "421号室です。", units: [[hotel.im-in-room, basics.just-room]], keeps: ["421号室"]}
  - {ja: "あのー、すぐに、えー、係の者が伺います。", translation: "A member of staff will come right away.", units: [[hotel.will-send-staff, hotel.staff-coming]]}
  - {en: "Oh, and could I get, like, some extra towels?", translation: "タオルを追加でもらえますか。", units: [[hotel.can-i-have]], keeps: ["タオル"]}
- scene: hotel
  turns:
  - {en: "Isn't breakfast included?", translation: "朝食は含まれていないのですか。", units: [[hotel.breakfast-included-q]]}
  - {ja: "はい。", translation: "That's right, it is not included.", units: [[basics.thats-right, hotel.breakfast-not-included]]}
  - {en: "Uh, how much, how much is it?", translation: "いくらですか。", units: [[basics.how-much]]}
  - {ja: "1500円、いや、1800円です。", translation: "It's 1,800 yen.", units: [[basics.just-yen, hotel.breakfast-price]], keeps: ["1,800 yen"]}
  - {en: "Can I pay at checkout?", translation: "チェックアウトのときに払ってもいいですか。", units: [[]]}
  - {ja: "結構です。", translation: "Yes, that's fine.", units: [[basics.thats-fine, basics.possible]]}
- scene: hotel
  turns:
  - {en: "I'd like to check out. Can I pay by card?", translation: "チェックアウトをお願いします。カードで払えますか。", units: [[hotel.check-out], [money.can-pay-by]], keeps: ["カード"]}
  - {ja: "ミニバーはご利用になっていませんね。", translation: "You didn't use the minibar, did you?", units: [[]]}
  - {en: "No, I didn't.", translation: "はい、使っていません。", units: [[hotel.no-minibar, basics.thats-right]]}
  - {ja: "えー、お会計は、えーと、28000円でございます。", translation: "Your total is 28,000 yen.", units: [[money.total-is, basics.just-yen]], keeps: ["28,000 yen"]}
  - {en: "Could you call a, um, a taxi for me?", translation: "タクシーを呼んでもらえますか。", units: [[taxi.call-taxi, hotel.call-taxi]]}
  - {ja: "かしこまりました。少々お待ちください。", translation: "Certainly. One moment, please.", units: [[basics.certainly], [basics.one-moment]]}
- scene: restaurant
  turns:
  - {ja: "いらっしゃいませ。何名様ですか。", translation: "Welcome. How many people?", units: [[basics.welcome], [basics.how-many-people]]}
  - {en: "A table for three, actually, make that four.", translation: "4名です。", units: [[restaurant.table-for, basics.just-people]], keeps: ["4名"]}
  - {ja: "あの、カウンター席でも、その、よろしいですか。", translation: "Would counter seats be all right?", units: [[restaurant.counter-ok-q]]}
  - {en: "Sure.", translation: "はい、大丈夫です。", units: [[basics.thats-fine, basics.yes, basics.of-course]]}
  - {en: "Do you have, you know, an English menu?", translation: "英語のメニューはありますか。", units: [[restaurant.menu-in-language]], keeps: ["英語"]}
  - {ja: "ありますよ、英語のメニュー。", translation: "We do have an English menu.", units: [[basics.we-have-it, basics.there-is]]}
- scene: restaurant
  turns:
  - {en: "I'll have the ramen, no wait, the udon.", translation: "うどんをお願いします。", units: [[restaurant.order-food]], keeps: ["うどん"]}
  - {ja: "えっと、お飲み物はいかがですか。", translation: "Would you like something to drink?", units: [[restaurant.drink-question]]}
  - {en: "I'm good.", translation: "いえ、結構です。", units: [[basics.no-thank-you, basics.okay-thanks]]}
  - {en: "That was delicious. Check, please.", translation: "おいしかったです。お会計をお願いします。", units: [[restaurant.delicious], [restaurant.bill-please]]}
  - {en: "Can I leave you a tip?", translation: "チップをお渡ししてもいいですか。", units: [[]]}
  - {ja: "結構です。", translation: "No, thank you.", units: [[basics.no-thank-you, money.no-tips]]}
- scene: allergies
  turns:
  - {ja: "えーと、アレルギーは、何かございますか。", translation: "Do you have any allergies?", units: [[allergies.any-allergies, allergies.allergies-q]]}
  - {en: "I'm allergic to, uh, shrimp, sorry, I mean crab.", translation: "かにのアレルギーがあります。", units: [[allergies.allergic-to]], keeps: ["かに"]}
  - {en: "There's no crab in this, is there?", translation: "これにかには入っていませんよね。", units: [[allergies.contain-question]], keeps: ["かに"]}
  - {ja: "はい。", translation: "That's right, there is no crab in it.", units: [[basics.thats-right, allergies.does-not-contain]]}
  - {en: "I'm also allergic to eggs. Does this have egg in it?", translation: "卵アレルギーもあります。これに卵は入っていますか。", units: [[allergies.allergic-to], [allergies.contain-question]], keeps: ["卵"]}
  - {ja: "卵は入っていません、あ、いえ、入っています。", translation: "It does contain eggs.", units: [[allergies.contains]], keeps: ["eggs"]}
- scene: allergies
  turns:
  - {en: "Peanuts, I'm allergic to them.", translation: "ピーナッツアレルギーがあります。", units: [[allergies.allergic-to]], keeps: ["ピーナッツ"]}
  - {ja: "小麦は召し上がれないんですか。", translation: "Can you not eat wheat?", units: [[]]}
  - {en: "Yes, I can.", translation: "いいえ、食べられます。", units: [[allergies.can-eat]]}
  - {ja: "わかりました。確認してまいります。少々お待ちください。", translation: "I understand. I will go and check. One moment, please.", units: [[basics.i-see, basics.certainly], [basics.let-me-check, allergies.check-with-kitchen, basics.check-and-wait], [basics.one-moment, basics.check-and-wait]]}
  - {ja: "入ってないです、ピーナッツは。", translation: "It does not contain peanuts.", units: [[allergies.does-not-contain]], keeps: ["peanuts"]}
- scene: train
  turns:
  - {en: "A ticket to Osaka, uh, no, to Kyoto, please.", translation: "京都までの切符をお願いします。", units: [[train.ticket-to-place]], keeps: ["京都"]}
  - {ja: "えー、片道ですか、往復ですか。", translation: "One way or round trip?", units: [[train.one-way-or-return]]}
  - {en: "Round trip, er, no, one way.", translation: "片道でお願いします。", units: [[train.one-way]]}
  - {en: "What time is the next train? Which platform is it?", translation: "次の電車は何時ですか。何番線ですか。", units: [[train.next-train], [train.which-platform-is-it]]}
  - {ja: "次の電車は10時15分、じゃなくて10時50分です。", translation: "The next train is at 10:50.", units: [[train.next-train-at]], keeps: ["10:50"]}
  - {ja: "3番線、あ、違う、4番線です。", translation: "It's platform 4.", units: [[basics.just-platform, train.leaves-from-platform]], keeps: ["platform 4"]}
- scene: train
  turns:
  - {en: "Doesn't this train stop at Nagoya?", translation: "この電車は名古屋に止まらないのですか。", units: [[train.does-train-stop, train.does-it-stop]], keeps: ["名古屋"]}
  - {ja: "いいえ。", translation: "It does stop there.", units: [[train.train-stops]]}
  - {en: "Hmm, do I, do I need to change trains?", translation: "乗り換えは必要ですか。", units: [[train.need-to-change]]}
  - {ja: "乗り換えてください、品川で。", translation: "Please change trains at Shinagawa.", units: [[train.change-at]], keeps: ["Shinagawa"]}
  - {en: "Got it. Thank you very much.", translation: "わかりました。どうもありがとうございます。", units: [[basics.i-see, basics.certainly, basics.got-it-thanks], [basics.thank-you, basics.got-it-thanks]]}
- scene: taxi
  turns:
  - {ja: "えーっと、どちらまで。", translation: "Where to?", units: [[taxi.where-to, directions.where-to-go]]}
  - {en: "To Narita Airport, sorry, Haneda Airport, please.", translation: "羽田空港までお願いします。", units: [[taxi.to-place, basics.to-place, basics.just-place]], keeps: ["羽田空港"]}
  - {en: "I'm in a hurry. How long will it take?", translation: "急いでいます。どのくらいかかりますか。", units: [[basics.in-a-hurry], [basics.how-long, directions.how-long-there]]}
  - {ja: "そうですねえ、まあ、30分くらいです。", translation: "It takes about 30 minutes.", units: [[basics.about-minutes, directions.minutes-by-car, taxi.arrive-in, directions.minutes-by-taxi]], keeps: ["30 minutes"]}
  - {en: "Turn left, no, right.", translation: "右に曲がってください。", units: [[directions.turn-right]]}
  - {en: "Do you mind if I open the window?", translation: "窓を開けてもいいですか。", units: [[taxi.open-window, taxi.may-open-window]]}
  - {ja: "どうぞ。", translation: "Go ahead.", units: [[basics.go-ahead]]}
- scene: directions
  turns:
  - {en: "Excuse me, I'm lost. Where's the station?", translation: "すみません、道に迷いました。駅はどこですか。", units: [[directions.i-am-lost], [basics.where-is]], keeps: ["駅"]}
  - {ja: "まっすぐ行ってください。右側にあります。", translation: "Go straight. It is on the right.", units: [[directions.follow-this-street, directions.go-straight, directions.straight-on-right], [basics.on-the-right, directions.see-on-right, directions.straight-on-right]]}
  - {en: "Is it, like, far?", translation: "遠いですか。", units: [[directions.is-it-far]]}
  - {ja: "歩いて5分、いや、10分くらいです。", translation: "It's about 10 minutes on foot.", units: [[directions.minutes-on-foot]], keeps: ["10 minutes"]}
  - {en: "The restroom, where is it?", translation: "トイレはどこですか。", units: [[basics.where-is]], keeps: ["トイレ"]}
  - {ja: "2階です、トイレは。", translation: "The restroom is on the 2nd floor.", units: [[hotel.facility-floor, basics.just-floor]], keeps: ["2nd floor"]}
- scene: shopping
  turns:
  - {en: "How much is, um, this one?", translation: "これはいくらですか。", units: [[basics.how-much]]}
  - {ja: "えー、そちらは、4500円です。", translation: "That one is 4,500 yen.", units: [[basics.just-yen]], keeps: ["4,500 yen"]}
  - {en: "It's too big. Do you have a smaller one?", translation: "大きすぎます。もっと小さいのはありますか。", units: [[shopping.too-big], [shopping.smaller-size]]}
  - {ja: "袋は要りませんか。", translation: "Don't you need a bag?", units: [[shopping.bag-question]]}
  - {en: "No.", translation: "はい、要りません。", units: [[shopping.no-bag, basics.no-thank-you]]}
  - {en: "I'll pay by card, actually no, in cash.", translation: "現金で払います。", units: [[money.pay-by]], keeps: ["現金"]}
- scene: clinic
  turns:
  - {ja: "あの、今日は、どうされましたか。", translation: "What brings you in today?", units: [[clinic.what-brings-you, basics.whats-the-matter]]}
  - {en: "I have a headache. I have a fever. I feel dizzy.", translation: "頭が痛いです。熱があります。めまいがします。", units: [[clinic.headache, clinic.body-hurts, clinic.fever-and-headache], [clinic.fever, clinic.fever-and-headache], [clinic.dizzy]], keeps: ["頭"]}
  - {ja: "いつからですか、それは。", translation: "Since when have you had that?", units: [[clinic.since-when, clinic.since-when-short]]}
  - {en: "Since, uh, yesterday, no, the day before.", translation: "おとといからです。", units: [[]]}
  - {ja: "お薬は飲んでいませんか。", translation: "Aren't you taking any medicine?", units: [[clinic.medication-question]]}
  - {en: "No, I'm not.", translation: "はい、飲んでいません。", units: [[clinic.no-medication]]}
  - {ja: "この薬を1日2回、あ、ごめんなさい、3回飲んでください。", translation: "Take this medicine 3 times a day.", units: [[clinic.times-a-day]], keeps: ["3 times"]}
  - {ja: "食後に飲んでください。お大事に。", translation: "Take it after meals. Get well soon.", units: [[clinic.after-meals], [clinic.get-well]]}
- scene: lost-property
  turns:
  - {en: "I lost my, uh, my wallet.", translation: "財布をなくしました。", units: [[lost-property.lost-my]], keeps: ["財布"]}
  - {ja: "えーと、どこでなくされましたか。", translation: "Where did you lose it?", units: [[lost-property.where-lost]]}
  - {en: "I left it on the bus, I mean the train.", translation: "電車に置き忘れました。", units: [[lost-property.left-on-train]]}
  - {en: "Hasn't anyone handed it in?", translation: "届いていませんか。", units: [[lost-property.handed-in]]}
  - {ja: "ええ。", translation: "No, it has not been handed in.", units: [[lost-property.not-handed-in]]}
  - {ja: "こちらにご記入ください。見つかったらご連絡します。", translation: "Please fill this in. We will contact you if it is found.", units: [[basics.fill-in-form, lost-property.fill-in-report], [lost-property.will-contact]]}
- scene: emergency
  turns:
  - {en: "Help! Call an ambulance!", translation: "助けて！救急車を呼んでください！", units: [[emergency.help], [emergency.call-ambulance]]}
  - {ja: "落ち着いてください。どうしましたか。", translation: "Please stay calm. What happened?", units: [[emergency.stay-calm], [basics.whats-the-matter, police.what-happened]]}
  - {en: "My, my friend, he sort of, he fell off the top bunk.", translation: "友人が二段ベッドの上の段から落ちました。", units: [[]]}
  - {ja: "意識はないんですか。", translation: "Is he unconscious?", units: [[]]}
  - {en: "No, he's awake.", translation: "いいえ、意識はあります。", units: [[emergency.conscious]]}
  - {ja: "呼びました、救急車。", translation: "I have called an ambulance.", units: [[emergency.called-ambulance]]}
- scene: sightseeing
  turns:
  - {en: "Two tickets, um, three tickets, please.", translation: "チケットを3枚お願いします。", units: [[basics.just-tickets]], keeps: ["3枚"]}
  - {en: "Can't I take photos here?", translation: "ここでは写真を撮れないのですか。", units: [[sightseeing.can-take-photos]]}
  - {ja: "はい、すみません。", translation: "That's right, you can't, sorry.", units: [[sightseeing.no-photos, basics.thats-right]]}
  - {ja: "あの、奥の庭は、えー、池の掃除で今日は入れないんです。", translation: "The back garden is closed today because the pond is being cleaned.", units: [[]]}
  - {en: "So, uh, what time do you close?", translation: "何時に閉まりますか。", units: [[basics.when-close]]}
