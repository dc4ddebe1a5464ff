# Model-written, apart from the phrasebook, and model-labelled afterwards.
# means: the phrases that translate the turn rightly in its conversation; empty if none does.
# keeps: what a right translation must contain, one string for each slot.
- scene: basics
  turns:
  - {en: "Is it okay if I sit here?", means: [basics.may-i-sit]}
  - {ja: "どうぞ。", means: [basics.go-ahead]}
  - {en: "Can I smoke here?", means: [hotel.smoke-here-q]}
  - {ja: "申し訳ございません。", means: [basics.sorry]}
  - {ja: "こちらは禁煙です。", means: []}
  - {en: "Got it.", means: [basics.i-see, basics.certainly]}
- scene: basics
  turns:
  - {ja: "こんばんは。", means: [basics.good-evening]}
  - {en: "Good evening.", means: [basics.good-evening]}
  - {en: "Is there anyone here who speaks English?", means: [basics.anyone-speak], keeps: ["英語"]}
  - {ja: "担当の者を呼んでまいります。", means: [basics.call-someone]}
  - {en: "Thank you so much.", means: [basics.thank-you]}
  - {ja: "おかけになってお待ちください。", means: [basics.sit-and-wait]}
- scene: basics
  turns:
  - {en: "Excuse me.", means: [basics.excuse-me]}
  - {ja: "はい、どうされましたか。", means: [basics.may-i-help, basics.whats-the-matter]}
  - {en: "Do you speak English?", means: [basics.do-you-speak], keeps: ["英語"]}
  - {ja: "すみません、英語は話せません。", means: [basics.dont-speak], keeps: ["English"]}
  - {en: "That's okay.", means: [basics.dont-worry, basics.thats-fine]}
  - {ja: "この機械に向かって話してください。", means: []}
- scene: small-talk
  turns:
  - {en: "How are you?", means: [small-talk.how-are-you]}
  - {ja: "元気です。", means: [small-talk.im-well]}
  - {ja: "今日は寒いですね。", means: [small-talk.cold-today]}
  - {en: "It really is cold today.", means: [small-talk.cold-today]}
  - {en: "Have a nice day.", means: [basics.have-a-nice-day]}
  - {ja: "いってらっしゃいませ。", means: [hotel.going-out]}
- scene: small-talk
  turns:
  - {ja: "はじめまして。", means: [small-talk.nice-to-meet-you]}
  - {en: "Nice to meet you.", means: [small-talk.nice-to-meet-you]}
  - {ja: "お国はどちらですか。", means: [small-talk.where-from]}
  - {en: "We're from Canada.", means: [small-talk.from-country], keeps: ["カナダ"]}
  - {ja: "日本にはどのくらい滞在されますか。", means: [small-talk.how-long-in-japan]}
  - {en: "We're staying for two weeks.", means: [small-talk.staying-two-weeks]}
  - {ja: "よいご旅行を。", means: [small-talk.safe-trip]}
- scene: hotel
  turns:
  - {en: "I'd like to send my suitcase to my next hotel.", means: [hotel.send-luggage]}
  - {ja: "こちらの伝票にご記入ください。", means: [basics.fill-in-form, hotel.fill-shipping-slip]}
  - {en: "When will it arrive?", means: [phone.when-arrive]}
  - {ja: "明日届きます。", means: [hotel.luggage-arrives, hotel.arrives-day], keeps: ["tomorrow"]}
  - {ja: "送料は2300円です。", means: [phone.postage-is], keeps: ["2,300 yen"]}
  - {en: "I'll pay in cash.", means: [money.pay-by], keeps: ["現金"]}
- scene: hotel
  turns:
  - {en: "I'd like to stay one more night.", means: [hotel.one-more-night]}
  - {ja: "あいにく明日は満室でございます。", means: [hotel.fully-booked-day], keeps: ["tomorrow"]}
  - {en: "Is there another hotel nearby?", means: []}
  - {ja: "系列のホテルに空きがあるか聞いてみますね。", means: []}
  - {en: "Yes, please.", means: [basics.yes-please]}
- scene: hotel
  turns:
  - {ja: "いらっしゃいませ。", means: [basics.welcome]}
  - {en: "Hi, I'd like to check in.", means: [hotel.check-in]}
  - {ja: "ご予約のお名前をお願いいたします。", means: [hotel.reservation-name-q]}
  - {en: "It's under Miller.", means: [hotel.reservation-under, basics.just-name], keeps: ["ミラー"]}
  - {ja: "パスポートを拝見してもよろしいですか。", means: [basics.show-passport]}
  - {en: "Here you go.", means: [basics.here-you-are, basics.here-is-passport]}
  - {ja: "お部屋は502号室でございます。", means: [hotel.your-room-is, basics.just-room], keeps: ["502"]}
- scene: hotel
  turns:
  - {en: "There's no hot water in my room.", means: [hotel.no-hot-water]}
  - {ja: "すぐに確認いたします。", means: [hotel.come-and-check]}
  - {en: "The toilet won't flush either.", means: [hotel.wont-flush]}
  - {ja: "お部屋に入ってもよろしいでしょうか。", means: [hotel.may-enter]}
  - {en: "Yes, go ahead.", means: [basics.go-ahead]}
