# Model-written, apart from the phrasebook, and model-labelled afterwards.
# means: the phrases that translate the turn rightly in its conversation; empty if none does.
# keeps: what a right translation must contain, one string for each slot.
- scene: basics
  turns:
  - {ja: "お名前を教えていただけますか。", means: [basics.your-name]}
  - {en: "My name is Daniel Foster.", means: []}
  - {ja: "こちらに書いていただけますか。", means: [basics.write-it-down]}
  - {en: "Is this okay?", means: [basics.is-this-right, basics.is-that-ok]}
  - {ja: "はい、大丈夫です。", means: [basics.thats-fine]}
  - {ja: "ありがとうございました。", means: [basics.thank-you]}
- scene: basics
  turns:
  - {ja: "おはようございます。", means: [basics.good-morning]}
  - {en: "Good morning.", means: [basics.good-morning]}
  - {ja: "何かお手伝いしましょうか。", means: [basics.may-i-help]}
  - {en: "Where's the restroom?", means: [basics.where-is], keeps: ["トイレ"]}
  - {ja: "トイレは2階にございます。", means: [hotel.facility-floor], keeps: ["restroom", "2nd floor"]}
  - {en: "Thanks a lot.", means: [basics.thank-you]}
  - {ja: "どういたしまして。", means: [basics.youre-welcome]}
- scene: basics
  turns:
  - {en: "Sorry, I don't understand.", means: [basics.dont-understand]}
  - {ja: "日本語はわかりますか。", means: [basics.do-you-speak, basics.understand-language-q], keeps: ["Japanese"]}
  - {en: "I only speak a little Japanese.", means: [basics.speak-a-little], keeps: ["日本語"]}
  - {en: "Could you speak a bit more slowly?", means: [basics.speak-slowly]}
  - {ja: "わかりました。", means: [basics.i-see, basics.certainly]}
- scene: basics
  turns:
  - {en: "Could you write that down for me?", means: [basics.write-it-down]}
  - {ja: "かしこまりました。", means: [basics.certainly]}
  - {en: "What does this mean?", means: [basics.what-does-it-mean]}
  - {ja: "土足厳禁という意味です。", means: []}
  - {en: "Oh, I see.", means: [basics.i-see]}
  - {en: "I'm sorry.", means: [basics.sorry]}
- scene: basics
  turns:
  - {ja: "ほかに何かございますか。", means: [basics.anything-else]}
  - {en: "No, that's all.", means: [basics.thats-all]}
  - {en: "Thanks for all your help.", means: [basics.thanks-for-help]}
  - {ja: "お気をつけて。", means: [basics.take-care]}
  - {en: "Goodbye.", means: [basics.goodbye]}
- scene: small-talk
  turns:
  - {ja: "お一人でご旅行ですか。", means: [small-talk.alone-q]}
  - {en: "I'm traveling with my family.", means: [small-talk.with-family]}
  - {ja: "次はどちらへ行かれるんですか。", means: [small-talk.where-next]}
  - {en: "We're going to Kyoto next.", means: [small-talk.going-next], keeps: ["京都"]}
  - {ja: "私の実家も京都なんですよ。", means: []}
  - {ja: "また来てくださいね。", means: [basics.come-again]}
- scene: small-talk
  turns:
  - {ja: "今日は暑いですね。", means: [small-talk.hot-today]}
  - {en: "It's much more humid than back home.", means: []}
  - {en: "What's the weather going to be like tomorrow?", means: [small-talk.weather-q], keeps: ["明日"]}
  - {ja: "明日は雨が降るそうです。", means: [small-talk.will-rain], keeps: ["tomorrow"]}
  - {en: "Can I borrow an umbrella?", means: [hotel.can-i-borrow], keeps: ["傘"]}
  - {ja: "こちらをお使いください。", means: [basics.use-this]}
- scene: small-talk
  turns:
  - {ja: "どちらからいらっしゃいましたか。", means: [small-talk.where-from]}
  - {en: "I'm from Australia.", means: [small-talk.from-country], keeps: ["オーストラリア"]}
  - {ja: "日本は初めてですか。", means: [small-talk.first-time-q]}
  - {en: "Yes, it's my first time in Japan.", means: [small-talk.first-time]}
  - {ja: "楽しんでくださいね。", means: [small-talk.enjoy-japan, small-talk.have-fun]}
  - {en: "Thanks, I will.", means: []}
- scene: hotel
  turns:
  - {en: "My key card doesn't work.", means: [hotel.key-not-working, train.card-not-working]}
  - {ja: "お部屋は何号室ですか。", means: [hotel.room-number-q]}
  - {en: "It's 615.", means: [basics.just-room, hotel.im-in-room, basics.just-number, basics.just-code], keeps: ["615"]}
  - {ja: "携帯電話と一緒にすると磁気が飛ぶことがあるんです。", means: []}
  - {ja: "もう一度お試しください。", means: [basics.try-once-more]}
  - {en: "Okay.", means: [basics.i-see, basics.yes, basics.certainly]}
- scene: hotel
  turns:
  - {en: "I can't open the safe.", means: [hotel.safe-wont-open]}
  - {en: "The light in the bathroom is out too.", means: [hotel.bathroom-light-out]}
  - {ja: "スタッフがお部屋に伺います。", means: []}
  - {en: "How long will it take?", means: [basics.how-long]}
  - {ja: "5分ほどお待ちください。", means: [basics.about-minutes, basics.wait-about, basics.there-in-minutes], keeps: ["5 minutes"]}
  - {en: "No problem.", means: [basics.thats-fine, basics.i-see]}
- scene: hotel
  turns:
  - {ja: "お支払いは前払いでお願いしております。", means: [money.pay-first]}
  - {en: "How much is it altogether?", means: [money.total-q]}
  - {ja: "合計で26400円になります。", means: [money.total-is], keeps: ["26,400 yen"]}
  - {en: "Do you take American Express?", means: [money.can-pay-by], keeps: ["アメックス"]}
  - {ja: "暗証番号を入力してください。", means: [money.enter-pin]}
  - {ja: "お部屋は8階でございます。", means: [hotel.room-on-floor], keeps: ["8th floor"]}
  - {ja: "ごゆっくりお過ごしください。", means: [hotel.enjoy-stay]}
- scene: hotel
  turns:
  - {ja: "ここで靴を脱いでください。", means: [sightseeing.remove-shoes]}
  - {ja: "夕食は何時になさいますか。", means: [hotel.dinner-when-want]}
  - {en: "Seven o'clock, please.", means: [basics.just-time], keeps: ["7時"]}
  - {ja: "お食事の間にお布団を敷いておきます。", means: [hotel.futon-during-dinner]}
  - {en: "How do I wear the yukata?", means: [hotel.yukata-how]}
  - {ja: "左側を上にして着てください。", means: [hotel.yukata-left-over-right]}
- scene: hotel
  turns:
  - {en: "Can I check in early?", means: [hotel.early-check-in]}
  - {ja: "お部屋の準備がまだできておりません。", means: [hotel.room-not-ready]}
  - {en: "When will the room be ready?", means: [hotel.room-ready-when, basics.when-ready]}
  - {ja: "14時にはご用意できます。", means: [basics.ready-at], keeps: ["2:00"]}
  - {en: "Could you hold our bags?", means: [hotel.keep-luggage]}
  - {ja: "こちらの番号札をお持ちください。", means: [hotel.keep-tag]}