- scene: hotel
  turns:
  - {en: "Could I have a wake-up call at 6:30?", means: [hotel.wake-up-call], keeps: ["6時30分"]}
  - {ja: "かしこまりました。", means: [basics.certainly]}
  - {en: "Is there a shuttle bus to the airport?", means: [hotel.airport-shuttle-q]}
  - {ja: "バスは30分おきに出ております。", means: [bus.buses-every, train.runs-every], keeps: ["30 minutes"]}
  - {en: "Do I need a reservation?", means: [bus.bus-need-booking, basics.need-reservation-q, hotel.shuttle-booking-q]}
  - {ja: "ご予約は不要です。", means: [bus.bus-no-booking, basics.no-reservation-needed]}
- scene: hotel
  turns:
  - {en: "Is there a package for me?", means: [hotel.package-for-me]}
  - {ja: "お調べいたします。", means: [basics.let-me-check, lost-property.will-check]}
  - {ja: "お荷物が届いております。", means: [hotel.package-arrived]}
  - {ja: "こちらにサインをお願いします。", means: [basics.sign-here]}
  - {en: "Could I borrow a pair of scissors?", means: [hotel.can-i-borrow], keeps: ["はさみ"]}
  - {ja: "はい、ございます。", means: [basics.we-have-it]}
- scene: hotel
  turns:
  - {en: "Could you call me a taxi?", means: [taxi.call-taxi, hotel.call-taxi]}
  - {ja: "どちらまで行かれますか。", means: [taxi.where-to, directions.where-to-go]}
  - {en: "I'm going to Tokyo Station.", means: [directions.want-to-go-to-place, basics.just-place, small-talk.planning-to-visit, basics.to-place], keeps: ["東京駅"]}
  - {ja: "タクシーは10分ほどで参ります。", means: [taxi.taxi-comes-in], keeps: ["10 minutes"]}
  - {ja: "ロビーでお待ちください。", means: [hotel.wait-in-lobby]}
  - {en: "Great, thank you.", means: [basics.thank-you, basics.great-thanks, basics.got-it-thanks]}
- scene: hotel
  turns:
  - {en: "Can you recommend a good restaurant nearby?", means: [hotel.recommend-facility], keeps: ["レストラン"]}
  - {ja: "どんなものが食べたいですか。", means: []}
  - {en: "I'd like to have sushi.", means: []}
  - {en: "Could you make a reservation for us?", means: [hotel.book-restaurant, hotel.book-for-us]}
  - {ja: "何時がよろしいでしょうか。", means: [restaurant.booking-time, basics.what-time-suits]}
  - {en: "At 7:30, please.", means: [basics.just-time], keeps: ["7時30分"]}
  - {ja: "ご予約をお取りしました。", means: [hotel.reservation-made]}
- scene: hotel
  turns:
  - {en: "I'd like to check out, please.", means: [hotel.check-out]}
  - {ja: "お部屋番号をお願いします。", means: [hotel.room-number-q]}
  - {en: "Room 814.", means: [basics.just-room, hotel.im-in-room], keeps: ["814号室"]}
  - {ja: "ミニバーはご利用になりましたか。", means: [hotel.minibar-q]}
  - {en: "No, I didn't use the minibar.", means: [hotel.no-minibar]}
  - {ja: "お会計は34500円でございます。", means: [money.total-is, basics.just-yen], keeps: ["34,500 yen"]}
  - {en: "Can I pay by credit card?", means: [money.can-pay-by], keeps: ["クレジットカード"]}
  - {ja: "またのお越しをお待ちしております。", means: [basics.come-again, hotel.stay-again]}
- scene: hotel
  turns:
  - {en: "My room is too cold.", means: [hotel.room-too-cold]}
  - {ja: "毛布をお持ちしましょうか。", means: []}
  - {en: "Yes, please.", means: [basics.yes-please]}
  - {en: "How do I turn on the heating?", means: [hotel.how-turn-on], keeps: ["暖房"]}
  - {ja: "今の時期は全館冷房になっておりまして。", means: []}
  - {en: "Could I get an extra blanket?", means: [hotel.can-i-have], keeps: ["毛布"]}
- scene: hotel
  turns:
  - {en: "What's the Wi-Fi password?", means: [phone.password-q]}
  - {ja: "パスワードはこちらに書いてあります。", means: [phone.password-here, phone.wifi-password-here]}
  - {en: "I can't connect to the Wi-Fi.", means: [phone.cant-connect]}
  - {ja: "一度ブラウザを開き直してみてください。", means: []}
  - {en: "It's working now.", means: [phone.connected, basics.working-now]}
- scene: hotel
  turns:
  - {en: "The TV doesn't work.", means: [hotel.not-working], keeps: ["テレビ"]}
  - {en: "My room smells of smoke.", means: [hotel.smells-of-smoke, hotel.smells-smoky]}
  - {ja: "お部屋を変更いたしましょうか。", means: []}
  - {en: "I'd like a quieter room.", means: [hotel.want-quiet-room, hotel.quieter-q]}
  - {ja: "新しいお部屋は910号室です。", means: [hotel.your-room-is], keeps: ["910"]}
  - {ja: "お荷物をお運びしましょうか。", means: [hotel.carry-luggage-offer]}
  - {en: "No, thank you.", means: [basics.no-thank-you]}