- scene: hotel
  turns:
  - {en: "I have a reservation.", means: [hotel.have-reservation]}
  - {ja: "ご予約が見当たらないのですが。", means: [hotel.cant-find-reservation]}
  - {en: "I booked online.", means: [hotel.booked-online]}
  - {ja: "予約確認書はお持ちですか。", means: [hotel.show-confirmation]}
  - {en: "Here's my confirmation email.", means: [hotel.here-is-confirmation]}
  - {ja: "こちらは駅の反対側にある別館のご予約ですね。", means: []}
- scene: hotel
  turns:
  - {en: "The air conditioner in my room isn't working.", means: [hotel.not-working], keeps: ["エアコン"]}
  - {ja: "大変申し訳ございません。", means: [basics.sorry]}
  - {ja: "何号室でしょうか。", means: [hotel.room-number-q]}
  - {en: "I'm in room 307.", means: [hotel.im-in-room, basics.just-room], keeps: ["307号室"]}
  - {ja: "すぐに係の者が伺います。", means: [hotel.will-send-staff, hotel.staff-coming]}
  - {en: "Thanks.", means: [basics.thank-you]}
- scene: hotel
  turns:
  - {en: "Is there a convenience store near here?", means: [directions.facility-nearby, hotel.near-hotel-q], keeps: ["コンビニ"]}
  - {ja: "コンビニはホテルの向かいにあります。", means: [directions.across-from-facility], keeps: ["hotel"]}
  - {en: "Is there a curfew?", means: [hotel.curfew-q]}
  - {ja: "フロントは24時間開いております。", means: [hotel.facility-all-day], keeps: ["front desk"]}
  - {ja: "外出の際は鍵をフロントにお預けください。", means: [hotel.leave-key, hotel.leave-key-with-us]}
  - {en: "All right.", means: [basics.i-see, basics.certainly]}
- scene: hotel
  turns:
  - {en: "Could you clean my room, please?", means: [hotel.clean-room]}
  - {ja: "何時頃がよろしいですか。", means: [basics.what-time-suits, lost-property.about-what-time]}
  - {en: "Any time is fine.", means: [basics.any-time-is-fine]}
  - {en: "We're out of toilet paper.", means: [hotel.missing-in-room, hotel.out-of-amenity], keeps: ["トイレットペーパー"]}
  - {en: "Could we have another pillow?", means: [hotel.can-i-have], keeps: ["枕"]}
  - {ja: "後ほどお部屋にお届けします。", means: [hotel.bring-it-later]}
- scene: hotel
  turns:
  - {en: "What's this charge for?", means: [money.what-charge]}
  - {ja: "そちらは宿泊税でございます。", means: []}
  - {en: "I thought I'd already paid online.", means: []}
  - {ja: "宿泊税は現地でのお支払いとなっております。", means: []}
  - {en: "Could I have a receipt?", means: [money.receipt-please]}
  - {ja: "こちらが領収書です。", means: [money.here-is-receipt]}
- scene: hotel
  turns:
  - {en: "Do you have any rooms available tonight?", means: [hotel.room-for-day], keeps: ["今夜"]}
  - {ja: "何名様でしょうか。", means: [basics.how-many-people]}
  - {en: "Two people.", means: [basics.just-people], keeps: ["2名"]}
  - {ja: "何泊のご予定ですか。", means: [hotel.how-many-nights]}
  - {en: "We're staying three nights.", means: [hotel.staying-nights, basics.just-nights], keeps: ["3泊"]}
  - {ja: "1泊12000円でございます。", means: [hotel.rate-is], keeps: ["12,000 yen"]}
  - {en: "Is breakfast included?", means: [hotel.breakfast-included-q]}
  - {ja: "朝食は料金に含まれております。", means: [hotel.breakfast-included]}
- scene: hotel
  turns:
  - {en: "I'd like to add breakfast.", means: [hotel.add-breakfast]}
  - {ja: "朝食はお一人様1800円です。", means: [hotel.breakfast-price], keeps: ["1,800 yen"]}
  - {ja: "和食と洋食、どちらになさいますか。", means: [hotel.breakfast-style-q]}
  - {en: "Japanese style, please.", means: [hotel.japanese-breakfast]}
  - {ja: "こちらが朝食券でございます。", means: [hotel.breakfast-voucher]}
  - {ja: "朝食は6時半からです。", means: [hotel.breakfast-from], keeps: ["6:30"]}
- scene: hotel
  turns:
  - {en: "Is the tap water safe to drink?", means: [hotel.tap-water]}
  - {ja: "はい、お飲みいただけます。", means: []}
  - {en: "Where can I get some ice?", means: [hotel.where-get-amenity], keeps: ["氷"]}
  - {ja: "製氷機は4階にございます。", means: [hotel.facility-floor], keeps: ["ice machine", "4th floor"]}
  - {en: "Can I borrow a hair dryer?", means: [hotel.can-i-borrow], keeps: ["ドライヤー"]}
  - {ja: "ドライヤーはお部屋にございます。", means: [hotel.amenity-in-room], keeps: ["hair dryer"]}
- scene: hotel
  turns:
  - {ja: "チェックアウトでよろしいですか。", means: [hotel.checking-out-q]}
  - {en: "Yes.", means: [basics.yes, basics.thats-right]}
  - {ja: "お支払いはどうなさいますか。", means: [money.how-to-pay-q]}
  - {en: "By card, please.", means: [money.pay-by], keeps: ["カード"]}
  - {ja: "領収書はご入用ですか。", means: [money.receipt-q]}
  - {en: "I need a receipt.", means: [money.receipt-please]}
  - {ja: "タクシーをお呼びしましょうか。", means: [taxi.shall-i-call]}
- scene: hotel
  turns:
  - {ja: "ご滞在はいかがでしたか。", means: [hotel.how-was-stay]}
  - {en: "We had a wonderful stay.", means: [hotel.enjoyed-stay]}
  - {ja: "鍵をお返しいただけますか。", means: [hotel.return-key]}
  - {ja: "追加のお支払いはございません。", means: [hotel.nothing-more-to-pay]}
  - {en: "Can you keep my luggage until 5 p.m.?", means: [hotel.keep-luggage-until], keeps: ["午後5時"]}
  - {ja: "ご宿泊ありがとうございました。", means: [hotel.thanks-for-staying]}
- scene: hotel
  turns:
  - {en: "Do you have a single room?", means: [hotel.have-single-q]}
  - {ja: "申し訳ありませんが、本日は満室です。", means: [hotel.fully-booked-day], keeps: ["today"]}
  - {en: "What about tomorrow?", means: [basics.how-about-day], keeps: ["明日"]}
  - {ja: "明日でしたら空いております。", means: []}
  - {en: "I'd like to book a room for four nights.", means: []}
  - {ja: "お電話番号をお願いします。", means: [basics.your-phone-number]}
- scene: hotel
  turns:
  - {en: "I left my phone in the room.", means: [hotel.left-in-room], keeps: ["携帯電話"]}
  - {ja: "何号室にお泊まりでしたか。", means: [hotel.room-number-q]}
  - {en: "We were in room 408.", means: [basics.just-room], keeps: ["408号室"]}
  - {ja: "確認してまいります。", means: [basics.let-me-check]}
  - {ja: "ベッドと壁の隙間に落ちていました。", means: []}
  - {en: "Thank you very much.", means: [basics.thank-you]}