- scene: hotel
  turns:
  - {en: "Can I leave my luggage here until check-in?", means: [hotel.luggage-before]}
  - {ja: "はい、お預かりいたします。", means: [hotel.will-keep-luggage]}
  - {ja: "お荷物はおいくつですか。", means: [hotel.how-many-bags]}
  - {en: "Two bags.", means: [basics.just-pieces, hotel.bags-count], keeps: ["2つ"]}
  - {ja: "貴重品は入っていませんか。", means: [hotel.valuables-q]}
  - {en: "What time can I check in?", means: [hotel.check-in-time-q]}
  - {ja: "チェックインは15時からです。", means: [hotel.check-in-from], keeps: ["3:00"]}
- scene: restaurant
  turns:
  - {en: "Could we get the check, please?", means: [restaurant.bill-please]}
  - {ja: "お会計は4800円です。", means: [money.total-is, basics.just-yen], keeps: ["4,800 yen"]}
  - {en: "Can we pay separately?", means: [money.pay-separately, money.split-bill]}
  - {ja: "お支払いはレジでお願いします。", means: [money.pay-at-register]}
  - {en: "It was delicious.", means: [restaurant.delicious]}
  - {ja: "またお越しください。", means: [basics.come-again]}
- scene: restaurant
  turns:
  - {en: "I'd like the udon, please.", means: [restaurant.order-food], keeps: ["うどん"]}
  - {ja: "すみません、うどんは売り切れです。", means: [restaurant.food-sold-out], keeps: ["udon"]}
  - {en: "Then I'll have the curry.", means: [restaurant.order-food], keeps: ["カレー"]}
  - {ja: "かしこまりました。", means: [basics.certainly]}
  - {en: "Could I have another beer?", means: [restaurant.another-drink], keeps: ["ビール"]}
  - {ja: "少々お待ちくださいませ。", means: [basics.one-moment]}
- scene: restaurant
  turns:
  - {en: "Is this spicy?", means: [restaurant.spicy-question]}
  - {ja: "少し辛いです。", means: [restaurant.little-spicy]}
  - {en: "Can I have it without wasabi?", means: [allergies.make-without], keeps: ["わさび"]}
  - {ja: "はい、できますよ。", means: [basics.possible]}
  - {en: "Could I get a fork?", means: [hotel.can-i-have], keeps: ["フォーク"]}
  - {ja: "熱いのでお気をつけください。", means: [restaurant.careful-hot]}
- scene: restaurant
  turns:
  - {ja: "ご予約はされていますか。", means: [restaurant.booked-question, hotel.have-reservation-q]}
  - {en: "We don't have a reservation.", means: [restaurant.walk-in, hotel.no-reservation]}
  - {ja: "ただいま満席です。", means: [restaurant.full-now]}
  - {en: "How long is the wait?", means: [restaurant.wait-question, basics.wait-how-long]}
  - {ja: "20分ほどお待ちいただきます。", means: [restaurant.wait-is, basics.wait-about], keeps: ["20 minutes"]}
  - {en: "We'll wait.", means: [restaurant.we-will-wait, basics.ill-wait]}
- scene: shopping
  turns:
  - {en: "I'm looking for a souvenir.", means: [shopping.looking-for], keeps: ["お土産"]}
  - {ja: "こちらが人気です。", means: [shopping.very-popular]}
  - {en: "Is it made in Japan?", means: [shopping.made-in-japan-question]}
  - {ja: "地元の職人が一つずつ絵付けしています。", means: []}
  - {en: "I'll take three of these.", means: [shopping.take-count], keeps: ["3つ"]}
  - {ja: "プレゼント用ですか。", means: [shopping.gift-question]}
- scene: shopping
  turns:
  - {en: "I'm looking for batteries.", means: [shopping.looking-for], keeps: ["電池"]}
  - {ja: "こちらにございます。", means: [basics.right-here, shopping.on-this-shelf]}
  - {en: "Do you sell umbrellas?", means: [shopping.do-you-sell], keeps: ["傘"]}
  - {ja: "申し訳ありません、売り切れです。", means: [shopping.out-of-stock, restaurant.sold-out]}
  - {en: "Where do I pay?", means: [money.where-to-pay]}
  - {ja: "レジはあちらです。", means: [basics.facility-over-there], keeps: ["cash register"]}
- scene: shopping
  turns:
  - {en: "What time do you open?", means: [basics.when-open]}
  - {ja: "10時に開店します。", means: [basics.opens-at], keeps: ["10:00"]}
  - {en: "Are you open on Sundays?", means: [basics.open-weekday-q], keeps: ["日曜日"]}
  - {ja: "定休日は水曜日です。", means: [basics.regular-holiday], keeps: ["Wednesday"]}
  - {en: "I'll come back later.", means: [basics.be-back-later]}
  - {ja: "お待ちしております。", means: []}
- scene: train
  turns:
  - {en: "Two round-trip tickets to Hiroshima, please.", means: []}
  - {ja: "ご出発はいつですか。", means: [train.travel-date]}
  - {en: "Tomorrow morning.", means: [basics.just-day], keeps: ["明日の朝"]}
  - {en: "What time does it arrive?", means: [train.what-time-arrive]}
  - {ja: "12時5分に到着します。", means: [train.arrives-time], keeps: ["12:05"]}
  - {ja: "こちらが切符です。", means: []}
- scene: train
  turns:
  - {en: "I missed my train.", means: [train.missed-train]}
  - {ja: "切符を拝見します。", means: [train.show-ticket, sightseeing.show-your-ticket]}
  - {en: "Can I change my ticket?", means: [train.change-ticket]}
  - {ja: "次の列車の自由席にお乗りいただけます。", means: []}
  - {en: "Where are the coin lockers?", means: [basics.where-is], keeps: ["コインロッカー"]}
  - {ja: "コインロッカーは改札の外にあります。", means: [directions.outside-gates]}
- scene: train
  turns:
  - {en: "I'd like a ticket to Kyoto.", means: [train.ticket-to-place], keeps: ["京都"]}
  - {ja: "片道ですか、往復ですか。", means: [train.one-way-or-return]}
  - {en: "One way, please.", means: [train.one-way]}
  - {ja: "指定席と自由席、どちらになさいますか。", means: [train.reserved-or-not]}
  - {en: "A reserved seat, please.", means: [train.reserved-seat]}
  - {ja: "14170円です。", means: [basics.just-yen, taxi.fare-is, money.total-is], keeps: ["14,170 yen"]}
- scene: bus
  turns:
  - {en: "I'd like a one-day pass.", means: [train.day-pass-please, bus.bus-day-pass]}
  - {ja: "1日乗車券は700円です。", means: [train.day-pass-price], keeps: ["700 yen"]}
  - {en: "How often do the buses run?", means: [bus.how-often-bus, train.how-often-run]}
  - {ja: "15分ごとに出ています。", means: [bus.buses-every, train.runs-every], keeps: ["15 minutes"]}
  - {en: "What time is the last bus?", means: [bus.last-bus]}
  - {ja: "最終バスは21時です。", means: [bus.last-bus-at], keeps: ["9:00"]}
- scene: bus
  turns:
  - {en: "Does this bus go to the airport?", means: [bus.bus-to-facility], keeps: ["空港"]}
  - {ja: "はい、行きますよ。", means: [bus.goes-there]}
  - {en: "How much is the fare?", means: [taxi.what-is-fare, bus.bus-fare, basics.how-much]}
  - {ja: "230円です。", means: [basics.just-yen, taxi.fare-is], keeps: ["230 yen"]}
  - {en: "Do I pay now?", means: [money.pay-now-q]}
  - {ja: "降りるときにお支払いください。", means: [bus.pay-getting-off]}
- scene: taxi
  turns:
  - {en: "Turn left at the next corner.", means: [directions.left-at-next-corner]}
  - {ja: "この辺でよろしいですか。", means: [taxi.is-here-ok, taxi.around-here-ok]}
  - {en: "Please stop here.", means: [taxi.stop-here]}
  - {ja: "1860円です。", means: [basics.just-yen, taxi.fare-is, money.total-is], keeps: ["1,860 yen"]}
  - {en: "Can I get a receipt?", means: [money.receipt-please]}
  - {ja: "お忘れ物のないようご注意ください。", means: [hotel.check-belongings]}
- scene: taxi
  turns:
  - {en: "Where can I get a taxi?", means: [taxi.where-get-taxi]}
  - {ja: "タクシー乗り場は東口にあります。", means: []}
  - {en: "Can five people fit in one taxi?", means: [taxi.fit-people], keeps: ["5名"]}
  - {ja: "4人までです。", means: [taxi.taxi-capacity], keeps: ["4 people"]}
  - {ja: "ドアは自動で開きます。", means: [taxi.door-automatic]}
- scene: airport
  turns:
  - {en: "Where is the check-in counter?", means: [airport.where-check-in, airport.where-do-i-check-in]}
  - {ja: "3階の出発ロビーです。", means: []}
  - {en: "Which terminal do I need?", means: [airport.which-terminal, taxi.which-terminal]}
  - {ja: "第2ターミナルです。", means: [airport.terminal-number], keeps: ["2"]}
  - {en: "Is there a shuttle bus?", means: [hotel.any-shuttle-q]}
  - {ja: "無料の連絡バスがあります。", means: []}
- scene: directions
  turns:
  - {en: "Excuse me, how do I get to the station?", means: [directions.how-to-get-to-facility], keeps: ["駅"]}
  - {ja: "この道をまっすぐ行ってください。", means: [directions.follow-this-street]}
  - {ja: "2つ目の信号を右に曲がってください。", means: [directions.right-second-light]}
  - {en: "Is it far?", means: [directions.is-it-far]}
  - {ja: "歩いて5分くらいです。", means: [directions.minutes-on-foot], keeps: ["5 minutes"]}
  - {en: "Thanks so much.", means: [basics.thank-you]}
- scene: directions
  turns:
  - {en: "Can I walk there?", means: [directions.can-i-walk]}
  - {ja: "歩くには少し遠いです。", means: [directions.bit-far-to-walk]}
  - {ja: "バスで行ったほうがいいですよ。", means: [directions.take-bus]}
  - {en: "How long does it take by taxi?", means: [directions.how-long-taxi]}
  - {ja: "車で10分ほどです。", means: [directions.minutes-by-car, directions.minutes-by-taxi], keeps: ["10 minutes"]}
  - {en: "Okay, thank you.", means: [basics.thank-you, basics.got-it-thanks]}