- scene: hotel
  turns:
  - {en: "I'd like to cancel my reservation.", means: [hotel.cancel-reservation]}
  - {ja: "キャンセル料がかかります。", means: [hotel.cancellation-fee-applies]}
  - {en: "How much is the cancellation fee?", means: [basics.how-much]}
  - {en: "My flight was grounded because of the typhoon.", means: []}
  - {ja: "欠航証明書があれば無料にできます。", means: []}
- scene: hotel
  turns:
  - {en: "Is there a coin laundry in the hotel?", means: [hotel.hotel-has-q], keeps: ["コインランドリー"]}
  - {ja: "コインランドリーは3階にあります。", means: [hotel.facility-floor], keeps: ["coin laundry", "3rd floor"]}
  - {en: "How much does it cost?", means: [basics.how-much]}
  - {ja: "1回300円です。", means: []}
  - {en: "Can I borrow an iron?", means: [hotel.can-i-borrow], keeps: ["アイロン"]}
  - {ja: "すぐにお持ちします。", means: [hotel.will-bring, basics.bring-it-now]}
- scene: restaurant
  turns:
  - {ja: "店内でお召し上がりですか、お持ち帰りですか。", means: [restaurant.here-or-to-go]}
  - {en: "To go, please.", means: [restaurant.to-go]}
  - {en: "I'd like a coffee.", means: [restaurant.order-drink], keeps: ["コーヒー"]}
  - {ja: "ホットとアイス、どちらになさいますか。", means: [restaurant.hot-or-iced]}
  - {en: "Iced, please.", means: [restaurant.iced]}
  - {ja: "450円になります。", means: [basics.just-yen, money.total-is], keeps: ["450 yen"]}
- scene: restaurant
  turns:
  - {ja: "先に食券を買ってください。", means: [restaurant.ticket-first]}
  - {en: "How do I use this machine?", means: [basics.how-to-use, train.how-to-use-machine]}
  - {ja: "麺の硬さはどうしますか。", means: [restaurant.noodle-firmness]}
  - {en: "I'll have whatever that man is having.", means: []}
  - {ja: "大盛りは無料です。", means: [restaurant.large-free]}
- scene: restaurant
  turns:
  - {ja: "ご注文はお決まりですか。", means: [restaurant.ready-question]}
  - {en: "What do you recommend?", means: [restaurant.recommend-dish, basics.what-recommend]}
  - {ja: "天ぷらがおすすめです。", means: [restaurant.recommend-food], keeps: ["tempura"]}
  - {en: "I'll have the tempura.", means: [restaurant.order-food], keeps: ["天ぷら"]}
  - {ja: "お飲み物はいかがなさいますか。", means: [restaurant.drink-question]}
  - {en: "Two beers, please.", means: [restaurant.order-drink-count], keeps: ["ビール", "2つ"]}
  - {ja: "以上でよろしいですか。", means: [restaurant.is-that-all]}
- scene: restaurant
  turns:
  - {ja: "お下げしてもよろしいですか。", means: [restaurant.clear-plates, restaurant.take-this-away]}
  - {en: "I'm still eating.", means: [restaurant.still-eating]}
  - {ja: "デザートはいかがですか。", means: [restaurant.dessert-offer]}
  - {en: "I'm full.", means: [restaurant.im-full]}
  - {en: "Can I take this home?", means: [restaurant.leftovers]}
  - {en: "The bill, please.", means: [restaurant.bill-please]}
- scene: restaurant
  turns:
  - {en: "I'd like to book a table for tonight.", means: [restaurant.book-table-day], keeps: ["今夜"]}
  - {ja: "何名様でいらっしゃいますか。", means: [basics.how-many-people]}
  - {en: "There are four of us.", means: [basics.just-people], keeps: ["4名"]}
  - {ja: "お時間は何時ですか。", means: [restaurant.booking-time, basics.what-time-suits, basics.what-time]}
  - {en: "What time do you close?", means: [basics.when-close]}
  - {ja: "ラストオーダーは21時半です。", means: [restaurant.last-order-at], keeps: ["9:30"]}
- scene: restaurant
  turns:
  - {ja: "いらっしゃいませ。", means: [basics.welcome]}
  - {ja: "何名様ですか。", means: [basics.how-many-people]}
  - {en: "A table for two, please.", means: [restaurant.table-for, basics.just-people], keeps: ["2名"]}
  - {ja: "お好きな席へどうぞ。", means: [restaurant.sit-anywhere]}
  - {en: "Do you have an English menu?", means: [restaurant.menu-in-language], keeps: ["英語"]}
  - {ja: "こちらがメニューです。", means: [restaurant.here-is-menu]}
- scene: shopping
  turns:
  - {en: "Can I try this on?", means: [shopping.try-on]}
  - {ja: "試着室はあちらです。", means: [basics.facility-over-there], keeps: ["fitting room"]}
  - {ja: "サイズはいかがですか。", means: [shopping.fit-question]}
  - {en: "It's too small.", means: [shopping.too-small]}
  - {en: "Do you have a bigger size?", means: [shopping.larger-size]}
  - {ja: "在庫を確認してまいります。", means: [shopping.check-stock]}
- scene: shopping
  turns:
  - {en: "Is this tax-free?", means: [shopping.tax-free-question, shopping.item-tax-free]}
  - {ja: "5000円以上で免税になります。", means: [shopping.tax-free-from], keeps: ["5,000 yen"]}
  - {ja: "パスポートをお願いします。", means: [basics.show-passport, shopping.tax-free-passport]}
  - {ja: "日本を出るまで開封しないでください。", means: [shopping.do-not-open-it]}
  - {en: "Could you gift-wrap it?", means: [shopping.gift-wrap]}
  - {ja: "かしこまりました。", means: [basics.certainly]}
- scene: shopping
  turns:
  - {en: "Do you have this in black?", means: [shopping.in-color], keeps: ["黒"]}
  - {ja: "この色しかございません。", means: [shopping.only-color]}
  - {en: "It's a little too expensive.", means: [shopping.bit-expensive, money.expensive]}
  - {en: "Do you have anything cheaper?", means: [shopping.cheaper-one]}
  - {ja: "こちらは2割引きです。", means: [shopping.percent-off], keeps: ["20"]}
  - {en: "I'll think about it.", means: [basics.let-me-think]}
- scene: train
  turns:
  - {ja: "台風のため運転を見合わせています。", means: []}
  - {en: "When will the trains start running again?", means: [train.when-resume]}
  - {ja: "まだわかりません。", means: [train.resume-unknown]}
  - {en: "Can I get a refund?", means: [train.refund-ticket, money.refund-q]}
  - {ja: "窓口で払い戻しができます。", means: []}
  - {en: "Is there another way to get there?", means: [train.another-way]}
- scene: train
  turns:
  - {en: "Which platform does the train to Osaka leave from?", means: [train.which-platform], keeps: ["大阪"]}
  - {ja: "5番線です。", means: [basics.just-platform, train.leaves-from-platform], keeps: ["platform 5"]}
  - {en: "What time is the next train?", means: [train.next-train]}
  - {ja: "次の電車は10時42分です。", means: [train.next-train-at], keeps: ["10:42"]}
  - {en: "Do I have to change trains?", means: [train.need-to-change]}
  - {ja: "乗り換えはありません。", means: [train.no-change]}