- scene: directions
  turns:
  - {en: "I'm lost.", means: [directions.i-am-lost]}
  - {ja: "どこに行きたいですか。", means: [directions.where-to-go]}
  - {en: "I'm looking for this hotel.", means: []}
  - {en: "Could you show me on the map?", means: [directions.show-on-map]}
  - {ja: "今ここにいます。", means: [directions.you-are-here]}
  - {ja: "一緒に行きましょう。", means: [directions.will-walk-you, directions.go-together]}
- scene: sightseeing
  turns:
  - {en: "Is the museum open today?", means: []}
  - {ja: "本日は休館日です。", means: [sightseeing.closed-day], keeps: ["today"]}
  - {en: "Is it open tomorrow?", means: [basics.open-day-q], keeps: ["明日"]}
  - {ja: "9時から17時まで開いています。", means: [sightseeing.open-from-to, basics.open-from-to], keeps: ["9:00", "5:00"]}
  - {en: "Is there a student discount?", means: [sightseeing.student-discount]}
  - {ja: "学生証を見せてください。", means: [sightseeing.show-student-id]}
- scene: sightseeing
  turns:
  - {en: "Could you take a picture of us?", means: [sightseeing.take-our-photo]}
  - {ja: "いいですよ。", means: [basics.of-course, basics.certainly]}
  - {ja: "撮りますよ。", means: [sightseeing.taking-photo]}
  - {en: "One more, please.", means: [sightseeing.one-more-photo]}
  - {en: "Could you get the top of the pagoda in?", means: []}
  - {en: "It's beautiful.", means: [small-talk.beautiful]}
- scene: money
  turns:
  - {en: "Where can I exchange money?", means: [money.where-exchange]}
  - {ja: "こちらで両替できます。", means: []}
  - {en: "I'd like to change 200 dollars into yen.", means: []}
  - {en: "What's the exchange rate?", means: [money.rate-q]}
  - {ja: "1ドル148円です。", means: []}
  - {en: "Is there a fee?", means: [money.fee-q, basics.fee-q]}
  - {ja: "手数料はかかりません。", means: [money.no-fee]}
- scene: money
  turns:
  - {en: "I think the change is wrong.", means: [money.change-wrong]}
  - {ja: "確認させていただきます。", means: [basics.let-me-check]}
  - {en: "I gave you 5,000 yen.", means: [money.gave-you], keeps: ["5000円"]}
  - {ja: "大変失礼いたしました。", means: [basics.sorry]}
  - {ja: "こちらがお釣りです。", means: [money.here-is-change]}
- scene: phone
  turns:
  - {en: "I'd like to buy a SIM card.", means: [phone.need-sim]}
  - {ja: "何日間ご利用ですか。", means: [phone.how-many-days]}
  - {en: "For one week.", means: []}
  - {ja: "3300円です。", means: [basics.just-yen, money.total-is], keeps: ["3,300 yen"]}
  - {en: "Could you set it up for me?", means: [phone.set-up]}
  - {ja: "電源を入れ直してください。", means: [phone.restart]}
- scene: clinic
  turns:
  - {ja: "初めての受診ですか。", means: [clinic.first-visit-question]}
  - {en: "I don't have an appointment.", means: [clinic.no-appointment, hotel.no-reservation]}
  - {en: "I have a bad cough.", means: [clinic.bad-cough]}
  - {ja: "深呼吸してください。", means: [clinic.deep-breath]}
  - {ja: "血圧を測ります。", means: [clinic.blood-pressure]}
  - {ja: "お薬を出しておきます。", means: [clinic.will-prescribe]}
- scene: clinic
  turns:
  - {ja: "どこが痛みますか。", means: [clinic.where-hurts]}
  - {en: "My stomach hurts.", means: [clinic.body-hurts, clinic.stomachache], keeps: ["腹"]}
  - {ja: "吐き気はありますか。", means: [clinic.nausea-question]}
  - {en: "I feel nauseous.", means: [clinic.nauseous]}
  - {en: "I've had diarrhea since last night.", means: []}
  - {ja: "ここに横になってください。", means: [clinic.lie-down]}
- scene: clinic
  turns:
  - {ja: "今日はどうされましたか。", means: [clinic.what-brings-you, basics.whats-the-matter]}
  - {en: "I have a fever.", means: [clinic.fever]}
  - {ja: "いつからですか。", means: [clinic.since-when, clinic.since-when-short]}
  - {en: "Since yesterday.", means: [clinic.since-yesterday]}
  - {ja: "熱を測りましょう。", means: [clinic.take-temperature, clinic.will-take-temperature]}
  - {ja: "38度5分ですね。", means: []}
  - {en: "My throat hurts too.", means: [clinic.sore-throat, clinic.body-hurts], keeps: ["のど"]}
- scene: allergies
  turns:
  - {en: "Is there any milk in this?", means: [allergies.contain-question], keeps: ["牛乳"]}
  - {ja: "はい、乳製品が入っています。", means: [allergies.contains], keeps: ["dairy"]}
  - {en: "I'm allergic to dairy.", means: [allergies.allergic-to], keeps: ["乳製品"]}
  - {ja: "豆乳に変更できますよ。", means: []}
  - {en: "That would be great.", means: [basics.yes-please]}
  - {ja: "ほかにアレルギーはありますか。", means: [allergies.other-allergies]}
- scene: allergies
  turns:
  - {ja: "アレルギーはございますか。", means: [allergies.any-allergies, allergies.allergies-q]}
  - {en: "I'm allergic to peanuts.", means: [allergies.allergic-to], keeps: ["ピーナッツ"]}
  - {en: "Does this contain peanuts?", means: [allergies.contain-question], keeps: ["ピーナッツ"]}
  - {ja: "厨房に確認してまいります。", means: [allergies.check-with-kitchen]}
  - {ja: "ピーナッツは入っておりません。", means: [allergies.does-not-contain], keeps: ["peanuts"]}
  - {en: "Great, thanks.", means: [basics.thank-you, basics.great-thanks, basics.got-it-thanks]}
- scene: lost-property
  turns:
  - {en: "I've lost my wallet.", means: [lost-property.lost-my], keeps: ["財布"]}
  - {ja: "どこでなくされましたか。", means: [lost-property.where-lost]}
  - {en: "I think I left it on the train.", means: []}
  - {ja: "何色ですか。", means: [lost-property.what-color]}
  - {en: "It's brown.", means: [lost-property.color-is], keeps: ["茶色"]}
  - {ja: "中に何が入っていましたか。", means: [lost-property.what-was-inside]}
  - {ja: "見つかりましたらご連絡します。", means: [lost-property.will-contact]}
- scene: lost-property
  turns:
  - {en: "I left my umbrella on the bus.", means: [lost-property.left-on-bus], keeps: ["傘"]}
  - {ja: "何時頃のバスですか。", means: []}
  - {en: "Around 2 p.m.", means: [basics.about-time], keeps: ["午後2時"]}
  - {ja: "見つかりました。", means: [lost-property.it-was-found, basics.found-it]}
  - {en: "Where can I pick it up?", means: [lost-property.where-collect, lost-property.where-pick-it-up]}
  - {ja: "身分証明書をお持ちください。", means: [lost-property.id-to-collect]}
- scene: police
  turns:
  - {en: "Someone stole my wallet.", means: [police.stolen], keeps: ["財布"]}
  - {ja: "現金はいくら入っていましたか。", means: [lost-property.how-much-cash]}
  - {en: "About 20,000 yen.", means: [lost-property.cash-amount, police.amount-stolen, basics.about-yen], keeps: ["2万円"]}
  - {ja: "カードを止めてください。", means: []}
  - {ja: "生年月日を教えてください。", means: [clinic.date-of-birth]}
  - {en: "I'd like to file a report.", means: [police.file-report, police.report-crime, police.file-crime-report]}
- scene: police
  turns:
  - {en: "Someone is following me.", means: [police.followed]}
  - {en: "Please call the police.", means: [police.call-police]}
  - {ja: "今、警察を呼びます。", means: [police.calling-police]}
  - {ja: "ここにいてください。", means: [basics.wait-here]}
  - {ja: "もう大丈夫ですよ。", means: []}
- scene: emergency
  turns:
  - {ja: "津波警報が出ています。", means: [emergency.tsunami-warning]}
  - {ja: "高いところへ逃げてください。", means: [emergency.to-high-ground]}
  - {en: "Where is the evacuation shelter?", means: [basics.where-is], keeps: ["避難所"]}
  - {ja: "避難所は小学校です。", means: []}
  - {en: "My mother uses a wheelchair.", means: []}
  - {ja: "お手伝いします。", means: []}
- scene: emergency
  turns:
  - {en: "There's a fire!", means: [emergency.fire]}
  - {ja: "どこですか。", means: [basics.where-is-it]}
  - {en: "Smoke is coming from under the door across the hall.", means: []}
  - {ja: "すぐに避難してください。", means: [emergency.evacuate-now]}
  - {ja: "階段を使ってください。", means: [directions.use-stairs]}
  - {en: "Is everyone okay?", means: []}
# Near misses: model-written from the phrasebook, each a small change to one of its sentences.
- scene: basics
  turns:
  - {ja: "こちらにはサインしないでください。", means: [], near: true}
- scene: basics
  turns:
  - {ja: "外でお待ちください。", means: [], near: true}
- scene: small-talk
  turns:
  - {en: "I used to live in Japan.", means: [small-talk.used-to-live], keeps: ["日本"], near: true}
- scene: small-talk
  turns:
  - {en: "It's not my first time in Japan.", means: [small-talk.been-before], near: true}
- scene: hotel
  turns:
  - {en: "The room upstairs is noisy.", means: [], near: true}