- scene: train
  turns:
  - {en: "Does this train go to Shinjuku?", means: [train.does-train-go, train.does-it-go], keeps: ["新宿"]}
  - {ja: "いいえ、この電車は新宿には行きません。", means: [train.train-doesnt-go], keeps: ["Shinjuku"]}
  - {en: "Where do I transfer?", means: [train.where-to-change]}
  - {ja: "品川で乗り換えてください。", means: [train.change-at], keeps: ["Shinagawa"]}
  - {en: "How long does it take?", means: [basics.how-long]}
  - {ja: "25分くらいかかります。", means: [basics.about-minutes, directions.minutes-by-train], keeps: ["25 minutes"]}
- scene: train
  turns:
  - {en: "Is the train delayed?", means: [train.is-train-delayed]}
  - {ja: "電車は15分ほど遅れています。", means: [train.delayed-by, train.running-late], keeps: ["15 minutes"]}
  - {ja: "線路に鹿が入ったそうです。", means: []}
  - {en: "What time is the last train?", means: [train.last-train]}
  - {ja: "終電は23時50分です。", means: [train.last-train-at], keeps: ["11:50"]}
  - {en: "Thanks.", means: [basics.thank-you]}
- scene: train
  turns:
  - {en: "I got on the wrong train.", means: [train.wrong-train]}
  - {ja: "どちらまで行かれますか。", means: [taxi.where-to, directions.where-to-go, train.to-which-station]}
  - {en: "I want to go to Asakusa.", means: [directions.want-to-go-to-place], keeps: ["浅草"]}
  - {ja: "反対側のホームです。", means: [train.opposite-platform]}
  - {en: "How many stops is it?", means: [train.how-many-stops-is-it]}
  - {ja: "3つ目の駅です。", means: [train.stops-from-here, train.nth-station], keeps: ["3"]}
- scene: train
  turns:
  - {en: "Where can I buy a ticket?", means: [train.where-buy-ticket, train.where-buy-any-ticket]}
  - {ja: "券売機はあちらです。", means: [basics.facility-over-there], keeps: ["ticket machine"]}
  - {en: "How much is it to Shibuya?", means: [train.fare-to-place, train.how-much-to], keeps: ["渋谷"]}
  - {ja: "180円です。", means: [basics.just-yen, taxi.fare-is], keeps: ["180 yen"]}
  - {en: "Which line should I take?", means: [train.which-line-take]}
  - {ja: "山手線に乗ってください。", means: [train.take-yamanote]}
- scene: bus
  turns:
  - {en: "Where's the bus stop?", means: [basics.where-is], keeps: ["バス停"]}
  - {ja: "バス停は駅の前です。", means: [bus.stop-at-station, directions.in-front-of-facility, directions.station-front], keeps: ["station"]}
  - {en: "Which bus goes to Kinkakuji?", means: [bus.which-bus], keeps: ["金閣寺"]}
  - {ja: "205番のバスに乗ってください。", means: [bus.take-numbered-bus], keeps: ["205"]}
  - {en: "When is the next bus?", means: [bus.next-bus]}
  - {ja: "次のバスは9時20分です。", means: [bus.next-bus-at], keeps: ["9:20"]}
- scene: bus
  turns:
  - {en: "I only have a 10,000 yen bill.", means: [money.only-note], keeps: ["1万円"]}
  - {ja: "両替は千円札しかできないんです。", means: [bus.only-thousand-notes]}
  - {en: "Can I pay by card?", means: [money.can-pay-by], keeps: ["カード"]}
  - {ja: "現金のみです。", means: [money.cash-only]}
  - {en: "I'm getting off here.", means: [bus.getting-off]}
  - {ja: "足元にご注意ください。", means: [basics.watch-step]}
- scene: taxi
  turns:
  - {ja: "どちらまでですか。", means: [taxi.where-to, directions.where-to-go]}
  - {en: "To Haneda Airport, please.", means: [taxi.to-place, basics.to-place, basics.just-place], keeps: ["羽田空港"]}
  - {ja: "高速道路を使ってもよろしいですか。", means: [taxi.take-expressway]}
  - {en: "Yes, that's fine.", means: [basics.thats-fine]}
  - {en: "How long will it take?", means: [basics.how-long, directions.how-long-there]}
  - {ja: "40分くらいです。", means: [basics.about-minutes, directions.minutes-by-car, taxi.arrive-in, directions.minutes-by-taxi], keeps: ["40 minutes"]}
  - {ja: "シートベルトをお締めください。", means: [taxi.fasten-seat-belt]}
- scene: taxi
  turns:
  - {en: "Please take me to this address.", means: [taxi.to-address]}
  - {en: "About how much will it cost?", means: [basics.how-much, taxi.what-is-fare, taxi.about-how-much]}
  - {ja: "3000円くらいです。", means: [taxi.fare-about, basics.about-yen], keeps: ["3,000 yen"]}
  - {en: "Could you open the trunk?", means: [taxi.open-trunk]}
  - {en: "I'm in a hurry.", means: [basics.in-a-hurry]}
  - {ja: "道が混んでいます。", means: [taxi.heavy-traffic]}
- scene: airport
  turns:
  - {ja: "パスポートと搭乗券をお願いします。", means: []}
  - {ja: "お預けのお荷物はございますか。", means: [airport.any-bags]}
  - {en: "I have one bag to check.", means: [airport.bags-to-check, airport.just-one-bag], keeps: ["1つ"]}
  - {ja: "お荷物をこちらに載せてください。", means: [airport.bag-on-scale, airport.bag-here]}
  - {en: "An aisle seat, please.", means: [train.aisle-seat]}
  - {ja: "搭乗口は32番です。", means: [airport.board-at-gate], keeps: ["gate 32"]}
- scene: airport
  turns:
  - {ja: "お荷物が重量オーバーです。", means: [airport.is-overweight]}
  - {en: "How much is the extra charge?", means: [airport.excess-cost]}
  - {en: "Can I move my boots into my carry-on?", means: []}
  - {ja: "モバイルバッテリーは入っていませんか。", means: [airport.no-power-bank-check, airport.power-bank-question]}
  - {en: "No, there aren't any.", means: [basics.there-isnt]}
  - {ja: "よいご旅行を。", means: [small-talk.safe-trip]}
- scene: airport
  turns:
  - {en: "My suitcase didn't come out.", means: [airport.bag-didnt-arrive, airport.luggage-not-arrived]}
  - {ja: "どの便でお越しですか。", means: [airport.flight-number-question]}
  - {ja: "手荷物の引換証を見せてください。", means: [airport.show-claim-tag]}
  - {en: "It's a big red suitcase.", means: []}
  - {ja: "見つかり次第ホテルにお届けします。", means: [airport.deliver-when-found]}
  - {en: "Please call me when you find it.", means: [lost-property.contact-me-if-found]}
- scene: directions
  turns:
  - {en: "Is there an ATM around here?", means: [directions.facility-nearby], keeps: ["ATM"]}
  - {ja: "コンビニの中にあります。", means: [money.atm-in-facility], keeps: ["convenience store"]}
  - {en: "Where's the nearest convenience store?", means: [directions.nearest-facility], keeps: ["コンビニ"]}
  - {ja: "次の角を左に曲がってください。", means: [directions.left-at-next-corner]}
  - {ja: "右側にあります。", means: [basics.on-the-right, directions.see-on-right]}
  - {en: "Got it, thanks.", means: [basics.got-it-thanks]}
- scene: directions
  turns:
  - {en: "Which exit should I take?", means: [directions.which-exit]}
  - {ja: "西口から出てください。", means: [directions.west-exit]}
  - {en: "Is this the right way?", means: [directions.is-right-way]}
  - {ja: "反対方向です。", means: [directions.opposite-direction]}
  - {ja: "工事中の白いフェンスに沿って戻ってください。", means: []}
  - {en: "Is there an elevator?", means: [basics.have-facility-q], keeps: ["エレベーター"]}
- scene: directions
  turns:
  - {en: "I'm looking for a little bookshop with a cat in the window.", means: []}
  - {ja: "すみません、わかりません。", means: [basics.dont-know]}
  - {ja: "交番で聞いてみてください。", means: [directions.ask-at-facility], keeps: ["police box"]}
  - {en: "Where is the police box?", means: [basics.where-is], keeps: ["交番"]}
  - {ja: "駅の前にあります。", means: [directions.in-front-of-facility, directions.station-front], keeps: ["station"]}
- scene: sightseeing
  turns:
  - {en: "Is there a tour in English?", means: [sightseeing.tour-in-language], keeps: ["英語"]}
  - {ja: "ツアーは13時に始まります。", means: [sightseeing.tour-starts], keeps: ["1:00"]}
  - {en: "How long is the tour?", means: [sightseeing.tour-length]}
  - {ja: "2時間くらいです。", means: [basics.about-hours], keeps: ["2 hours"]}
  - {en: "Where do we meet?", means: [sightseeing.where-meet, sightseeing.meeting-point]}
  - {ja: "入口に集合してください。", means: []}
- scene: sightseeing
  turns:
  - {en: "Two adult tickets, please.", means: [sightseeing.adult-tickets], keeps: ["2枚"]}
  - {ja: "2400円になります。", means: [basics.just-yen, money.total-is], keeps: ["2,400 yen"]}
  - {en: "Is there an audio guide in English?", means: [sightseeing.audio-guide], keeps: ["英語"]}
  - {en: "Can I take pictures inside?", means: [sightseeing.photos-inside]}
  - {ja: "館内は撮影禁止です。", means: [sightseeing.no-photos-inside]}
  - {en: "What time does it close?", means: [basics.when-close]}
  - {ja: "17時に閉まります。", means: [basics.closes-at], keeps: ["5:00"]}
- scene: sightseeing
  turns:
  - {en: "Do you have a map in English?", means: [sightseeing.map-in-language], keeps: ["英語"]}
  - {ja: "はい、こちらをどうぞ。", means: [basics.here-you-are]}
  - {en: "What's worth seeing around here?", means: [sightseeing.what-to-see]}
  - {ja: "お城がおすすめです。", means: []}
  - {en: "How much is admission?", means: [sightseeing.admission-fee]}
  - {ja: "入場料は600円です。", means: [sightseeing.admission-is], keeps: ["600 yen"]}
- scene: money
  turns:
  - {en: "Is tax included?", means: [money.tax-included-q]}
  - {ja: "税込みの価格です。", means: [money.tax-included]}
  - {en: "Should I leave a tip?", means: [money.tip-q]}
  - {ja: "チップは必要ありません。", means: [money.no-tips]}
  - {ja: "現金ですか、カードですか。", means: [money.cash-or-card]}
  - {en: "Cash, please.", means: [money.pay-by], keeps: ["現金"]}
- scene: money
  turns:
  - {ja: "このカードはご利用いただけないようです。", means: [money.card-declined, money.card-unusable]}
  - {en: "Could you try it again?", means: [money.try-again]}
  - {ja: "ほかのカードはお持ちですか。", means: [money.other-card-q]}
  - {en: "I'll use this card.", means: [money.try-other-card]}
  - {ja: "カードを差し込んでください。", means: [money.insert-card]}
  - {ja: "こちらにご署名をお願いします。", means: [basics.sign-here]}
- scene: phone
  turns:
  - {en: "Could you call this number for me?", means: [phone.call-for-me]}
  - {ja: "今おかけしますね。", means: [phone.will-call]}
  - {ja: "誰も出ません。", means: [phone.no-answer]}
  - {en: "Could you try again later?", means: []}
  - {ja: "電話番号を教えてください。", means: [basics.your-phone-number]}
  - {en: "I don't have a Japanese phone number.", means: [phone.no-japanese-number]}
- scene: phone
  turns:
  - {en: "Is there free Wi-Fi here?", means: [phone.free-wifi-q]}
  - {ja: "はい、ございます。", means: [basics.we-have-it, basics.there-is]}
  - {en: "What's the password?", means: [phone.password-q, phone.any-password-q]}
  - {ja: "こちらがパスワードです。", means: [phone.password-here, phone.wifi-password-here]}
  - {en: "The internet isn't working.", means: [phone.no-internet]}
  - {ja: "地下は電波が入りにくいんです。", means: []}
- scene: clinic
  turns:
  - {en: "Do you have something for a headache?", means: [clinic.have-medicine, clinic.something-for-pain, clinic.for-headache], keeps: ["頭"]}
  - {ja: "こちらの薬がよく効きます。", means: []}
  - {en: "How many should I take?", means: [clinic.how-many-take]}
  - {ja: "1回2錠です。", means: [clinic.tablets-each], keeps: ["2 tablets"]}
  - {en: "Do I need a prescription?", means: [clinic.prescription-question]}
  - {ja: "処方箋は要りません。", means: [clinic.no-prescription-needed]}
- scene: clinic
  turns:
  - {ja: "この薬を1日3回飲んでください。", means: [clinic.times-a-day], keeps: ["3 times"]}
  - {en: "Should I take it before or after meals?", means: []}
  - {ja: "食後に飲んでください。", means: [clinic.after-meals]}
  - {en: "Will it make me drowsy?", means: [clinic.drowsy-question]}
  - {ja: "お酒は飲まないでください。", means: [clinic.no-drinking]}
  - {ja: "お大事にどうぞ。", means: [clinic.get-well]}
- scene: clinic
  turns:
  - {en: "I need to see a doctor.", means: [clinic.see-doctor]}
  - {ja: "保険証はお持ちですか。", means: [clinic.insurance-card]}
  - {en: "I have travel insurance.", means: [clinic.travel-insurance]}
  - {ja: "問診票にご記入ください。", means: [clinic.fill-questionnaire]}
  - {ja: "お名前をお呼びするまでお待ちください。", means: [clinic.wait-for-name]}
  - {en: "How long will I have to wait?", means: [basics.wait-how-long]}
- scene: clinic
  turns:
  - {ja: "何かお薬を飲んでいますか。", means: [clinic.medication-question]}
  - {en: "I take medicine for high blood pressure.", means: [clinic.taking-medicine, clinic.blood-pressure-medication], keeps: ["血圧の薬"]}
  - {ja: "持病はありますか。", means: [clinic.conditions-question]}
  - {en: "I have diabetes.", means: [clinic.diabetes]}
  - {ja: "妊娠していますか。", means: [clinic.are-you-pregnant]}
  - {en: "I'm not pregnant.", means: [clinic.not-pregnant]}
- scene: clinic
  turns:
  - {ja: "本日のお会計は8500円です。", means: [money.total-is, basics.just-yen], keeps: ["8,500 yen"]}
  - {en: "I need a medical certificate for my insurance.", means: [clinic.certificate-for-insurance]}
  - {ja: "こちらの処方箋を薬局にお持ちください。", means: [clinic.take-to-pharmacy]}
  - {en: "Where is the pharmacy?", means: [basics.where-is], keeps: ["薬局"]}
  - {en: "Is it okay for me to fly?", means: [clinic.fly-question, clinic.can-i-fly]}
  - {ja: "3日後にまた来てください。", means: []}