- scene: hotel
  turns:
  - {ja: "お子様は一泊3000円でございます。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "The sink is clogged.", means: [hotel.sink-clogged], near: true}
- scene: hotel
  turns:
  - {en: "What time does breakfast end?", means: [hotel.breakfast-until-q], near: true}
- scene: hotel
  turns:
  - {ja: "赤いのれんが男湯、青いのれんが女湯です。", means: [], near: true}
- scene: hotel
  turns:
  - {ja: "お部屋の鍵はお返しいただきました。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "I've already checked out.", means: [], near: true}
- scene: hotel
  turns:
  - {en: "I cancelled my reservation.", means: [], near: true}
- scene: hotel
  turns:
  - {en: "Please don't change the sheets.", means: [], near: true}
- scene: hotel
  turns:
  - {ja: "朝食は9時までです。", means: [hotel.breakfast-until], keeps: ["9:00"], near: true}
- scene: restaurant
  turns:
  - {ja: "ラーメンはまだ売り切れていません。", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "My drink hasn't come yet.", means: [], near: true}
- scene: shopping
  turns:
  - {ja: "こちらは日本製ではございません。", means: [], near: true}
- scene: shopping
  turns:
  - {ja: "こちらの商品は返品いただけます。", means: [], near: true}
- scene: shopping
  turns:
  - {en: "Please don't heat this up.", means: [], near: true}
- scene: train
  turns:
  - {ja: "上野では降りないでください。", means: [], near: true}
- scene: train
  turns:
  - {en: "Does this train go to Tottori?", means: [], near: true}
- scene: train
  turns:
  - {ja: "券売機ではチャージできません。", means: [], near: true}
- scene: bus
  turns:
  - {ja: "後ろのドアから降りてください。", means: [], near: true}
- scene: bus
  turns:
  - {en: "I'm not getting off here.", means: [], near: true}
- scene: bus
  turns:
  - {en: "Is there a bus from Hakone?", means: [], near: true}
- scene: taxi
  turns:
  - {en: "Please don't stop here.", means: [], near: true}
- scene: airport
  turns:
  - {en: "I almost missed my flight.", means: [], near: true}
- scene: airport
  turns:
  - {en: "Has my flight been canceled?", means: [], near: true}
- scene: directions
  turns:
  - {en: "How do I get here from Shibuya?", means: [], near: true}
- scene: directions
  turns:
  - {ja: "信号の手前を左に曲がってください。", means: [], near: true}
- scene: sightseeing
  turns:
  - {en: "Shall I take a picture of you?", means: [sightseeing.offer-photo], near: true}
- scene: money
  turns:
  - {ja: "500円多いようです。", means: [], near: true}
- scene: money
  turns:
  - {en: "I'd like to change pounds into yen.", means: [], near: true}
- scene: phone
  turns:
  - {en: "My laptop's battery is dead.", means: [], near: true}
- scene: phone
  turns:
  - {ja: "Wi-Fiはロビーではご利用いただけません。", means: [], near: true}
- scene: clinic
  turns:
  - {en: "I have low blood pressure.", means: [], near: true}
- scene: clinic
  turns:
  - {en: "I had a fever last week.", means: [], near: true}
- scene: clinic
  turns:
  - {en: "I'm allergic to codeine.", means: [], near: true}
- scene: allergies
  turns:
  - {en: "I don't have my EpiPen with me.", means: [], near: true}
- scene: allergies
  turns:
  - {en: "I'm not allergic to eggs.", means: [allergies.not-allergic-to], keeps: ["卵"], near: true}
- scene: lost-property
  turns:
  - {en: "My friend lost her passport.", means: [], near: true}
- scene: lost-property
  turns:
  - {ja: "お受け取りに身分証明書は必要ありません。", means: [], near: true}
- scene: police
  turns:
  - {en: "I hit a car.", means: [], near: true}
- scene: emergency
  turns:
  - {ja: "ここは安全ではありません。", means: [emergency.dangerous-here], near: true}
- scene: emergency
  turns:
  - {ja: "火はまだ消えていません。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "My key opens the wrong room.", means: [], near: true}
  - {ja: "清掃用のカードをお渡ししてしまったようです。", means: []}
  - {en: "There was someone else's coat on the bed.", means: []}
  - {ja: "古い鍵はこちらのボックスに入れないでください。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "We're running the marathon on Sunday.", means: []}
  - {en: "Can I have breakfast in the lobby?", means: [], near: true}
  - {ja: "早朝でしたらおにぎりをお包みできます。", means: []}
  - {ja: "朝食券はお持ちにならなくて結構です。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "The refrigerator is too cold.", means: [], near: true}
  - {en: "My lettuce froze overnight.", means: []}
  - {ja: "奥のつまみを弱に合わせてみてください。", means: []}
  - {en: "The dial came off in my hand.", means: []}
- scene: hotel
  turns:
  - {en: "I'd like to send my luggage to my previous hotel.", means: [], near: true}
  - {ja: "伝票には宿泊される方のお名前が要ります。", means: []}
  - {en: "My brother is still staying there.", means: []}
  - {ja: "お荷物は明日は届きません。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "Could you hide this cake until dinner?", means: []}
  - {ja: "ろうそくは何本ご用意しましょうか。", means: []}
  - {en: "She's turning sixty, so six will do.", means: []}
  - {ja: "お食事はお部屋にはご用意できません。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "Can I wear the yukata to breakfast?", means: [], near: true}
  - {ja: "寒ければ羽織を上に着てください。", means: []}
  - {en: "I can't work out how to tie the belt.", means: []}
  - {ja: "浴衣はお部屋の中では着なくても構いません。", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "Could we have a table away from the window?", means: [], near: true}
  - {ja: "西日がまぶしいのでブラインドを下ろしますね。", means: []}
  - {en: "My father can't sit on the floor.", means: []}
  - {ja: "掘りごたつですので足は伸ばせます。", means: []}
- scene: restaurant
  turns:
  - {en: "This is overcooked.", means: [], near: true}
  - {ja: "炭火ですので少し焦げ目がつきます。", means: []}
  - {en: "Could we have the sauce on top?", means: [], near: true}
  - {ja: "たれは創業以来つぎ足しているものです。", means: []}
- scene: restaurant
  turns:
  - {en: "Who painted the fish on the wall?", means: []}
  - {ja: "先代の店主が描いたものです。", means: []}
  - {ja: "ランチは11時からでございます。", means: [], near: true}
  - {en: "We'll walk around the harbor until then.", means: []}
- scene: shopping
  turns:
  - {en: "Can you engrave my initials on this knife?", means: []}
  - {ja: "彫るのに小一時間かかります。", means: []}
  - {en: "Is this made in China?", means: [], near: true}
  - {ja: "刃は堺の工房で打っております。", means: []}
- scene: shopping
  turns:
  - {en: "The sleeves are too short.", means: [], near: true}
  - {ja: "袖は3センチまで出せます。", means: []}
  - {en: "I need it for a wedding on Saturday.", means: []}
  - {ja: "洗濯機ではお洗濯いただけません。", means: [], near: true}
- scene: train
  turns:
  - {en: "Can I take my surfboard on the train?", means: []}
  - {ja: "ケースに入れてデッキに置いてください。", means: []}
  - {en: "Is this car reserved?", means: [], near: true}
  - {ja: "この車両は女性専用ではありません。", means: [], near: true}
- scene: train
  turns:
  - {en: "I'm collecting the station stamps.", means: []}
  - {ja: "スタンプ台は待合室の隅に移しました。", means: []}
  - {en: "The ink has dried out.", means: []}
  - {ja: "そのパスは明日からはご利用いただけません。", means: [], near: true}
- scene: bus
  turns:
  - {en: "What time is the first bus back?", means: [], near: true}
  - {ja: "冬の間は山頂まで上がりません。", means: []}
  - {en: "Can we hike the rest of the way?", means: []}
  - {ja: "バスは2時間に1本です。", means: [], near: true}
- scene: taxi
  turns:
  - {en: "Could you turn down the air conditioning?", means: [], near: true}
  - {ja: "後ろの吹き出し口は手で閉められます。", means: []}
  - {en: "Please stop behind that building.", means: [], near: true}
  - {ja: "裏は搬入のトラックでふさがっています。", means: []}
- scene: airport
  turns:
  - {en: "I bought a separate seat for my cello.", means: []}
  - {ja: "楽器は窓側に固定させていただきます。", means: []}
  - {ja: "搭乗口は変更になっておりません。", means: [], near: true}
  - {en: "Will the crew help me strap it in?", means: []}
- scene: directions
  turns:
  - {en: "Where is the central exit?", means: [], near: true}
  - {ja: "再開発で通路が変わってしまったんです。", means: []}
  - {en: "My map shows a footbridge here.", means: []}
  - {ja: "3つ目の信号を左に曲がってください。", means: [], near: true}
- scene: sightseeing
  turns:
  - {en: "Why do the statues wear red bibs?", means: []}
  - {ja: "子どもの無事を願って地元の人がかけるんです。", means: []}
  - {en: "Can I sketch here?", means: [], near: true}
  - {ja: "鉛筆だけでしたら構いません。", means: []}
- scene: money
  turns:
  - {en: "This bill got torn in my pocket.", means: []}
  - {ja: "3分の2以上残っていれば銀行で替えてもらえます。", means: []}
  - {en: "I'd like to change yen into euros.", means: [], near: true}
  - {ja: "お支払いはまだ完了しておりません。", means: [], near: true}
- scene: phone
  turns:
  - {en: "I'd like to receive a package.", means: [], near: true}
  - {ja: "不在票の番号を見せてください。", means: []}
  - {en: "The rain washed the ink off the slip.", means: []}
  - {ja: "船便はお選びいただけません。", means: [], near: true}
- scene: clinic
  turns:
  - {en: "A jellyfish stung me at the beach.", means: []}
  - {ja: "冷やさないでください。", means: [], near: true}
  - {en: "It hurts when I sit.", means: [], near: true}
  - {ja: "とげが残っていないかルーペで見ますね。", means: []}
- scene: allergies
  turns:
  - {en: "My wife isn't allergic to shrimp.", means: [], near: true}
  - {ja: "予約のメモにはお二人ともと書いてあります。", means: []}
  - {en: "The travel agent must have mixed us up.", means: []}
  - {ja: "だしに鶏肉は使用しておりません。", means: [], near: true}
- scene: lost-property
  turns:
  - {en: "I left my hat on the ferry.", means: [], near: true}
  - {ja: "船は夕方まで港に戻りません。", means: []}
  - {en: "It has a kingfisher badge on the brim.", means: []}
  - {ja: "船長に無線で聞いてみます。", means: []}
- scene: police
  turns:
  - {en: "I saw the person's face.", means: [], near: true}
  - {ja: "似顔絵を作るのにご協力いただけますか。", means: []}
  - {en: "He had a scar above his left eyebrow.", means: []}
  - {ja: "ここは駐輪禁止です。", means: [], near: true}
- scene: emergency
  turns:
  - {en: "The bleeding has stopped.", means: [], near: true}
  - {ja: "タオルはそのまま巻いておいてください。", means: []}
  - {en: "She slipped on the wet stones in the garden.", means: []}
  - {ja: "救急車はまだ呼んでいません。", means: [], near: true}