- scene: allergies
  turns:
  - {en: "My son is allergic to eggs.", means: [allergies.relative-allergic], keeps: ["息子", "卵"]}
  - {ja: "こちらには卵が使われています。", means: [allergies.contains], keeps: ["eggs"]}
  - {en: "Can you make it without egg?", means: [allergies.make-without], keeps: ["卵"]}
  - {ja: "申し訳ありませんが、できかねます。", means: [basics.not-possible]}
  - {en: "Which dishes don't have egg in them?", means: [allergies.anything-without], keeps: ["卵"]}
  - {ja: "こちらでしたら大丈夫です。", means: [allergies.you-can-eat-this]}
- scene: allergies
  turns:
  - {ja: "食べられないものはありますか。", means: [allergies.anything-cannot-eat]}
  - {en: "I don't eat pork.", means: [allergies.dont-eat], keeps: ["豚肉"]}
  - {en: "Is there any alcohol in this?", means: [allergies.contain-question], keeps: ["アルコール"]}
  - {ja: "だしに魚を使っています。", means: [allergies.broth-contains], keeps: ["fish"]}
  - {en: "Fish is fine.", means: [allergies.can-eat, allergies.okay-with], keeps: ["魚"]}
  - {en: "Do you have halal food?", means: [allergies.halal-options]}
- scene: allergies
  turns:
  - {en: "I have a shrimp allergy.", means: [allergies.allergic-to], keeps: ["えび"]}
  - {ja: "カニは大丈夫ですか。", means: [allergies.can-you-eat, allergies.okay-with-q], keeps: ["crab"]}
  - {en: "I can't eat crab either.", means: [allergies.cannot-eat], keeps: ["かに"]}
  - {en: "Even a small amount is dangerous.", means: [allergies.trace-dangerous]}
  - {ja: "同じ油で揚げています。", means: [allergies.same-oil]}
  - {en: "I'll order something else.", means: []}
- scene: lost-property
  turns:
  - {en: "Has anyone turned in a camera?", means: [lost-property.handed-in], keeps: ["カメラ"]}
  - {ja: "お調べしますので少々お待ちください。", means: [basics.check-and-wait]}
  - {ja: "まだ届いていません。", means: [lost-property.not-handed-in, lost-property.nothing-yet]}
  - {en: "Please contact me if it turns up.", means: [lost-property.contact-me-if-found]}
  - {ja: "こちらの用紙に記入してください。", means: [basics.fill-in-form, lost-property.fill-in-report]}
  - {en: "Here's my phone number.", means: []}
- scene: lost-property
  turns:
  - {en: "I found this on the floor.", means: [lost-property.found-this, lost-property.found-on-floor]}
  - {ja: "どこで拾いましたか。", means: [lost-property.where-found]}
  - {en: "It was under the bench by the ticket gate.", means: []}
  - {ja: "こちらでお預かりします。", means: []}
  - {ja: "ご協力ありがとうございます。", means: [basics.thanks-for-help, basics.thanks-for-cooperation]}
- scene: lost-property
  turns:
  - {en: "I can't find my passport.", means: [lost-property.cant-find-my], keeps: ["パスポート"]}
  - {ja: "最後に見たのはいつですか。", means: []}
  - {en: "I don't remember.", means: [lost-property.dont-remember]}
  - {ja: "警察に届けてください。", means: [lost-property.tell-police]}
  - {en: "I need to contact my embassy.", means: [police.want-contact-embassy]}
  - {ja: "大使館の電話番号はこちらです。", means: []}
- scene: police
  turns:
  - {ja: "パスポートを見せてください。", means: [basics.show-passport]}
  - {en: "My passport is at the hotel.", means: [shopping.passport-at-hotel]}
  - {ja: "どこのホテルに泊まっていますか。", means: [police.which-hotel]}
  - {en: "I'm staying at this hotel.", means: [airport.staying-at-this-hotel]}
  - {ja: "パスポートは常に携帯してください。", means: []}
  - {en: "I'm sorry, I didn't know.", means: [police.didnt-know]}
- scene: police
  turns:
  - {en: "I can't find my daughter.", means: []}
  - {ja: "落ち着いてください。", means: [emergency.stay-calm]}
  - {ja: "何歳ですか。", means: [basics.child-age-q]}
  - {en: "She's seven.", means: [basics.just-age], keeps: ["7歳"]}
  - {ja: "どんな服を着ていますか。", means: [police.what-wearing]}
  - {en: "She's wearing a yellow raincoat with ducks on it.", means: []}
  - {ja: "すぐに探します。", means: []}
- scene: police
  turns:
  - {en: "I've been in a car accident.", means: [police.had-accident]}
  - {ja: "けがはありませんか。", means: [emergency.hurt-question, emergency.not-hurt-check]}
  - {en: "I'm not hurt.", means: [emergency.not-injured]}
  - {ja: "免許証を見せてください。", means: [police.show-license]}
  - {en: "The other car backed into me at the light.", means: []}
  - {en: "I need an interpreter.", means: [police.need-interpreter]}
- scene: emergency
  turns:
  - {en: "It's an emergency.", means: [emergency.its-emergency]}
  - {en: "My friend is injured.", means: []}
  - {ja: "出血していますか。", means: []}
  - {en: "He's bleeding.", means: [emergency.is-bleeding]}
  - {en: "Is there an AED?", means: [emergency.any-aed]}
  - {ja: "医者を呼びます。", means: []}
- scene: emergency
  turns:
  - {en: "I can't breathe.", means: [emergency.cant-breathe]}
  - {en: "I have chest pain.", means: [clinic.body-hurts], keeps: ["胸"]}
  - {ja: "救急車を呼びましょうか。", means: [emergency.ambulance-offer]}
  - {en: "Please hurry.", means: [taxi.hurry]}
  - {ja: "動かないでください。", means: [emergency.dont-move]}
  - {ja: "救急車はすぐに来ます。", means: [emergency.ambulance-soon]}
# Near misses: model-written from the phrasebook, each a small change to one of its sentences.
- scene: basics
  turns:
  - {en: "Could you speak a little more quietly?", means: [], near: true}
- scene: basics
  turns:
  - {en: "My husband doesn't speak English.", means: [], near: true}
- scene: small-talk
  turns:
  - {ja: "昨日は暑かったですね。", means: [], near: true}
- scene: small-talk
  turns:
  - {en: "I'm from Iceland.", means: [], near: true}
- scene: small-talk
  turns:
  - {ja: "明日は雪は降らないそうです。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "Is dinner included?", means: [hotel.dinner-included-q], near: true}
- scene: hotel
  turns:
  - {ja: "ドアはオートロックではございません。", means: [], near: true}
- scene: hotel
  turns:
  - {ja: "チェックインは22時までです。", means: [], near: true}
- scene: hotel
  turns:
  - {ja: "お荷物はお預かりできません。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "Could I borrow a corkscrew?", means: [hotel.can-i-borrow], keeps: ["ワインオープナー"], near: true}
- scene: hotel
  turns:
  - {en: "The air conditioner is working now.", means: [], near: true}
- scene: hotel
  turns:
  - {en: "I'd like a room on a low floor.", means: [hotel.want-low-floor], near: true}
- scene: hotel
  turns:
  - {ja: "夕食は含まれておりません。", means: [hotel.dinner-not-included], near: true}
- scene: hotel
  turns:
  - {ja: "貸切風呂はご予約が不要です。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "I don't want to cancel my reservation.", means: [], near: true}
- scene: hotel
  turns:
  - {en: "I left my key in the taxi.", means: [lost-property.left-in-taxi], keeps: ["鍵"], near: true}
- scene: hotel
  turns:
  - {en: "I'd like to stay one night less.", means: [hotel.leave-day-early], near: true}
- scene: hotel
  turns:
  - {ja: "卓球場は2階にございます。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "There's no cold water.", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "I didn't order the tempura.", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "Extra wasabi, please.", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "Could you make it more spicy?", means: [], near: true}
- scene: restaurant
  turns:
  - {ja: "お席ではお会計できません。", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "I'll have the motsunabe, please.", means: [], near: true}
- scene: shopping
  turns:
  - {ja: "冷凍庫で保存してください。", means: [], near: true}
- scene: shopping
  turns:
  - {en: "Do you have this in turquoise?", means: [], near: true}
- scene: shopping
  turns:
  - {en: "Do you sell fishing rods?", means: [], near: true}
- scene: train
  turns:
  - {ja: "中央線にご乗車ください。", means: [], near: true}
- scene: train
  turns:
  - {en: "I'd like a ticket from Kyoto.", means: [], near: true}
- scene: train
  turns:
  - {en: "I don't want to miss my train.", means: [], near: true}
- scene: train
  turns:
  - {en: "Which platform does the train from Osaka arrive at?", means: [], near: true}
- scene: train
  turns:
  - {ja: "最終電車はまだ出ていません。", means: [], near: true}
- scene: bus
  turns:
  - {ja: "バスの車内ではお支払いいただけません。", means: [], near: true}
- scene: bus
  turns:
  - {en: "What time is the last ferry?", means: [], near: true}
- scene: bus
  turns:
  - {ja: "前のバスは10時発でした。", means: [], near: true}
- scene: taxi
  turns:
  - {en: "Could you drive a bit faster?", means: [], near: true}
- scene: taxi
  turns:
  - {en: "Could you close the trunk?", means: [], near: true}
- scene: taxi
  turns:
  - {ja: "タクシーは10分ほど前に参りました。", means: [], near: true}
- scene: airport
  turns:
  - {en: "I'm flying from Sapporo.", means: [], near: true}
- scene: airport
  turns:
  - {ja: "パソコンはかばんから出さないでください。", means: [], near: true}
- scene: directions
  turns:
  - {en: "Where is the planetarium?", means: [], near: true}
- scene: directions
  turns:
  - {ja: "橋は渡らないでください。", means: [], near: true}
- scene: directions
  turns:
  - {ja: "3つ目の角を右に曲がってください。", means: [], near: true}
- scene: sightseeing
  turns:
  - {en: "What time does the tour end?", means: [], near: true}
- scene: sightseeing
  turns:
  - {ja: "65歳以上の方は入場無料です。", means: [], near: true}
- scene: sightseeing
  turns:
  - {en: "Can I take videos here?", means: [sightseeing.can-film], near: true}
- scene: money
  turns:
  - {en: "Can I pay by Alipay?", means: [money.can-pay-by], keeps: ["アリペイ"], near: true}
- scene: money
  turns:
  - {ja: "カードはまだ抜かないでください。", means: [money.leave-card-in], near: true}
- scene: phone
  turns:
  - {en: "I'd like to return a pocket Wi-Fi.", means: [], near: true}
- scene: phone
  turns:
  - {ja: "こちらでは充電できません。", means: [], near: true}
- scene: clinic
  turns:
  - {en: "My wife is pregnant.", means: [], near: true}
- scene: clinic
  turns:
  - {ja: "入院は必要ありません。", means: [], near: true}
- scene: clinic
  turns:
  - {ja: "食間に飲んでください。", means: [], near: true}
- scene: clinic
  turns:
  - {en: "I don't have diabetes.", means: [], near: true}
- scene: allergies
  turns:
  - {ja: "そばとうどんは別のお湯でゆでております。", means: [], near: true}
- scene: allergies
  turns:
  - {ja: "こちらはヴィーガン対応ではございません。", means: [], near: true}
- scene: allergies
  turns:
  - {ja: "ソースに小麦は入っておりません。", means: [], near: true}
- scene: allergies
  turns:
  - {en: "I used to be allergic to milk.", means: [], near: true}
- scene: lost-property
  turns:
  - {en: "I've found my wallet.", means: [], near: true}
- scene: lost-property
  turns:
  - {ja: "まだ見つかっていません。", means: [lost-property.not-handed-in], near: true}
- scene: police
  turns:
  - {ja: "警察を呼びましたか。", means: [], near: true}
- scene: police
  turns:
  - {en: "My passport wasn't stolen.", means: [], near: true}
- scene: police
  turns:
  - {en: "Please don't call the police.", means: [], near: true}
- scene: emergency
  turns:
  - {ja: "津波警報は出ていません。", means: [], near: true}
- scene: emergency
  turns:
  - {en: "Did you call an ambulance?", means: [], near: true}
- scene: hotel
  turns:
  - {en: "The room next door is empty, right?", means: [], near: true}
  - {ja: "隣はリネン室になっております。", means: []}
  - {en: "Our baby tends to cry around midnight.", means: []}
  - {ja: "角部屋ですので音は響きにくいです。", means: []}
- scene: hotel
  turns:
  - {en: "I can't close the safe.", means: [], near: true}
  - {ja: "扉にひもが挟まっていませんか。", means: []}
  - {en: "My laptop is slightly too wide for it.", means: []}
  - {ja: "貴重品はお部屋に置かないでください。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "Is there somewhere to dry our ski boots?", means: []}
  - {ja: "乾燥室の棚にお部屋ごとの札があります。", means: []}
  - {ja: "送迎バスは裏口から出発いたします。", means: [], near: true}
  - {en: "Does it have a rack for snowboards?", means: []}
- scene: hotel
  turns:
  - {en: "I'd like to remove breakfast.", means: [], near: true}
  - {ja: "セットのプランなので料金は変わりません。", means: []}
  - {en: "Could my cousin eat it instead of me?", means: []}
  - {ja: "朝食券はスタッフに渡さなくて結構です。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "A sock fell from my balcony onto the roof.", means: []}
  - {ja: "長い棒で取れるかやってみます。", means: []}
  - {en: "I can't close the window.", means: [], near: true}
  - {ja: "少し持ち上げながら引くと動きます。", means: []}
- scene: hotel
  turns:
  - {en: "Please don't lay out the futon.", means: [], near: true}
  - {ja: "ご自分で敷かれますか。", means: []}
  - {en: "I want to do yoga on the tatami first.", means: []}
  - {ja: "座卓は壁際に寄せておきますね。", means: []}
- scene: hotel
  turns:
  - {en: "Why is the bath water brown?", means: []}
  - {ja: "鉄分が多いお湯なんです。", means: []}
  - {en: "Will it stain my silver bracelet?", means: []}
  - {ja: "夜は男湯と女湯が入れ替わります。", means: [], near: true}
- scene: hotel
  turns:
  - {en: "I'll be arriving early.", means: [], near: true}
  - {ja: "午前中は消防設備の点検がございます。", means: []}
  - {en: "Will the alarm go off during that?", means: []}
  - {ja: "玄関は夜も施錠いたしません。", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "Two more people are coming.", means: [], near: true}
  - {ja: "テーブルを二つつなげますね。", means: []}
  - {en: "They're still looking for somewhere to park.", means: []}
  - {ja: "当店は予約制ではございません。", means: [], near: true}
- scene: restaurant
  turns:
  - {en: "What's the green powder next to the salt?", means: []}
  - {ja: "山椒といって舌が少ししびれます。", means: []}
  - {ja: "こちらのたれにはつけないでください。", means: [], near: true}
  - {en: "I already poured it over everything.", means: []}
- scene: restaurant
  turns:
  - {en: "It's too sweet.", means: [], near: true}
  - {ja: "九州の醤油は甘めなんです。", means: []}
  - {en: "Could I buy a bottle to take to my sister?", means: []}
  - {ja: "蔵元がこの通りの先にあります。", means: []}
- scene: restaurant
  turns:
  - {en: "Could I have less rice?", means: [], near: true}
  - {ja: "小さいお茶碗に替えますね。", means: []}
  - {en: "We had a huge lunch at the fish market.", means: []}
  - {ja: "ご飯は大盛りにできません。", means: [], near: true}
- scene: shopping
  turns:
  - {en: "Will this teapot work on an induction stove?", means: []}
  - {ja: "直火にかけると割れてしまいます。", means: []}
  - {en: "Can I wash this in a dishwasher?", means: [], near: true}
  - {ja: "こちらは手作りではございません。", means: [], near: true}
- scene: shopping
  turns:
  - {en: "I'm after the pen my grandfather used.", means: []}
  - {ja: "その型は十年前に生産が終わりました。", means: []}
  - {en: "Do you have a more expensive one?", means: [], near: true}
  - {ja: "金のペン先のものをケースから出しますね。", means: []}
- scene: shopping
  turns:
  - {en: "Please leave the price tag on.", means: [], near: true}
  - {ja: "会社の経費で精算されるんですか。", means: []}
  - {en: "My friend is paying me back for it.", means: []}
  - {ja: "袋は有料ではございません。", means: [], near: true}
- scene: train
  turns:
  - {en: "I'd like a seat on the ocean side.", means: [], near: true}
  - {ja: "トンネルが多いので景色は途切れがちです。", means: []}
  - {en: "My son wants to see the driver's cab.", means: []}
  - {ja: "先頭の車両は前がガラス張りです。", means: []}
- scene: train
  turns:
  - {en: "My ticket went through the wash.", means: []}
  - {ja: "日付が読めれば再発行できます。", means: []}
  - {ja: "切符は1枚ずつ入れてください。", means: [], near: true}
  - {en: "Can I keep the old one as a souvenir?", means: []}
- scene: train
  turns:
  - {en: "Is there a slower train?", means: [], near: true}
  - {ja: "この列車は途中で二つに分かれます。", means: []}
  - {en: "Which half goes to the coast?", means: []}
  - {ja: "急行はその駅にも止まります。", means: [], near: true}
- scene: bus
  turns:
  - {en: "Can I put my folding bike under the bus?", means: []}
  - {ja: "専用の袋に入っていれば積めます。", means: []}
  - {en: "Could you tell me when we leave Hakone?", means: [], near: true}
  - {ja: "整理券は取らなくて結構です。", means: [], near: true}
- scene: bus
  turns:
  - {en: "The bus left early.", means: [], near: true}
  - {ja: "今日は祝日ダイヤなんです。", means: []}
  - {en: "The sign at the stop is covered in snow.", means: []}
  - {ja: "最終バスはまだ来ていません。", means: [], near: true}
- scene: taxi
  turns:
  - {en: "Could we go past the old stadium?", means: []}
  - {ja: "遠回りになるので少し高くなります。", means: []}
  - {en: "I played rugby there as a student.", means: []}
  - {ja: "ここは一方通行ではありません。", means: [], near: true}
- scene: airport
  turns:
  - {en: "I haven't checked in online.", means: [], near: true}
  - {ja: "アプリで名字と名前が逆に登録されています。", means: []}
  - {en: "My middle name didn't fit in the box.", means: []}
  - {ja: "上着は脱がなくて結構です。", means: [], near: true}
- scene: airport
  turns:
  - {ja: "この箱の中の粉は何ですか。", means: []}
  - {en: "It's clay for my pottery class.", means: []}
  - {en: "I have two connecting flights.", means: [], near: true}
  - {ja: "成分を調べるので少し取らせてください。", means: []}
- scene: directions
  turns:
  - {en: "I'm trying to find the steps from that movie.", means: []}
  - {ja: "神社の脇の赤い手すりの階段ですね。", means: []}
  - {en: "Is it downstairs?", means: [], near: true}
  - {ja: "線路沿いに歩いてください。", means: [], near: true}
- scene: sightseeing
  turns:
  - {en: "What time is the first entry?", means: [], near: true}
  - {ja: "お坊さんの朝のお勤めが終わってからです。", means: []}
  - {en: "Are visitors allowed to ring the bell?", means: []}
  - {ja: "大みそかだけどなたでもつけます。", means: []}
- scene: sightseeing
  turns:
  - {en: "When do the fireflies come out?", means: []}
  - {ja: "蒸し暑くて風のない晩によく飛びます。", means: []}
  - {ja: "懐中電灯は使わないでください。", means: [], near: true}
  - {en: "Does the tour include dinner?", means: [], near: true}
- scene: money
  turns:
  - {en: "I was only charged once.", means: [], near: true}
  - {ja: "もう一件は仮の売上として表示されているだけです。", means: []}
  - {en: "My bank sent me two alerts.", means: []}
  - {ja: "カードにはご返金できません。", means: [], near: true}
- scene: phone
  turns:
  - {en: "I dropped my phone in the hot spring.", means: []}
  - {ja: "乾くまで電源を入れないでください。", means: []}
  - {en: "The screen isn't cracked.", means: [], near: true}
  - {en: "All our train bookings are stored on it.", means: []}
- scene: clinic
  turns:
  - {en: "A fish bone is stuck in my throat.", means: []}
  - {ja: "口を閉じてください。", means: [], near: true}
  - {en: "I tried swallowing rice to push it down.", means: []}
  - {ja: "鼻から細いカメラを入れて確認します。", means: []}
- scene: clinic
  turns:
  - {en: "My daughter doesn't have a fever.", means: [], near: true}
  - {ja: "耳を気にして触っていませんか。", means: []}
  - {en: "She's been swimming every day this week.", means: []}
  - {ja: "この薬は冷蔵庫に入れないでください。", means: [], near: true}
- scene: allergies
  turns:
  - {en: "I can eat it if it's raw.", means: [], near: true}
  - {ja: "加熱したものだけ症状が出るんですか。", means: []}
  - {en: "My doctor thinks it's the frying oil.", means: []}
  - {ja: "衣に卵は入っておりません。", means: [], near: true}
- scene: lost-property
  turns:
  - {en: "My daughter's toy rabbit is missing an ear.", means: []}
  - {ja: "似たぬいぐるみが三つ届いています。", means: []}
  - {en: "It doesn't have my name on it.", means: [], near: true}
  - {ja: "警察にはまだ引き渡しておりません。", means: [], near: true}
- scene: police
  turns:
  - {en: "Someone moved my rental bike.", means: []}
  - {ja: "放置自転車として撤去されたのかもしれません。", means: []}
  - {en: "I don't have an international driving permit.", means: [], near: true}
  - {ja: "保管所は高架下にあります。", means: []}
- scene: emergency
  turns:
  - {en: "The power is back on.", means: [], near: true}
  - {ja: "給湯器は復旧にもう少しかかります。", means: []}
  - {en: "A shelf fell across our doorway.", means: []}
  - {ja: "津波注意報が出ています。", means: [], near: true}
