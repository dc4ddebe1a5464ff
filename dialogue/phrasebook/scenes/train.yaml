# Model-written.
version: 1
scene: train
title: {ja: 電車, en: Train}
sections:
- task: tickets
  subtask: buying
  title: {ja: 切符を買う, en: Buying a ticket}
  phrases:
  - id: where-buy-ticket
    by: visitor
    act: ask
    en: Where can I buy a train ticket? | Where do I get train tickets? | Where are train tickets sold? | Where do I buy a ticket for the train? | Where can I buy train tickets? | Where can I get a train ticket?
    ja: 電車の切符はどこで買えますか。 | 電車の切符売り場はどこですか。
    answers: [use-ticket-machine, go-to-ticket-office, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: where-buy-any-ticket
    by: visitor
    act: ask
    en: Where can I buy a ticket? | Where do I buy tickets? | Where can I get tickets? | Where do I get a ticket? | Where are tickets sold?
    ja: チケットはどこで買えますか。 | 切符はどこで買えますか。
    answers: [use-ticket-machine, go-to-ticket-office, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: how-buy-ticket
    by: visitor
    act: ask
    en: How do I buy a ticket? | How can I buy tickets? | How do I get a ticket? | Can you show me how to buy a ticket?
    ja: チケットはどうやって買えばいいですか。 | 切符の買い方を教えてください。
    answers: [use-ticket-machine, go-to-ticket-office]
  - id: which-ticket
    by: visitor
    act: ask
    en: Which ticket should I buy? | What ticket do I need? | Which ticket do I need? | What kind of ticket should I get?
    ja: どのチケットを買えばいいですか。 | どの切符を買えばいいですか。
    answers: [basics.this-one, express-ticket-required, basic-fare-only]
  - id: buy-ticket
    by: visitor
    act: request
    en: I'd like to buy a ticket. | I want to buy tickets. | I need to buy a ticket.
    ja: チケットを買いたいのですが。 | 切符を買いたいです。
    answers: [basics.certainly, basics.not-possible, use-ticket-machine]
  - id: use-ticket-machine
    by: staff
    act: answer
    en: Please buy it from the ticket machine. | You can get it at the ticket machine.
    ja: 券売機でお買い求めください。 | 券売機で買ってください。 | 券売機でご購入ください。 | 自動券売機で買えます。
  - id: go-to-ticket-office
    by: staff
    act: answer
    en: Please go to the ticket office. | Please go to the ticket counter.
    ja: 切符売り場の窓口へお越しください。 | みどりの窓口へお越しください。 | みどりの窓口に行ってください。 | 切符の窓口へお願いします。 | 切符売り場へお越しください。
  - id: ticket-to-place
    by: visitor
    act: request
    en: I'd like a ticket to <place>. | A ticket to <place>, please. | Can I get a ticket to <place>? | I want to buy a ticket to <place>. | I need a ticket to <place>. | I'd like to buy a ticket to <place>. | Can I have a ticket to <place>? | Could I get a ticket to <place>? | I want a ticket to <place>.
    ja: <place>までの切符をお願いします。 | <place>までの切符をください。
    answers: [one-way-or-return, reserved-or-not, travel-date]
  - id: tickets-to-place
    by: visitor
    act: request
    en: <tickets> to <place>, please. | I'd like <tickets> to <place>. | Can I get <tickets> to <place>? | We need <tickets> to <place>. | Can I have <tickets> to <place>? | I need <tickets> to <place>. | I'd like to buy <tickets> to <place>. | <tickets> for <place>, please.
    ja: <place>まで<tickets>お願いします。 | <place>までの切符を<tickets>ください。
    answers: [one-way-or-return, reserved-or-not, travel-date]
  - id: go-place-day
    by: visitor
    act: inform
    en: I'd like to go to <place> <day>. | I want to go to <place> <day>. | I need to get to <place> <day>.
    ja: <day>、<place>に行きたいのですが。 | <day><place>まで行きたいです。
    answers: [what-time-train]
  - id: adults-to-place
    by: visitor
    act: request
    en: <tickets> for adults to <place>, please. | <tickets> adult to <place>, please. | <tickets> adults to <place>, please.
    ja: <place>まで大人<tickets>お願いします。 | 大人<tickets>、<place>までください。
    answers: [one-way-or-return]
  - id: seats-to-place
    by: visitor
    act: request
    en: I'd like to reserve seats to <place>. I need <pieces>. | I'd like to reserve <pieces> seats to <place>. | Can I book <pieces> seats to <place>?
    ja: <place>まで座席を<pieces>予約したいのですが。 | <place>までの席を<pieces>お願いします。
    answers: [travel-date, what-time-train]
  - id: seat-to-place
    by: visitor
    act: request
    en: I'd like to reserve a seat to <place>. | Can I book a seat to <place>? | I want a seat reservation to <place>.
    ja: <place>までの座席を予約したいのですが。 | <place>までの席を予約できますか。
    answers: [travel-date, what-time-train]
  - id: shinkansen-ok
    by: staff
    act: ask
    en: Would you like to go by Shinkansen? | Is the Shinkansen all right?
    ja: 新幹線でよろしいですか。 | 新幹線をご利用ですか。 | 新幹線で行かれますか。
    answers: [basics.yes-please, basics.no]
  - id: have-fare-ticket
    by: staff
    act: ask
    en: Do you have a basic fare ticket? | Do you already have a fare ticket?
    ja: 乗車券はお持ちですか。 | 乗車券は持っていますか。
    answers: [basics.yes, basics.no]
  - id: return-question
    by: staff
    act: ask
    en: What about your return ticket? | Do you need a ticket back?
    ja: お帰りの切符はいかがなさいますか。 | 帰りの切符はどうされますか。 | 帰りの切符はどうしますか。
    answers: [round-trip, one-way]
  - id: here-are-tickets
    by: staff
    act: inform
    en: Here are your basic fare ticket and limited express ticket. | This is your fare ticket and express ticket.
    ja: こちらが乗車券と特急券です。 | 乗車券と特急券でございます。
  - id: one-way-to
    by: visitor
    act: request
    en: A one-way ticket to <place>, please. | One way to <place>, please. | I'd like a one-way ticket to <place>. | A single to <place>, please.
    ja: <place>まで片道でお願いします。 | <place>までの片道切符をください。
    answers: [fare-one-way, reserved-or-not]
  - id: round-trip-to
    by: visitor
    act: request
    en: A round-trip ticket to <place>, please. | A return to <place>, please. | I'd like a round-trip ticket to <place>. | I'd like a return ticket to <place>. | Round trip to <place>, please.
    ja: <place>まで往復でお願いします。 | <place>までの往復切符をください。
    answers: [fare-round-trip, reserved-or-not]
  - id: shinkansen-to-place
    by: visitor
    act: request
    en: I'd like a Shinkansen ticket to <place>. | A bullet train ticket to <place>, please. | I want to book the Shinkansen to <place>. | Can I get a bullet train ticket to <place>? | A Shinkansen ticket to <place>, please. | I'd like a bullet train ticket to <place>.
    ja: <place>までの新幹線の切符をお願いします。 | <place>まで新幹線の切符をください。
    answers: [one-way-or-return, reserved-or-not, travel-date]
  - id: to-which-station
    by: staff
    act: ask
    en: Which station are you going to? | To which station?
    ja: どちらの駅までですか。 | どの駅まで行かれますか。 | どこの駅までですか。 | 降りる駅はどちらですか。
    answers: [ticket-to-place, basics.just-place, basics.to-place]
  - id: one-way-or-return
    by: staff
    act: ask
    en: One-way or round-trip? | Single or return?
    ja: 片道ですか、往復ですか。 | 片道と往復、どちらになさいますか。 | 片道でしょうか、往復でしょうか。 | 往復ですか、片道ですか。
    answers: [one-way, round-trip]
  - id: one-way
    by: visitor
    act: answer
    en: One-way, please. | Just one way. | A one-way ticket. | One way. | A one-way ticket, please. | I'd like a one-way ticket.
    ja: 片道でお願いします。 | 片道です。
  - id: round-trip
    by: visitor
    act: answer
    en: Round-trip, please. | A return, please. | A return ticket. | A round-trip ticket. | Round trip. | A round-trip ticket, please. | I'd like a return ticket.
    ja: 往復でお願いします。 | 往復です。
  - id: travel-date
    by: staff
    act: ask
    en: What date will you be traveling? | What day are you taking the train?
    ja: ご乗車日はいつですか。 | 何日のご乗車ですか。 | いつ乗られますか。 | ご乗車はいつのご予定ですか。 | ご乗車日はいつでしょうか。 | いつのご乗車ですか。 | いつご乗車になりますか。 | 何日に乗りますか。 | ご乗車の日にちを教えてください。
    answers: [travelling-on-date, basics.just-date, basics.just-day]
  - id: travel-day-question
    by: staff
    act: ask
    en: Are you traveling <day>? | Is it for travel <day>?
    ja: <day>のご乗車ですか。 | <day>ご乗車になりますか。 | ご乗車は<day>でよろしいですか。
    answers: [basics.yes, basics.no]
  - id: travelling-on-date
    by: visitor
    act: answer
    en: I'm traveling on <date>. | I'm taking the train on <date>. | I want to travel on <date>. | We're traveling on <date>.
    ja: <date>に乗ります。 | 乗車日は<date>です。
  - id: what-time-train
    by: staff
    act: ask
    en: What time would you like to take the train? | Which train time would you like?
    ja: 何時ごろの列車をご希望ですか。 | 何時の電車にしますか。 | 何時ごろのご乗車ですか。 | 何時発の列車がよろしいですか。 | 何時ごろの列車がよろしいですか。 | 何時の列車になさいますか。 | 何時ごろの電車がいいですか。 | 何時の列車をご希望ですか。
    answers: [train-around-time, next-available, basics.just-time, basics.about-time]
  - id: train-around-time
    by: visitor
    act: answer
    en: I'd like a train leaving around <time>. | A train at about <time>, please. | I want a train around <time>. | Something leaving around <time>, please.
    ja: <time>ごろに出る列車をお願いします。 | <time>ごろの電車がいいです。
  - id: next-available
    by: visitor
    act: answer
    en: The next available train, please. | I'll take the next train I can get. | The earliest train I can get, please. | The first available train, please. | The next train, please.
    ja: すぐに乗れる列車をお願いします。 | 今から一番早く乗れる電車でお願いします。
  - id: arrive-by-time
    by: visitor
    act: inform
    en: I need to arrive at <place> by <time>. | I have to be at <place> by <time>. | I need to get to <place> by <time>. | We must reach <place> by <time>.
    ja: <time>までに<place>に着く必要があります。 | <place>に<time>までに着かないといけません。
  - id: how-to-use-machine
    by: visitor
    act: request
    en: Could you show me how to use the ticket machine? | How do I use the ticket machine? | Can you help me with the ticket machine? | How does the ticket machine work?
    ja: 券売機の使い方を教えていただけますか。 | 券売機はどう使えばいいですか。
    answers: [basics.certainly, press-english]
  - id: no-ticket-came
    by: visitor
    act: complain
    en: The ticket didn't come out of the machine. | The machine didn't give me a ticket. | No ticket came out.
    ja: 機械から切符が出てきません。 | 切符が出てこないのですが。
  - id: press-english
    by: staff
    act: inform
    en: Press this button for English. | This button switches it to English.
    ja: このボタンを押すと英語になります。 | 英語はこのボタンを押してください。 | こちらのボタンで英語表示になります。 | ここを押すと英語に切り替わります。
  - id: pick-up-booked
    by: visitor
    act: request
    en: I'd like to pick up train tickets I booked online. | I booked train tickets online and need to collect them. | Can I collect my online train booking here? | I'm here to collect the train tickets I reserved online.
    ja: ネットで予約した切符を受け取りたいのですが。 | ネット予約の切符の受け取りをお願いします。
    answers: [show-booking-code]
  - id: show-booking-code
    by: staff
    act: request
    en: Please show me your booking number or QR code. | May I see your reservation number or QR code?
    ja: 予約番号かQRコードをお見せください。 | 予約番号かQRコードを見せてください。 | QRコードか予約番号をお願いします。 | ご予約番号またはQRコードをご提示ください。
    answers: [basics.here-you-are]
- task: tickets
  subtask: fares
  title: {ja: 運賃と料金, en: Fares}
  critical: true
  phrases:
  - id: fare-to-place
    by: visitor
    act: ask
    en: How much is the train fare to <place>? | How much is a train ticket to <place>? | How much is the train to <place>? | What does it cost to <place> by train? | What's the train fare to <place>? | How much does the train to <place> cost?
    ja: <place>までの電車の運賃はいくらですか。 | <place>まで電車でいくらですか。
    answers: [fare-one-way, fare-round-trip, basics.just-yen]
  - id: how-much-to
    by: visitor
    act: ask
    en: How much is it to <place>? | How much to <place>? | How much does it cost to get to <place>? | What's the fare to <place>? | How much is the fare to <place>? | How much is a ticket to <place>? | How much does it cost to go to <place>?
    ja: <place>までいくらですか。 | <place>までの運賃はいくらですか。
    answers: [basics.just-yen, price-to]
  - id: price-to
    by: staff
    act: answer
    en: It's <yen> to <place>. | The fare to <place> is <yen>.
    ja: <place>までは<yen>です。 | <place>まで<yen>になります。 | <place>までの運賃は<yen>です。
  - id: fare-one-way
    by: staff
    act: answer
    en: It's <yen> one way. | A one-way ticket is <yen>.
    ja: 片道<yen>です。 | 片道で<yen>になります。 | 片道運賃は<yen>です。 | 片道<yen>でございます。
  - id: fare-round-trip
    by: staff
    act: answer
    en: It's <yen> round trip. | A return is <yen>.
    ja: 往復<yen>です。 | 往復で<yen>になります。 | 往復運賃は<yen>です。 | 往復<yen>でございます。
  - id: child-need-ticket
    by: visitor
    act: ask
    en: Do children need a train ticket? | Do kids have to pay on the train? | Does my child need a train ticket? | Do I need to buy a train ticket for my child?
    ja: 子どもも切符が必要ですか。 | 子どもも電車の運賃がかかりますか。
    answers: [children-half-fare, under-age-free, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: children-ticket
    by: visitor
    act: ask
    en: Do children need a ticket? | Does my child need a ticket? | Do I need a ticket for my child? | Do I have to buy a ticket for my child?
    ja: 子どももチケットが必要ですか。 | 子どものチケットはいりますか。
    answers: [children-half-price, under-age-free, basics.needed, basics.not-needed]
  - id: children-half-price
    by: staff
    act: answer
    en: Children are half price. | It's half price for children.
    ja: お子様は半額です。 | 子供は半額です。 | 子ども料金は半額になります。
  - id: children-half-fare
    by: staff
    act: answer
    en: Children ride for half fare. | It's half fare for children.
    ja: お子様の運賃は半額です。 | 子ども運賃は半額です。 | 小児運賃は大人の半額になります。 | お子様は半額でご乗車いただけます。
  - id: under-age-free
    by: staff
    act: answer
    en: Children under <age> ride free. | There's no fare for children under <age>.
    ja: <age>未満のお子様は無料でご乗車いただけます。 | <age>未満は運賃無料です。 | <age>未満のお子様は運賃がかかりません。 | <age>未満なら無料で乗れます。 | <age>未満のお子様の運賃は無料です。
  - id: need-express-ticket
    by: visitor
    act: ask
    en: Do I need a limited express ticket? | Is a limited express ticket required? | Do I have to buy a limited express ticket too? | Is there a limited express surcharge?
    ja: 特急券は必要ですか。 | 特急料金はかかりますか。
    answers: [express-ticket-needed, basic-fare-only, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: express-ticket-needed
    by: staff
    act: answer
    en: You also need a limited express ticket. | A separate limited express ticket is required.
    ja: 特急券も必要です。 | 別途特急券が必要になります。 | 特急券が別に要ります。 | 特急券もお買い求めください。
  - id: express-ticket-required
    by: staff
    act: answer
    en: You need a limited express ticket. | A limited express ticket is required.
    ja: 特急券が必要です。 | 特急券がいります。 | 特急券が必要になります。
  - id: basic-fare-only
    by: staff
    act: answer
    en: You only need a basic fare ticket. | A regular ticket is enough.
    ja: 乗車券だけでご乗車いただけます。 | 乗車券だけで大丈夫です。 | 乗車券のみで乗れます。 | 普通の切符だけで乗れます。
  - id: seat-costs-extra
    by: staff
    act: inform
    en: A reserved seat costs an extra <yen>. | It's <yen> more for a reserved seat.
    ja: 指定席は追加で<yen>かかります。 | 指定席はプラス<yen>です。 | 指定席ですと<yen>追加になります。 | 指定席料金が別途<yen>かかります。
  - id: pay-difference
    by: visitor
    act: request
    en: I'd like to pay the fare difference. | I need to adjust my fare. | I need to pay the excess fare. | Can I pay the extra fare here?
    ja: 乗り越し精算をお願いします。 | 運賃の差額を払いたいのですが。
    answers: [fare-difference, use-adjustment-machine]
  - id: fare-difference
    by: staff
    act: answer
    en: The fare difference is <yen>. | Your fare is short by <yen>.
    ja: 運賃の差額は<yen>です。 | 不足運賃は<yen>です。 | 運賃が<yen>足りません。
  - id: use-adjustment-machine
    by: staff
    act: inform
    en: Please use the fare adjustment machine. | Pay the difference at the fare adjustment machine.
    ja: 乗り越し精算機をご利用ください。 | 乗り越し精算機でお願いします。 | のりこし精算機を使ってください。 | 乗り越し精算機で精算してください。
  - id: machine-took-money
    by: visitor
    act: complain
    en: The machine took my money. | The machine ate my money. | The machine kept my money.
    ja: 機械に入れたお金が戻ってきません。 | 機械からお金が返ってきません。
- task: tickets
  subtask: seats
  title: {ja: 座席の指定, en: Reserving seats}
  phrases:
  - id: reserve-seat
    by: visitor
    act: request
    en: I'd like to reserve a seat. | Can I make a seat reservation? | I want to book a seat on the train. | I need a seat reservation. | Can I reserve a seat? | I want to reserve a seat. | I'd like to make a seat reservation. | I'd like to reserve a seat on the train.
    ja: 座席を予約したいのですが。 | 座席の指定をお願いします。 | 指定席を予約したいのですが。
    answers: [window-or-aisle, reserved-sold-out, travel-date]
  - id: need-seat-reservation
    by: visitor
    act: ask
    en: Do I need to reserve a seat? | Do I need a seat reservation? | Do I have to book a seat?
    ja: 座席の予約は必要ですか。 | 席を予約する必要はありますか。
    answers: [all-reserved, non-reserved-ok, basics.not-needed]
  - id: reserved-or-not
    by: staff
    act: ask
    en: Would you like a reserved or a non-reserved seat? | Reserved or unreserved?
    ja: 指定席と自由席、どちらになさいますか。 | 指定席ですか、自由席ですか。 | 自由席と指定席、どちらにしますか。 | お席は指定席と自由席のどちらがよろしいですか。 | 指定席と自由席、どちらがよろしいですか。
    answers: [reserved-seat, non-reserved-seat, green-car]
  - id: reserved-ok
    by: staff
    act: ask
    en: Would you like a reserved seat? | Is a reserved seat all right?
    ja: 指定席でよろしいですか。 | 指定席になさいますか。 | 指定席をご希望ですか。
    answers: [basics.yes-please, non-reserved-seat]
  - id: non-reserved-question
    by: staff
    act: ask
    en: Is a non-reserved seat all right? | Would you like a non-reserved seat?
    ja: 自由席でよろしいですか。 | 自由席になさいますか。 | 自由席でもいいですか。
    answers: [basics.thats-fine, reserved-seat]
  - id: window-question
    by: staff
    act: ask
    en: Would you like a window seat? | Is a window seat all right?
    ja: 窓側がよろしいですか。 | 窓側のお席になさいますか。 | 窓側をご希望ですか。
    answers: [basics.yes-please, aisle-seat]
  - id: reserved-seat
    by: visitor
    act: answer
    en: A reserved seat, please. | Reserved, please. | I'd like a reserved seat. | I'll take a reserved seat.
    ja: 指定席でお願いします。 | 指定席にします。
  - id: non-reserved-seat
    by: visitor
    act: answer
    en: A non-reserved seat, please. | Non-reserved, please. | Unreserved, please. | I'll take an unreserved seat. | An unreserved seat, please. | I'd like a non-reserved seat. | Non-reserved is fine. | Unreserved is fine.
    ja: 自由席でお願いします。 | 自由席にします。
  - id: green-car
    by: visitor
    act: answer
    en: The Green Car, please. | I'd like a Green Car seat. | I'll take the Green Car. | A seat in the Green Car, please.
    ja: グリーン車でお願いします。 | グリーン車にします。
  - id: window-or-aisle
    by: staff
    act: ask
    en: Would you like a window or an aisle seat? | Window or aisle?
    ja: 窓側と通路側、どちらになさいますか。 | 窓側ですか、通路側ですか。 | お席は窓側と通路側のどちらがよろしいですか。 | 窓側と通路側、ご希望はありますか。 | 窓側と通路側、どちらがいいですか。 | 通路側と窓側、どちらになさいますか。 | 窓側か通路側のご希望はございますか。
    answers: [window-seat, aisle-seat, fuji-side]
  - id: window-seat
    by: visitor
    act: answer
    en: A window seat, please. | Window, please. | I'd like a window seat. | Can I have a window seat? | Can I get a window seat? | I'd prefer a window seat.
    ja: 窓側の席をお願いします。 | 窓側がいいです。
  - id: aisle-seat
    by: visitor
    act: answer
    en: An aisle seat, please. | Aisle, please. | I'd like an aisle seat. | Can I have an aisle seat? | Can I get an aisle seat? | I'd prefer an aisle seat.
    ja: 通路側の席をお願いします。 | 通路側がいいです。
  - id: fuji-side
    by: visitor
    act: request
    en: I'd like a seat on the Mount Fuji side. | Can I sit on the Mount Fuji side? | A seat with a view of Mount Fuji, please. | I want a seat where I can see Mount Fuji.
    ja: 富士山側の席をお願いします。 | 富士山が見える席がいいです。
    answers: [basics.certainly, basics.not-possible]
  - id: seats-together
    by: visitor
    act: request
    en: We'd like seats next to each other. | Can we sit together? | Seats together, please. | Do you have seats side by side? | Can we get seats together? | We want to sit together. | Can we sit next to each other? | Can we have seats next to each other?
    ja: 隣同士の席をお願いします。 | 並びの席がいいです。
    answers: [basics.certainly, seats-apart, no-seats-together]
  - id: seats-apart
    by: staff
    act: ask
    en: Your seats will be apart. Is that all right? | Is it okay if you aren't seated together?
    ja: お席が離れますが、よろしいですか。 | 離れた席でもいいですか。 | 別々のお席でもよろしいでしょうか。 | 並びのお席ではありませんが、大丈夫ですか。
    answers: [basics.thats-fine, basics.no]
  - id: no-seats-together
    by: staff
    act: answer
    en: There are no seats left next to each other. | We have no seats together.
    ja: 並びのお席は空いておりません。 | 隣同士の席はありません。 | 並びの席はお取りできません。 | 隣り合ったお席はございません。
  - id: train-full
    by: staff
    act: answer
    en: That train is fully booked. | That train is sold out.
    ja: その列車は満席です。 | その電車は満席です。 | その列車には空席がございません。 | こちらの列車は満席となっております。
  - id: next-has-seats
    by: staff
    act: answer
    en: There are seats on the next train. | The next train has seats available.
    ja: 次の列車でしたら空席がございます。 | 次の列車なら空いています。 | 次の電車なら席があります。
  - id: seats-available-question
    by: visitor
    act: ask
    en: Are there any seats available? | Are there any seats left? | Do you have any seats left?
    ja: 空席はありますか。 | 席はまだありますか。
    answers: [reserved-available, train-full, basics.there-is, basics.there-isnt]
  - id: reserved-sold-out
    by: staff
    act: inform
    en: The reserved seats are sold out. | There are no reserved seats left.
    ja: 指定席は満席です。 | 指定席は売り切れです。 | 指定席に空きがございません。 | 指定席はいっぱいです。
  - id: reserved-available
    by: staff
    act: inform
    en: There are reserved seats available. | We still have reserved seats.
    ja: 指定席に空きがございます。 | 指定席は空いています。 | 指定席をお取りできます。 | 指定席はまだあります。
  - id: green-available
    by: staff
    act: answer
    en: There are seats in the Green Car. | The Green Car has seats available.
    ja: グリーン車でしたら空席がございます。 | グリーン車なら空いています。 | グリーン車は空きがあります。
  - id: aisle-only
    by: staff
    act: answer
    en: Only aisle seats are left. | We only have aisle seats.
    ja: 通路側のお席しか空いておりません。 | 通路側しか空いていません。 | 空いているのは通路側のみです。
  - id: all-reserved
    by: staff
    act: inform
    en: All seats on this train are reserved seats. | This train is reservation-only.
    ja: この列車は全席指定です。 | 全車指定席です。 | この列車に自由席はありません。 | こちらは全席指定席になります。
  - id: luggage-seat
    by: visitor
    act: request
    en: I'd like a seat with space for oversized baggage. | I need a seat with room for a large suitcase. | Can I reserve an oversized luggage seat? | A seat with oversized luggage space, please. | I need a seat with oversized baggage space.
    ja: 特大荷物スペース付きの席をお願いします。 | 大きな荷物を置ける席を予約したいです。
    answers: [basics.certainly, basics.not-possible]
  - id: have-large-suitcase
    by: visitor
    act: inform
    en: I have a large suitcase. | I have a big suitcase. | I've got a big suitcase with me.
    ja: 大きいスーツケースがあります。 | 大きなスーツケースを持っています。
  - id: large-luggage-reservation
    by: staff
    act: inform
    en: Oversized baggage requires a reservation. | You need to book space for oversized luggage.
    ja: 特大荷物には予約が必要です。 | 特大荷物は事前予約が必要になります。 | 特大のお荷物はご予約をお願いします。 | 特大荷物の持ち込みは予約制です。
- task: tickets
  subtask: changes
  title: {ja: 変更と払い戻し, en: Changes and refunds}
  critical: true
  phrases:
  - id: earlier-train
    by: visitor
    act: request
    en: Can I change to an earlier train? | I'd like to take an earlier train. | Can I switch to an earlier train? | Could you move me to an earlier train?
    ja: 早い列車に変更できますか。 | もっと早い電車に変えたいのですが。
    answers: [basics.certainly, basics.not-possible, change-is-free]
  - id: any-earlier
    by: visitor
    act: ask
    en: Is there an earlier train? | Are there any earlier trains? | Is there a train before that?
    ja: もっと早い時間の電車はありますか。 | その前の電車はありますか。
    answers: [basics.there-is, basics.there-isnt, leaves-at]
  - id: any-later
    by: visitor
    act: ask
    en: Is there a later train? | Are there any later trains? | Is there a train after that?
    ja: もっと遅い時間の電車はありますか。 | その後の電車はありますか。
    answers: [basics.there-is, basics.there-isnt, leaves-at]
  - id: cancel-ticket
    by: visitor
    act: request
    en: I'd like to cancel my ticket. | Can I cancel this ticket? | I need to cancel my ticket.
    ja: チケットをキャンセルしたいのですが。 | 切符を取り消したいです。
    answers: [refund-fee, no-refund]
  - id: later-train
    by: visitor
    act: request
    en: Can I change to a later train? | I'd like to take a later train. | Can I switch to a later train? | Could you move me to a later train?
    ja: 後の列車に変更できますか。 | もっと遅い電車に変えたいのですが。
    answers: [basics.certainly, basics.not-possible, change-is-free]
  - id: change-ticket
    by: visitor
    act: ask
    en: Can I change my ticket? | I'd like to change my ticket. | I need to change this ticket. | Can you change my ticket?
    ja: チケットを変更できますか。 | 切符を変更したいのですが。
    answers: [change-is-free, basics.certainly, basics.not-possible]
  - id: take-next-one
    by: visitor
    act: ask
    en: Can I take the next one? | Can I get on the next one? | Can I catch the next one?
    ja: 次のに乗ってもいいですか。 | 次のに乗れますか。
    answers: [later-non-reserved, basics.go-ahead, basics.not-possible]
  - id: take-next-train
    by: visitor
    act: ask
    en: Can I take the next train? | Can I get on the next train? | Can I catch the next train?
    ja: 次の電車に乗れますか。 | 次の列車に乗ってもいいですか。
    answers: [later-non-reserved, non-reserved-ok, basics.go-ahead, basics.not-possible]
  - id: non-reserved-ok
    by: staff
    act: answer
    en: You can ride in a non-reserved seat. | You can take a non-reserved seat.
    ja: 自由席でしたらご乗車いただけます。 | 自由席ならご乗車いただけます。 | 自由席なら乗れます。 | 自由席をご利用いただけます。
  - id: ticket-valid-question
    by: visitor
    act: ask
    en: Can I use this ticket? | Is this ticket valid? | Is this ticket okay? | Is my ticket valid?
    ja: このチケットは使えますか。 | この切符は使えますか。
    answers: [ticket-valid, ticket-not-valid]
  - id: ticket-valid
    by: staff
    act: answer
    en: You can use this ticket. | This ticket is valid.
    ja: こちらのチケットはご利用いただけます。 | この切符は使えます。 | このチケットで大丈夫です。 | この切符で大丈夫です。
  - id: ticket-not-valid
    by: staff
    act: answer
    en: You can't use this ticket. | This ticket isn't valid.
    ja: こちらのチケットはご利用いただけません。 | この切符は使えません。 | この切符では乗れません。 | このチケットは無効です。
  - id: change-is-free
    by: staff
    act: answer
    en: You can change your ticket once for free. | The first ticket change is free.
    ja: 切符は1回まで無料で変更できます。 | 一度だけ手数料なしで変更できます。 | ご変更は1回に限り無料です。 | 切符の1回目の変更は無料です。
  - id: refund-ticket
    by: visitor
    act: request
    en: I'd like a refund for this ticket. | Can I get a refund on this ticket? | Can you refund this ticket? | I want my money back for this ticket. | I'd like to get a refund for this ticket.
    ja: この切符を払い戻したいのですが。 | この切符の払い戻しをお願いします。
    answers: [refund-fee, full-refund, no-refund]
  - id: refund-fee
    by: staff
    act: answer
    en: There is a refund fee of <yen>. | The fee for a refund is <yen>.
    ja: 払い戻し手数料が<yen>かかります。 | 払い戻しには<yen>の手数料がかかります。 | 払い戻し手数料は<yen>です。 | 払い戻しの際に手数料<yen>をいただきます。
  - id: full-refund
    by: staff
    act: answer
    en: We'll refund the ticket in full. | You'll get the full ticket price back.
    ja: 切符は全額払い戻しいたします。 | 切符代は全額お返しします。 | 切符は全額払い戻しになります。
  - id: no-refund
    by: staff
    act: answer
    en: This ticket can't be refunded. | This ticket is non-refundable.
    ja: この切符は払い戻しできません。 | こちらの切符は払い戻しいたしかねます。 | この切符は払い戻しの対象外です。 | この切符は返金できません。
  - id: wrong-ticket
    by: visitor
    act: inform
    en: I bought the wrong ticket. | I got the wrong ticket by mistake. | I made a mistake buying my ticket. | We bought the wrong tickets.
    ja: 切符を間違えて買ってしまいました。 | 違う切符を買ってしまいました。
    answers: [show-ticket]
- task: passes
  subtask: rail-pass
  title: {ja: フリーパス, en: Rail passes}
  critical: true
  phrases:
  - id: exchange-rail-pass
    by: visitor
    act: request
    en: I'd like to exchange my voucher for a Japan Rail Pass. | I want to exchange my JR Pass voucher. | I'm here to pick up my JR Pass. | Can I collect my Japan Rail Pass here?
    ja: 引換証をジャパン・レール・パスに交換したいのですが。 | JRパスの引き換えをお願いします。
    answers: [pass-start-date]
  - id: collect-rail-pass
    by: visitor
    act: request
    en: I'd like to pick up my rail pass. | I'd like to exchange my rail pass. | I'm here to collect my rail pass.
    ja: レールパスの引き換えをお願いします。 | レールパスを受け取りたいのですが。
    answers: [basics.show-passport, pass-start-date]
  - id: pass-start-date
    by: staff
    act: ask
    en: When would you like to start using the pass? | What start date would you like for the pass?
    ja: パスはいつからご利用になりますか。 | パスの利用開始日はいつにしますか。 | パスはいつから使いますか。 | パスの開始日はいつになさいますか。
    answers: [basics.just-date, basics.just-day]
  - id: start-using
    by: staff
    act: ask
    en: When would you like to start using it? | When will you start using it?
    ja: いつからご利用になりますか。 | いつから使いますか。 | 利用開始日はいつにしますか。 | 何日から使いますか。
    answers: [basics.just-day, basics.just-date]
  - id: can-use-jr-pass
    by: visitor
    act: ask
    en: Can I use the Japan Rail Pass? | Can I use my JR Pass? | Is it covered by the JR Pass? | Does the JR Pass work on this train? | Is the Japan Rail Pass valid here? | Can I use the JR Pass? | Can I use my JR Pass on this train? | Is this covered by the Japan Rail Pass? | Can I use my Japan Rail Pass? | Is the JR Pass valid on this train? | Does the JR Pass cover this train? | Does my JR Pass cover this?
    ja: ジャパン・レール・パスは使えますか。 | JRパスで乗れますか。
    answers: [pass-valid, pass-not-valid, pass-supplement, basics.yes, basics.no]
  - id: pass-on-subway
    by: visitor
    act: ask
    en: Can I use this pass on the subway? | Is this pass valid on the subway? | Does my pass cover the metro?
    ja: このパスで地下鉄に乗れますか。 | このパスは地下鉄でも使えますか。
    answers: [pass-valid, pass-not-valid]
  - id: can-use-pass
    by: visitor
    act: ask
    en: Can I use this pass? | Is this pass valid here? | Can I use my pass here? | Is it covered by this pass?
    ja: このパスは使えますか。 | このパスで乗れますか。
    answers: [pass-valid, pass-not-valid]
  - id: pass-valid
    by: staff
    act: answer
    en: You can use that pass. | Your pass covers it.
    ja: そのパスをご利用いただけます。 | そのパスで乗れます。 | そのパスは使えます。 | お持ちのパスでご乗車いただけます。
  - id: pass-not-valid
    by: staff
    act: answer
    en: You can't use that pass. | Your pass doesn't cover it.
    ja: そのパスはご利用いただけません。 | そのパスでは乗れません。 | そのパスは使えません。 | お持ちのパスは対象外です。
  - id: pass-supplement
    by: staff
    act: answer
    en: With the pass, you need to pay extra for the Nozomi. | The Nozomi costs extra with the pass.
    ja: パスでのぞみにご乗車の場合は、追加料金が必要です。 | パスでのぞみに乗るには追加料金がかかります。 | のぞみはパスのほかに別料金が必要です。 | パスですと、のぞみは追加料金になります。
  - id: no-nozomi
    by: staff
    act: inform
    en: You can't ride the Nozomi. | You can't take the Nozomi.
    ja: のぞみにはご乗車いただけません。 | のぞみには乗れません。 | のぞみはご利用いただけません。
  - id: have-day-pass
    by: visitor
    act: ask
    en: Is there a one-day pass? | Do you have a day pass? | Do you sell day tickets? | Can I buy an all-day ticket? | Do you have a one-day pass? | Is there a day pass? | Do you sell one-day passes?
    ja: 一日乗車券はありますか。 | 一日乗り放題の切符はありますか。
    answers: [day-pass-price, basics.we-dont-have-it, basics.there-isnt, basics.there-is, basics.yes, basics.no]
  - id: day-pass-please
    by: visitor
    act: request
    en: I'd like a one-day pass. | A day pass, please. | I'd like to buy a day pass. | Can I get a day pass? | I want a day ticket.
    ja: 一日券をください。 | 一日乗車券をください。 | 一日券をお願いします。
    answers: [day-pass-price]
  - id: day-pass-cost
    by: visitor
    act: ask
    en: How much is a one-day pass? | How much is the day pass? | How much is a day ticket?
    ja: 一日券はいくらですか。 | 一日乗車券はいくらですか。
    answers: [day-pass-price]
  - id: day-pass-price
    by: staff
    act: answer
    en: A one-day pass is <yen>. | The day pass costs <yen>.
    ja: 一日券は<yen>です。 | 一日乗車券は<yen>です。 | 一日乗車券は<yen>になります。 | 一日乗り放題で<yen>です。 | ワンデーパスは<yen>です。 | 1日券は<yen>になります。
  - id: pass-valid-days
    by: staff
    act: inform
    en: The pass is valid for <days>. | You can use the pass for <days>.
    ja: パスは<days>有効です。 | パスの有効期間は<days>です。 | このパスは<days>使えます。 | パスは<days>ご利用いただけます。
- task: passes
  subtask: ic-card
  title: {ja: ICカード, en: IC cards}
  critical: true
  phrases:
  - id: buy-ic-card
    by: visitor
    act: request
    en: I'd like to buy an IC card. | Can I buy an IC card here? | I want to get a transit card. | I want to buy an IC card. | Can I get an IC card?
    ja: ICカードを買いたいのですが。 | 交通系ICカードをください。
    answers: [card-deposit, use-ticket-machine]
  - id: where-buy-suica
    by: visitor
    act: ask
    en: Where can I buy a Suica card? | Where can I get a Suica? | Where do they sell Suica cards? | Where do I buy a Suica?
    ja: Suicaはどこで買えますか。 | スイカのカードはどこで売っていますか。
    answers: [use-ticket-machine, go-to-ticket-office]
  - id: card-deposit
    by: staff
    act: inform
    en: The card requires a deposit of <yen>. | The deposit for the card is <yen>.
    ja: カードには<yen>のデポジットが必要です。 | カードのデポジットは<yen>です。 | カードの預り金が<yen>かかります。 | カードの保証金として<yen>いただきます。
  - id: ic-card-on-line
    by: visitor
    act: ask
    en: Can I use an IC card on this line? | Do IC cards work on this train? | Can I ride this train with an IC card? | Does this line take transit cards?
    ja: この路線でICカードは使えますか。 | この電車はICカードで乗れますか。
    answers: [ic-card-works, paper-ticket-needed, basics.yes, basics.no]
  - id: suica-on-train
    by: visitor
    act: ask
    en: Can I use Suica on this train? | Can I use my Suica card on this train? | Does Suica work on this train?
    ja: この電車でSuicaは使えますか。 | Suicaでこの電車に乗れますか。
    answers: [ic-card-works, paper-ticket-needed]
  - id: ic-card-works
    by: staff
    act: answer
    en: You can ride with an IC card. | You can use an IC card to ride.
    ja: ICカードでご乗車いただけます。 | ICカードで乗れます。 | ICカードでそのまま乗れます。 | ICカードでのご乗車が可能です。
  - id: paper-ticket-needed
    by: staff
    act: answer
    en: You can't use an IC card. Please buy a ticket. | IC cards don't work, so you need to buy a ticket.
    ja: ICカードは使えませんので、切符をお買い求めください。 | ICカードは使えないので、切符を買ってください。 | ICカード非対応ですので、切符をご購入ください。 | ICカードでは乗れません。切符が必要です。
  - id: how-top-up
    by: visitor
    act: ask
    en: How do I top up my IC card? | How can I add money to my IC card? | How do I recharge my IC card? | How do I load money onto my transit card? | How do I charge my IC card? | How can I top up my IC card? | How do I put money on my IC card?
    ja: ICカードはどうやってチャージしますか。 | ICカードのチャージの仕方を教えてください。
    answers: [top-up-at-machine]
  - id: how-top-up-card
    by: visitor
    act: ask
    en: How do I top up my card? | How do I add money to my card? | How do I recharge this card? | How can I put money on this card?
    ja: カードはどうやってチャージしますか。 | チャージの仕方を教えてください。
    answers: [top-up-at-machine, top-up-cash-only]
  - id: where-top-up
    by: visitor
    act: ask
    en: Where can I top up my card? | Where can I recharge my card? | Where can I add money to my card? | Where can I top up my IC card?
    ja: カードはどこでチャージできますか。 | どこでチャージできますか。
    answers: [top-up-at-machine, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: want-top-up
    by: visitor
    act: request
    en: I'd like to top up my card. | I want to add money to my card. | I need to recharge my card. | Can I top up my card here?
    ja: カードにチャージしたいのですが。 | チャージをお願いします。
    answers: [top-up-at-machine, top-up-cash-only, basics.certainly]
  - id: top-up-suica
    by: visitor
    act: request
    en: I'd like to top up my Suica. | I need to charge my Suica. | I want to add money to my Suica card.
    ja: Suicaにチャージしたいのですが。 | Suicaのチャージをお願いします。
    answers: [top-up-at-machine, top-up-cash-only]
  - id: card-not-working
    by: visitor
    act: complain
    en: My card isn't working. | My card doesn't work. | My card won't work. | This card isn't working.
    ja: カードが使えません。 | カードが反応しません。
    answers: [no-entry-record, basics.let-me-check, money.insufficient]
  - id: balance-question
    by: visitor
    act: ask
    en: How much is left on my card? | What's the balance on my card? | Can you check my card balance? | How much money is on this card?
    ja: カードの残高はいくらですか。 | 残高はいくらですか。
    answers: [balance-is]
  - id: balance-is
    by: staff
    act: answer
    en: Your balance is <yen>. | You have <yen> left on it.
    ja: 残高は<yen>です。 | 残額は<yen>です。 | 残高は<yen>になります。
  - id: top-up-amount
    by: visitor
    act: request
    en: Please add <yen> to this card. | Top it up with <yen>, please. | I'd like to put <yen> on my card. | Can you load <yen> onto this card? | I'd like to add <yen> to my card.
    ja: このカードに<yen>チャージしてください。 | <yen>チャージをお願いします。
    answers: [basics.certainly, basics.not-possible, top-up-cash-only]
  - id: top-up-at-machine
    by: staff
    act: answer
    en: You can top up at the ticket machine. | Add money at the ticket machine.
    ja: 券売機でチャージできます。 | チャージは券売機でお願いします。 | 券売機でチャージしてください。 | 券売機でご入金いただけます。
  - id: top-up-cash-only
    by: staff
    act: inform
    en: You can only top up with cash. | Top-ups are cash only.
    ja: チャージは現金のみです。 | チャージは現金でしかできません。 | チャージは現金だけになります。 | 現金でのみチャージいただけます。
  - id: balance-too-low
    by: staff
    act: inform
    en: There isn't enough money on your IC card. | Your IC card balance is too low.
    ja: ICカードの残高が足りません。 | ICカードが残高不足です。 | チャージが足りません。 | チャージ金額が不足しています。 | ICカードの残高が不足しています。
  - id: return-ic-card
    by: visitor
    act: request
    en: I'd like to return my IC card for a refund. | Can I get a refund on my IC card? | I want to cash out my IC card. | Can I hand back my transit card and get my money back?
    ja: ICカードを返却して払い戻したいのですが。 | ICカードの払い戻しをお願いします。
    answers: [refund-fee, go-to-ticket-office]
- task: station
  subtask: gates
  title: {ja: 改札, en: Ticket gates}
  phrases:
  - id: gate-wont-open
    by: visitor
    act: complain
    en: The ticket gate won't open. | I can't get through the ticket gate. | The barrier won't let me through. | The ticket gate isn't opening.
    ja: 改札が開きません。 | 改札を通れません。
    answers: [show-ticket, balance-too-low, no-entry-record]
  - id: any-gate-wont-open
    by: visitor
    act: complain
    en: The gate won't open. | The gate didn't open. | I can't get through the gate. | The gate won't let me through. | The gate isn't opening.
    ja: ゲートが開きません。 | ゲートを通れません。
    answers: [show-ticket, basics.let-me-check, money.insufficient]
  - id: ticket-rejected
    by: visitor
    act: complain
    en: My ticket won't go through. | The gate won't accept my ticket. | My ticket doesn't work in the gate.
    ja: 切符が改札を通りません。 | 切符が通らないのですが。
    answers: [show-ticket, fare-short]
  - id: go-through-here
    by: staff
    act: request
    en: Please go through here. | Come through this way.
    ja: こちらからお通りください。 | ここを通ってください。 | こちらをお通りください。
  - id: insert-ticket
    by: staff
    act: request
    en: Please insert your ticket here. | Put your ticket in here.
    ja: 切符をこちらに入れてください。 | ここに切符を入れてください。 | 切符をこちらにお入れください。
  - id: dont-forget-ticket
    by: staff
    act: request
    en: Don't forget to take your ticket. | Remember to take your ticket.
    ja: 切符を取り忘れないでください。 | 切符を忘れずにお取りください。 | 切符を取るのを忘れないでください。
  - id: ticket-not-returned
    by: visitor
    act: complain
    en: My ticket didn't come out of the gate. | The gate kept my ticket. | The gate ate my ticket. | The barrier didn't give my ticket back.
    ja: 改札機から切符が出てきませんでした。 | 改札で切符が戻ってきません。
  - id: show-ticket
    by: staff
    act: request
    en: May I see your train ticket? | Please show me your train ticket.
    ja: 切符を拝見できますか。 | 切符を見せてください。 | 乗車券を拝見します。 | 切符をお見せください。 | 切符を拝見します。 | 切符を見せていただけますか。
    answers: [basics.here-you-are, lost-train-ticket]
  - id: lost-train-ticket
    by: visitor
    act: inform
    en: I've lost my train ticket. | I can't find my train ticket. | I lost my ticket for the train. | My train ticket is missing. | I lost my train ticket.
    ja: 電車の切符をなくしました。 | 電車の切符が見つかりません。
    answers: [boarded-where, pay-fare-again]
  - id: boarded-where
    by: staff
    act: ask
    en: Which station did you get on at? | What station did you board at?
    ja: どちらの駅からご乗車になりましたか。 | どの駅から乗られましたか。 | 乗車駅はどちらですか。 | どこの駅から乗りましたか。
    answers: [boarded-at, basics.just-place]
  - id: where-got-on
    by: staff
    act: ask
    en: Where did you get on? | Where did you board?
    ja: どちらから乗られましたか。 | どこから乗りましたか。 | どちらからご乗車ですか。 | どこで乗りましたか。
    answers: [boarded-at, basics.just-place]
  - id: boarded-at
    by: visitor
    act: answer
    en: I got on at <place>. | I boarded at <place>. | I took the train from <place>. | We got on at <place>. | I got on the train at <place>.
    ja: <place>から乗りました。 | <place>で乗車しました。
  - id: no-entry-record
    by: staff
    act: inform
    en: Your card has no record of entry. | Your card wasn't tapped in.
    ja: カードに入場記録がありません。 | 入場の記録がないですね。 | 入るときにタッチできていません。 | 入場時のタッチが記録されていません。
  - id: forgot-tap
    by: visitor
    act: inform
    en: I forgot to tap my card. | I forgot to touch my card.
    ja: カードをタッチし忘れました。 | カードをタッチするのを忘れました。
  - id: which-ticket-in
    by: visitor
    act: ask
    en: Which ticket do I put in the gate? | Which ticket goes in the gate? | Which ticket do I insert in the gate?
    ja: 改札にはどの切符を入れればいいですか。 | 改札にはどの切符を入れますか。
    answers: [insert-both, basics.this-one]
  - id: go-on-through
    by: staff
    act: request
    en: Please go straight through. | You can go on through.
    ja: そのままお通りください。 | どうぞお通りください。 | そのまま通ってください。
  - id: exit-gates
    by: staff
    act: request
    en: Please go out through the ticket gates. | Exit the ticket gates first.
    ja: 改札を出てください。 | 一度改札を出てください。 | いったん改札の外に出てください。
  - id: tap-card
    by: staff
    act: request
    en: Please tap your IC card here. | Touch your IC card here.
    ja: ICカードをこちらにタッチしてください。 | ここにICカードをタッチしてください。 | ICカードをここにかざしてください。 | こちらにICカードのタッチをお願いします。
  - id: insert-both
    by: staff
    act: request
    en: Please put both tickets in together. | Insert the two tickets at the same time.
    ja: 切符を2枚重ねて入れてください。 | 切符は2枚同時にお入れください。 | 両方の切符をまとめて入れてください。 | 切符を2枚一緒に入れてください。
  - id: take-ticket-back
    by: staff
    act: request
    en: Please take your ticket when it comes out. | Pick up your ticket when it comes out.
    ja: 出てきた切符をお取りください。 | 出てきた切符を取ってください。 | 切符が出たらお受け取りください。 | 切符の取り忘れにご注意ください。
  - id: use-staffed-gate
    by: staff
    act: request
    en: Please use the staffed gate. | Go through the gate with the attendant.
    ja: 係員のいる改札をお通りください。 | 有人改札をご利用ください。 | 駅員のいる改札を通ってください。 | 有人改札へお回りください。
  - id: entered-by-mistake
    by: visitor
    act: inform
    en: I went through the ticket gate by mistake. | I tapped in by mistake. | I came in through the gate by accident.
    ja: 間違えて改札に入ってしまいました。 | 誤って改札に入りました。
- task: station
  subtask: extra-payment
  title: {ja: 切符をなくしたときの支払い, en: Paying for a lost ticket}
  critical: true
  phrases:
  - id: pay-fare-again
    by: staff
    act: inform
    en: You'll need to pay the fare again. | You have to buy the ticket again.
    ja: もう一度運賃をお支払いいただく必要があります。 | 切符を買い直していただきます。 | 再度運賃をいただくことになります。 | もう一度切符を買ってください。
  - id: fare-short
    by: staff
    act: inform
    en: You haven't paid enough. | The amount paid is too low.
    ja: 料金が足りません。 | 料金が不足しています。 | 料金不足です。
  - id: yen-more
    by: staff
    act: inform
    en: You need another <yen>. | You need to pay another <yen>.
    ja: あと<yen>必要です。 | あと<yen>です。
- task: station
  subtask: platforms
  title: {ja: ホームと行き先, en: Platforms and destinations}
  phrases:
  - id: which-platform
    by: visitor
    act: ask
    en: Which platform is the train to <place>? | Which platform for <place>? | What track does the train to <place> leave from? | What platform do I need for <place>? | Where do I catch the train to <place>? | Which platform does the train to <place> leave from? | What platform is the train to <place>? | Which platform is it for <place>? | Which platform goes to <place>? | Which track is the train for <place>? | What platform for <place>?
    ja: <place>行きの電車は何番線ですか。 | <place>行きは何番ホームですか。
    answers: [leaves-from-platform, basics.just-platform]
  - id: which-platform-is-it
    by: visitor
    act: ask
    en: Which platform is it? | Which platform does it leave from? | Which platform? | What platform do I need? | Which track is it? | What track does it leave from? | Which platform should I go to? | What platform is it? | What platform does it leave from? | What platform?
    ja: 何番線ですか。 | 何番線から出ますか。 | 何番ホームですか。
    answers: [leaves-from-platform, basics.just-platform, opposite-platform]
  - id: right-platform
    by: visitor
    act: ask
    en: Is this the right platform for <place>? | Is this the platform for <place>? | Am I on the right platform for <place>?
    ja: <place>行きはこのホームで合っていますか。 | <place>行きはこのホームですか。
    answers: [basics.thats-right, opposite-platform, leaves-from-platform]
  - id: train-to-place-platform
    by: staff
    act: answer
    en: The train to <place> leaves from <platform>. | For <place>, go to <platform>.
    ja: <place>行きは<platform>から発車します。 | <place>行きは<platform>です。 | <place>方面は<platform>です。 | <place>行きの電車は<platform>から出ます。
  - id: go-to-platform
    by: staff
    act: request
    en: Please go to <platform>. | Head to <platform>.
    ja: <platform>へお進みください。 | <platform>に行ってください。 | <platform>へお越しください。
  - id: leaves-from-platform
    by: staff
    act: answer
    en: It leaves from <platform>. | The train departs from <platform>.
    ja: <platform>から発車します。 | <platform>から出ます。 | <platform>からの発車です。 | <platform>でご乗車ください。 | <platform>から出発します。 | <platform>からお乗りください。
  - id: where-is-platform
    by: visitor
    act: ask
    en: Where is <platform>? | How do I get to <platform>? | Which way is <platform>? | I'm looking for <platform>. | Where can I find <platform>?
    ja: <platform>はどこですか。 | <platform>へはどう行けばいいですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, opposite-platform]
  - id: opposite-platform
    by: staff
    act: answer
    en: It's on the opposite platform. | You need the platform on the other side.
    ja: 反対側のホームです。 | 向かいのホームです。 | 反対のホームになります。 | 向かい側のホームから出ます。
  - id: where-shinkansen
    by: visitor
    act: ask
    en: Where do I board the Shinkansen? | Where is the Shinkansen entrance? | Where are the bullet trains? | Which way to the Shinkansen?
    ja: 新幹線の乗り場はどこですか。 | 新幹線の改札はどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: where-jr
    by: visitor
    act: ask
    en: Where are the JR lines? | Where is the JR line? | Which way to the JR trains? | How do I get to the JR line?
    ja: JRの乗り場はどこですか。 | JR線はどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-subway
    by: visitor
    act: ask
    en: Where is the subway? | Where is the metro? | Which way to the subway? | How do I get to the subway?
    ja: 地下鉄の乗り場はどこですか。 | 地下鉄はどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-yamanote
    by: visitor
    act: ask
    en: Where is the Yamanote Line? | Which way to the Yamanote Line? | How do I get to the Yamanote Line?
    ja: 山手線の乗り場はどこですか。 | 山手線はどこですか。
    answers: [basics.just-platform, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: is-express
    by: visitor
    act: ask
    en: Is this an express train? | Is this the express? | Is this train an express?
    ja: この電車は急行ですか。 | これは急行ですか。
    answers: [basics.yes, basics.no]
  - id: is-local
    by: visitor
    act: ask
    en: Is this a local train? | Does this train stop at every station? | Is this train a local?
    ja: この電車は各駅停車ですか。 | これは各駅に止まりますか。
    answers: [basics.yes, basics.no]
  - id: express-doesnt-stop
    by: staff
    act: answer
    en: Express trains don't stop there. | The express doesn't stop there.
    ja: 急行はその駅には止まりません。 | 急行はそこには停車しません。 | その駅は急行が止まりません。
  - id: train-soon
    by: staff
    act: inform
    en: The train will be here soon. | A train is approaching.
    ja: まもなく電車がまいります。 | もうすぐ電車が来ます。 | まもなく列車が到着します。
  - id: not-in-service
    by: staff
    act: inform
    en: This train is not in service. | This train is out of service.
    ja: この電車は回送です。 | こちらは回送列車です。 | 回送電車です。
  - id: elevator-to-platform
    by: visitor
    act: ask
    en: Is there an elevator to the platform? | Can I get to the platform by elevator?
    ja: ホームへのエレベーターはありますか。 | エレベーターでホームに行けますか。
    answers: [basics.over-there, basics.there-isnt]
  - id: does-train-go
    by: visitor
    act: ask
    en: Does this train go to <place>? | Is this the train to <place>? | Is this the right train for <place>? | Is this train going to <place>? | Is this the train for <place>? | Will this train take me to <place>? | Is this the right train to <place>?
    ja: この電車は<place>に行きますか。 | <place>へはこの電車でいいですか。
    answers: [train-goes-there, train-doesnt-go, basics.yes, basics.no]
  - id: train-goes-there
    by: staff
    act: answer
    en: This train goes to <place>. | This train will take you to <place>.
    ja: この電車は<place>に行きます。 | この電車で<place>まで行けます。 | この列車は<place>へ参ります。 | <place>はこの電車で大丈夫です。
  - id: train-doesnt-go
    by: staff
    act: answer
    en: This train doesn't go to <place>. | This train won't take you to <place>.
    ja: この電車は<place>には行きません。 | この電車では<place>に行けません。 | この列車は<place>へは参りません。 | <place>へはこの電車ではありません。
  - id: does-train-stop
    by: visitor
    act: ask
    en: Does this train stop at <place>? | Will this train stop at <place>? | Does this train call at <place>? | Is <place> one of this train's stops?
    ja: この電車は<place>に止まりますか。 | この列車は<place>に停車しますか。
    answers: [train-stops, train-doesnt-stop, basics.yes, basics.no, doesnt-stop-there]
  - id: train-stops
    by: staff
    act: answer
    en: This train stops at <place>. | This train calls at <place>.
    ja: この電車は<place>に止まります。 | この列車は<place>に停車します。 | この電車は<place>にも止まります。 | <place>はこの電車の停車駅です。
  - id: train-doesnt-stop
    by: staff
    act: answer
    en: This train doesn't stop at <place>. | This train passes through <place> without stopping.
    ja: この電車は<place>には止まりません。 | この列車は<place>には停車しません。 | この電車は<place>を通過します。
  - id: doesnt-stop-there
    by: staff
    act: answer
    en: This train doesn't stop there. | This train won't stop there.
    ja: この電車はそこには止まりません。 | この電車はその駅には止まりません。 | この列車はその駅には停車しません。
  - id: does-it-go
    by: visitor
    act: ask
    en: Does this go to <place>? | Does this one go to <place>? | Is this going to <place>? | Will this take me to <place>?
    ja: これは<place>に行きますか。 | これで<place>に行けますか。
    answers: [basics.yes, basics.no]
  - id: does-it-stop
    by: visitor
    act: ask
    en: Does it stop at <place>? | Will it stop at <place>? | Does this one stop at <place>? | Do you stop at <place>?
    ja: <place>に止まりますか。 | <place>には停車しますか。
    answers: [basics.yes, basics.no]
  - id: train-to-facility
    by: visitor
    act: ask
    en: Does this train go to the <facility>? | Is this the train to the <facility>? | Is this the right train for the <facility>?
    ja: この電車は<facility>に行きますか。 | これは<facility>行きの電車ですか。
    answers: [basics.yes, basics.no]
  - id: which-train-take
    by: visitor
    act: ask
    en: Which train should I take? | Which train do I take? | What train do I need? | Which train do I get on?
    ja: どの電車に乗ればいいですか。 | どの列車に乗ればいいですか。
    answers: [take-train-for, take-local, take-rapid]
  - id: which-line-take
    by: visitor
    act: ask
    en: Which line should I take? | Which line do I take? | Which train line do I need?
    ja: 何線に乗ればいいですか。 | どの路線に乗ればいいですか。
    answers: [take-this-line, take-yamanote]
  - id: is-right-train
    by: visitor
    act: ask
    en: Is this the right train? | Am I on the right train? | Is this the correct train?
    ja: この電車で合っていますか。 | この列車で間違いないですか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: take-next-train-please
    by: staff
    act: answer
    en: Please take the next train. | Get on the next train.
    ja: 次の電車にご乗車ください。 | 次の電車に乗ってください。 | 次の列車をご利用ください。
  - id: which-train
    by: visitor
    act: ask
    en: Which train should I take to <place>? | Which train goes to <place>? | What train do I take for <place>? | Which train do I need for <place>? | Which train do I take to <place>? | What train goes to <place>? | Which train should I take to get to <place>? | Which train should I take for <place>?
    ja: <place>へはどの電車に乗ればいいですか。 | <place>に行くのはどの電車ですか。
    answers: [take-train-for, take-local, take-rapid, take-limited-express]
  - id: which-line
    by: visitor
    act: ask
    en: Which line goes to <place>? | Which line should I take to <place>? | What line is <place> on? | Which line do I need for <place>? | Which line do I take to get to <place>? | What line goes to <place>?
    ja: <place>へは何線で行けますか。 | <place>は何線ですか。
    answers: [take-this-line, take-yamanote]
  - id: take-this-line
    by: staff
    act: answer
    en: Please take this line. | This is the line you need.
    ja: こちらの路線をご利用ください。 | この路線に乗ってください。 | この線に乗ってください。 | こちらの線にご乗車ください。 | この路線をご利用ください。
  - id: take-yamanote
    by: staff
    act: answer
    en: Please take the Yamanote Line. | Get on the Yamanote Line.
    ja: 山手線にご乗車ください。 | 山手線に乗ってください。 | 山手線をご利用ください。
  - id: take-train-for
    by: staff
    act: answer
    en: Please take the train bound for <place>. | Get on the train for <place>.
    ja: <place>行きの電車にご乗車ください。 | <place>行きの電車に乗ってください。 | <place>行きの列車をご利用ください。 | <place>行きの電車にお乗りください。
  - id: take-local
    by: staff
    act: answer
    en: Please take a local train. | Take a train that stops at every station.
    ja: 各駅停車にご乗車ください。 | 各駅停車に乗ってください。 | 普通電車に乗ってください。 | 各停をご利用ください。
  - id: take-rapid
    by: staff
    act: answer
    en: Please take a rapid train. | Take the rapid service.
    ja: 快速にご乗車ください。 | 快速に乗ってください。 | 快速電車をご利用ください。 | 快速で行ってください。
  - id: take-limited-express
    by: staff
    act: answer
    en: Please take a limited express. | Take the limited express train.
    ja: 特急にご乗車ください。 | 特急に乗ってください。 | 特急列車をご利用ください。 | 特急で行ってください。
  - id: different-company
    by: staff
    act: inform
    en: That line is run by a different company. | That's another railway company's line.
    ja: そちらは別の会社の路線です。 | それは他社線です。 | 鉄道会社が違います。 | そちらは別の鉄道会社になります。
  - id: route-map
    by: visitor
    act: request
    en: Could I have a route map? | Do you have a train map? | Can I get a rail map? | Is there a map of the train lines? | Can I have a route map?
    ja: 路線図をいただけますか。 | 路線図はありますか。
    answers: [basics.here-you-are, basics.we-dont-have-it, basics.there-isnt]
  - id: wheelchair-ramp
    by: visitor
    act: request
    en: I need a wheelchair ramp to board the train. | Can I get a ramp for my wheelchair to get on the train? | I need a boarding ramp for my wheelchair. | Could you put out a ramp so I can board in my wheelchair?
    ja: 車いすで乗車するので、スロープをお願いします。 | 車いすで電車に乗るのにスロープが必要です。
    answers: [staff-will-assist]
  - id: staff-will-assist
    by: staff
    act: answer
    en: A staff member will take you to the platform. | Someone will escort you to the platform.
    ja: 係員がホームまでご案内します。 | 駅員がホームまでご案内いたします。 | 係の者がホームまでお連れします。 | ホームまで係員が付き添います。
- task: journey
  subtask: transfers
  title: {ja: 乗り換え, en: Changing trains}
  phrases:
  - id: need-to-change
    by: visitor
    act: ask
    en: Do I need to change trains? | Do I have to transfer? | Do I need to switch trains? | Do I have to change trains? | Do I need to transfer? | Will I have to change trains?
    ja: 乗り換えは必要ですか。 | 乗り換えはありますか。
    answers: [change-at, no-change, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: direct-train
    by: visitor
    act: ask
    en: Is there a direct train? | Are there any direct trains? | Is there a through train?
    ja: 直通の電車はありますか。 | 直通電車はありますか。
    answers: [no-change, change-at, basics.there-is, basics.there-isnt]
  - id: which-faster
    by: visitor
    act: ask
    en: Which one is faster? | Which is quicker? | Which gets there first?
    ja: どちらが早いですか。 | どちらが先に着きますか。
    answers: [basics.this-one]
  - id: another-way
    by: visitor
    act: ask
    en: Is there another way to get there? | Is there any other way to go? | Is there another route? | How else can I get there?
    ja: ほかの行き方はありますか。 | 別のルートはありますか。
    answers: [use-other-line, directions.take-bus]
  - id: how-long-shinkansen
    by: visitor
    act: ask
    en: How long does it take by Shinkansen? | How long is it by bullet train? | How long does the Shinkansen take?
    ja: 新幹線でどのくらいかかりますか。 | 新幹線だと何時間ですか。
    answers: [hours-shinkansen]
  - id: hours-shinkansen
    by: staff
    act: answer
    en: It's about <hours> by Shinkansen. | The bullet train takes about <hours>.
    ja: 新幹線で<hours>ほどです。 | 新幹線で<hours>くらいかかります。
  - id: where-to-change
    by: visitor
    act: ask
    en: Where do I change trains? | Where do I transfer? | Which station do I change at? | Where should I switch trains? | Where should I change trains? | Where do I need to transfer? | Where do I have to change? | At which station do I transfer? | Where do I need to change trains? | Where do I have to change trains?
    ja: どこで乗り換えればいいですか。 | 乗り換えはどの駅ですか。
    answers: [change-at, change-next-station]
  - id: change-at
    by: staff
    act: answer
    en: Please change at <place>. | Transfer at <place>.
    ja: <place>でお乗り換えください。 | <place>で乗り換えてください。 | <place>で乗り換えです。 | 乗り換えは<place>です。 | <place>でお乗り換えです。 | <place>でお乗り換えになります。
  - id: change-next-station
    by: staff
    act: answer
    en: Please change at the next station. | Transfer at the next station.
    ja: 次の駅でお乗り換えください。 | 次の駅で乗り換えてください。 | 次で乗り換えです。 | 乗り換えは次の駅です。
  - id: no-change
    by: staff
    act: answer
    en: You don't need to change trains. | It's a direct train.
    ja: 乗り換えは必要ありません。 | 乗り換えなしで行けます。 | 乗り換えはありません。 | 電車一本で行けます。 | 乗り換えは不要です。
  - id: change-times
    by: staff
    act: inform
    en: You need to change trains <times>. | You'll transfer <times>.
    ja: 乗り換えが<times>必要です。 | 乗り換えは<times>です。 | <times>乗り換えます。 | <times>お乗り換えがございます。
  - id: transfer-time
    by: staff
    act: inform
    en: You have <minutes> to change trains. | The transfer time is <minutes>.
    ja: 乗り換え時間は<minutes>です。 | 乗り換えに<minutes>あります。 | お乗り換えの時間は<minutes>ございます。 | <minutes>の乗り継ぎです。
  - id: how-many-stops
    by: visitor
    act: ask
    en: How many stops is it to <place>? | How many stations to <place>? | How many stops until <place>? | How many more stops to <place>? | How many stops to <place>? | How many stations is it to <place>?
    ja: <place>はいくつ目ですか。 | <place>まで何駅ですか。
    answers: [stops-from-here, next-station-yours, basics.just-number, nth-station]
  - id: how-many-stops-is-it
    by: visitor
    act: ask
    en: How many stops is it? | How many stops? | How many stops from here? | How many more stops? | How many stations is it? | How many stops away is it?
    ja: ここからいくつ目ですか。 | 何駅目ですか。
    answers: [stops-from-here, next-station-yours, nth-station]
  - id: stops-from-here
    by: staff
    act: answer
    en: The number of stops from here is <number>. | It's <number> stops from here by train. | It's <number> stops from here.
    ja: ここから<number>駅目です。 | ここから<number>駅です。 | <number>駅先です。 | <number>駅目です。
  - id: nth-station
    by: staff
    act: answer
    en: It's the <ordinal> station from here. | It's the <ordinal> station.
    ja: ここから<ordinal>の駅です。 | <ordinal>の駅です。
  - id: next-station-yours
    by: staff
    act: answer
    en: It's the next station. | It's one station away.
    ja: 次の駅です。 | 隣の駅です。 | 次の駅になります。 | ひとつ先の駅です。
  - id: what-next-station
    by: visitor
    act: ask
    en: What's the next station? | Which station is next? | What station comes next?
    ja: 次の駅はどこですか。 | 次は何駅ですか。
    answers: [next-is]
  - id: what-next-stop
    by: visitor
    act: ask
    en: What's the next stop? | Which stop is next? | Where is the next stop?
    ja: 次はどこに止まりますか。 | 次に止まるのはどこですか。
    answers: [next-is]
  - id: next-is
    by: staff
    act: answer
    en: The next stop is <place>. | Next is <place>.
    ja: 次は<place>に止まります。 | 次は<place>です。 | 次の停車駅は<place>です。
  - id: what-station-is-this
    by: visitor
    act: ask
    en: What station is this? | Which station is this? | Which station are we at?
    ja: ここは何駅ですか。 | ここはどの駅ですか。
    answers: [basics.just-place]
  - id: which-station-off
    by: visitor
    act: ask
    en: Which station should I get off at? | What station do I get off at? | At which station do I leave the train? | Which station do we get off at? | Which station do I get off at? | What station should I get off at?
    ja: どの駅で降りればいいですか。 | 何駅で降りますか。
    answers: [get-off-at, basics.just-place]
  - id: get-off-at
    by: staff
    act: answer
    en: Please get off at <place>. | You get off at <place>.
    ja: <place>でお降りください。 | <place>で降りてください。 | <place>で下車してください。 | 降りるのは<place>です。 | <place>でお降りになってください。
- task: journey
  subtask: timetable
  title: {ja: 時刻, en: Train times}
  phrases:
  - id: next-train-to
    by: visitor
    act: ask
    en: What time is the next train to <place>? | When is the next train to <place>? | When does the next train for <place> leave? | When's the next train for <place>? | What time does the next train to <place> leave? | What time is the next train for <place>?
    ja: <place>行きの次の電車は何時ですか。 | 次の<place>行きの電車はいつですか。
    answers: [next-train-at, next-train-in, basics.just-time]
  - id: next-train
    by: visitor
    act: ask
    en: What time is the next train? | When is the next train? | When does the next train leave? | When does the next train come? | What time does the next train leave?
    ja: 次の電車は何時ですか。 | 次の電車はいつ来ますか。
    answers: [next-train-at, next-train-in, basics.just-time]
  - id: next-shinkansen
    by: visitor
    act: ask
    en: What time is the next Shinkansen? | When is the next bullet train? | When does the next Shinkansen leave?
    ja: 次の新幹線は何時ですか。 | 次の新幹線はいつ出ますか。
    answers: [leaves-at, next-train-at]
  - id: next-train-at
    by: staff
    act: answer
    en: The next train leaves at <time>. | The next train is at <time>.
    ja: 次の電車は<time>発です。 | 次の電車は<time>です。 | 次の列車は<time>に発車します。 | 次の電車は<time>に出ます。
  - id: next-train-in
    by: staff
    act: answer
    en: The next train comes in <minutes>. | The next train will be here in <minutes>.
    ja: 次の電車はあと<minutes>で参ります。 | 次の電車は<minutes>後です。 | あと<minutes>で次の電車が来ます。 | <minutes>後に次の列車が到着します。
  - id: first-train
    by: visitor
    act: ask
    en: What time is the first train? | When is the first train? | When do the trains start running? | What time does the first train leave?
    ja: 始発電車は何時ですか。 | 始発の電車は何時ですか。
    answers: [first-train-at, basics.just-time]
  - id: first-train-at
    by: staff
    act: answer
    en: The first train is at <time>. | The first train leaves at <time>.
    ja: 始発電車は<time>です。 | 始発列車は<time>発です。 | 一番早い電車は<time>に出ます。 | 始発の電車は<time>です。
  - id: last-train
    by: visitor
    act: ask
    en: What time is the last train? | When is the last train? | How late do the trains run? | What time does the last train leave? | When does the last train leave?
    ja: 終電は何時ですか。 | 最終電車は何時ですか。
    answers: [last-train-at, last-train-gone, basics.just-time]
  - id: last-train-day
    by: visitor
    act: ask
    en: What time is the last train <day>? | When is the last train <day>?
    ja: <day>の終電は何時ですか。 | <day>の最終電車は何時ですか。
    answers: [last-train-at]
  - id: last-train-at
    by: staff
    act: answer
    en: The last train is at <time>. | The last train leaves at <time>.
    ja: 最終電車は<time>です。 | 終電は<time>です。 | 最終列車は<time>発です。 | 最後の電車は<time>に出ます。 | 終電は<time>発です。
  - id: last-train-gone
    by: staff
    act: answer
    en: The last train has already left. | There are no more trains today.
    ja: 最終電車はもう出てしまいました。 | 終電はもう終わりました。 | 本日の電車は終了しました。 | 今日はもう電車がありません。
  - id: arrival-time
    by: visitor
    act: ask
    en: What time does the train arrive at <place>? | When does the train get to <place>? | What time does this train reach <place>? | When does the train get into <place>?
    ja: 電車は何時に<place>に着きますか。 | この列車の<place>到着は何時ですか。
    answers: [arrives-at, basics.just-time]
  - id: when-reach
    by: visitor
    act: ask
    en: What time does it get to <place>? | When does it arrive at <place>? | What time do we arrive in <place>?
    ja: <place>には何時に着きますか。 | <place>到着は何時ですか。
    answers: [arrives-at, arrives-time]
  - id: what-time-leave
    by: visitor
    act: ask
    en: What time does it leave? | When does it leave? | What's the departure time? | What time do we leave?
    ja: 何時に出発しますか。 | 出発は何時ですか。
    answers: [leaves-at]
  - id: leaves-at
    by: staff
    act: answer
    en: It leaves at <time>. | Departure is at <time>.
    ja: <time>に出発します。 | <time>発です。 | 出発は<time>です。 | <time>に発車します。 | 発車は<time>です。
  - id: what-time-arrive
    by: visitor
    act: ask
    en: What time does it arrive? | When does it arrive? | What's the arrival time? | What time do we get there? | What time will we arrive?
    ja: 何時に着きますか。 | 到着は何時ですか。
    answers: [arrives-time]
  - id: arrives-time
    by: staff
    act: answer
    en: It arrives at <time>. | Arrival is at <time>.
    ja: <time>に到着します。 | <time>に着きます。 | 到着は<time>です。 | <time>着です。
  - id: when-next-one
    by: visitor
    act: ask
    en: When is the next one? | What time is the next one? | When does the next one leave? | When does the next one come?
    ja: 次はいつですか。 | 次は何時ですか。 | 次のは何時ですか。
    answers: [next-one-at]
  - id: next-one-at
    by: staff
    act: answer
    en: The next one is at <time>. | The next one leaves at <time>.
    ja: 次は<time>です。 | 次は<time>になります。 | 次は<time>発です。
  - id: last-train-to
    by: visitor
    act: ask
    en: What time is the last train to <place>? | When is the last train to <place>? | When does the last train for <place> leave?
    ja: <place>行きの終電は何時ですか。 | <place>行きの最終電車は何時ですか。
    answers: [last-train-at, last-train-gone]
  - id: first-train-to
    by: visitor
    act: ask
    en: What time is the first train to <place>? | When is the first train to <place>? | When does the first train for <place> leave?
    ja: <place>行きの始発電車は何時ですか。 | <place>行きの始発は何時ですか。
    answers: [first-train-at]
  - id: arrives-at
    by: staff
    act: answer
    en: It arrives at <place> at <time>. | It gets to <place> at <time>.
    ja: <place>には<time>に到着します。 | <place>に<time>に着きます。 | <place>到着は<time>です。 | <time>に<place>着です。
  - id: how-often
    by: visitor
    act: ask
    en: How often do the trains run? | How frequent are the trains? | How often is there a train? | How often do trains come?
    ja: 電車は何分おきに出ていますか。 | 電車はどのくらいの間隔で来ますか。
    answers: [trains-every]
  - id: trains-every
    by: staff
    act: answer
    en: Trains run every <minutes>. | There's a train every <minutes>.
    ja: 電車は<minutes>おきに出ています。 | 電車は<minutes>間隔です。 | <minutes>ごとに電車が来ます。 | 電車は<minutes>に1本です。
  - id: how-often-run
    by: visitor
    act: ask
    en: How often do they run? | How often does it run? | How often do they come? | How often does it leave?
    ja: どのくらいの間隔で出ていますか。 | 何分おきに出ていますか。
    answers: [runs-every]
  - id: runs-every
    by: staff
    act: answer
    en: They run every <minutes>. | There's one every <minutes>.
    ja: <minutes>おきに出ています。 | <minutes>間隔で運行しています。 | <minutes>ごとに来ます。 | <minutes>に1本です。
- task: journey
  subtask: on-board
  title: {ja: 車内, en: On board}
  phrases:
  - id: which-car
    by: visitor
    act: ask
    en: Which car is my seat in? | Which carriage am I in? | What car should I get on? | Which coach is my seat in? | Which car is my seat?
    ja: 私の席は何号車ですか。 | 何号車に乗ればいいですか。
    answers: [your-car, non-reserved-cars]
  - id: your-car
    by: staff
    act: answer
    en: Your seat is in <car>. | You're in <car>.
    ja: お席は<car>です。 | お客様のお席は<car>にございます。 | 座席は<car>になります。 | <car>のお席です。
  - id: where-non-reserved
    by: visitor
    act: ask
    en: Which cars are non-reserved? | Where are the non-reserved seats? | Which carriages are unreserved? | Where's the unreserved car?
    ja: 自由席は何号車ですか。 | 自由席はどこですか。
    answers: [non-reserved-cars, all-reserved]
  - id: car-non-reserved
    by: visitor
    act: ask
    en: Is this car non-reserved? | Is this an unreserved car?
    ja: この車両は自由席ですか。 | これは自由席の車両ですか。
    answers: [basics.yes, basics.no, non-reserved-cars]
  - id: non-reserved-cars
    by: staff
    act: answer
    en: The non-reserved seats are from <car> to <car2>. | Unreserved seating is in <car> through <car2>.
    ja: 自由席は<car>から<car2>までです。 | <car>から<car2>が自由席です。 | 自由席は<car>から<car2>になります。 | 自由席は<car>から<car2>にございます。
  - id: my-seat
    by: visitor
    act: inform
    en: I think this is my seat. | I think you're in my seat. | I believe that's my seat. | I think I reserved this seat.
    ja: ここは私の席だと思うのですが。 | そこは私の席だと思います。
    answers: [basics.sorry]
  - id: recline
    by: visitor
    act: ask
    en: May I recline my seat? | Can I put my seat back? | Is it okay if I recline?
    ja: 座席を倒してもいいですか。 | シートを倒してもいいですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: where-my-seat
    by: visitor
    act: ask
    en: Where is my seat? | Which one is my seat?
    ja: 私の席はどこですか。 | 私の座席はどれですか。
    answers: [your-car, basics.this-way]
  - id: mind-doors
    by: staff
    act: inform
    en: The doors are closing. | The doors will close.
    ja: ドアが閉まります。 | 扉が閉まります。
  - id: where-suitcase
    by: visitor
    act: ask
    en: Where can I put my suitcase on the train? | Where do I put my luggage on the train? | Where should my bags go on the train? | Where can I store my suitcase on the train?
    ja: 車内ではスーツケースをどこに置けばいいですか。 | 電車の中で荷物はどこに置けますか。
    answers: [use-overhead-rack]
  - id: use-overhead-rack
    by: staff
    act: answer
    en: Please put it on the overhead rack. | Use the luggage rack above your seat.
    ja: 上の荷物棚にお載せください。 | 網棚に載せてください。 | 座席の上の棚をご利用ください。 | 上の棚に置いてください。
  - id: end-of-line
    by: staff
    act: inform
    en: This is the last stop. | This is the end of the line.
    ja: こちらが終点です。 | 終点です。 | ここが終点になります。 | 終点に着きました。 | こちらが終点でございます。
  - id: end-question
    by: visitor
    act: ask
    en: Is this the last stop? | Is this the end of the line? | Is this the final stop?
    ja: ここは終点ですか。 | ここが終点ですか。
    answers: [end-of-line, basics.no]
  - id: women-only
    by: staff
    act: inform
    en: This car is for women only. | This is a women-only carriage.
    ja: この車両は女性専用です。 | こちらは女性専用車です。 | ここは女性専用車両になります。 | この車両は女性の方専用です。
  - id: eat-on-train
    by: visitor
    act: ask
    en: Can I eat on the train? | Is eating allowed on the train? | Is it okay to eat on the train? | Are we allowed to eat on the train?
    ja: 電車の中で食べてもいいですか。 | 車内で食事はできますか。
    answers: [basics.thats-fine, basics.not-possible, basics.yes, basics.no]
  - id: stand-behind-line
    by: staff
    act: request
    en: Please stay behind the yellow line. | Stand back behind the yellow line.
    ja: 黄色い線の内側までお下がりください。 | 黄色い線まで下がってください。 | 黄色い点字ブロックの内側でお待ちください。 | 黄色い線の内側にいてください。
- task: trouble
  subtask: delays
  title: {ja: 遅れと運休, en: Delays and cancellations}
  phrases:
  - id: is-train-delayed
    by: visitor
    act: ask
    en: Is the train delayed? | Is the train late? | Is the train running late? | Are there delays on this line? | Is my train delayed? | Is the train behind schedule?
    ja: 電車は遅れていますか。 | 電車に遅れは出ていますか。
    answers: [delayed-by, on-schedule, service-suspended, basics.yes, basics.no]
  - id: delayed-by
    by: staff
    act: answer
    en: The train is running about <minutes> late. | The train is delayed by about <minutes>.
    ja: 電車は<minutes>ほど遅れております。 | 電車は約<minutes>遅れています。 | 列車に<minutes>程度の遅れが出ています。 | 電車は<minutes>くらい遅れです。 | 電車は<minutes>ほど遅れています。
  - id: running-late
    by: staff
    act: inform
    en: It's running about <minutes> late. | It's delayed by about <minutes>.
    ja: <minutes>ほど遅れております。 | 約<minutes>遅れています。 | <minutes>くらい遅れです。 | <minutes>程度の遅れが出ています。
  - id: train-is-late
    by: staff
    act: inform
    en: The train is delayed. | Trains are running late.
    ja: 電車が遅れております。 | 列車に遅れが出ています。 | 電車が遅延しています。
  - id: stopped-by-accident
    by: staff
    act: inform
    en: Trains are stopped because of an accident involving a person. | Service is suspended due to an accident involving a person.
    ja: 人身事故のため運転を見合わせております。 | 人身事故で電車が止まっています。 | 人身事故の影響で運転を見合わせています。
  - id: trains-running
    by: visitor
    act: ask
    en: Are the trains running? | Is the train running? | Are trains still running? | Are the trains operating?
    ja: 電車は動いていますか。 | 電車は運行していますか。
    answers: [on-schedule, service-suspended]
  - id: how-long-delay
    by: visitor
    act: ask
    en: How long is the delay? | How late is it running? | How long will it be delayed?
    ja: どのくらい遅れていますか。 | 遅れはどのくらいですか。
    answers: [running-late, resume-unknown]
  - id: how-long-train-delay
    by: visitor
    act: ask
    en: How long is the train delayed? | How late is the train running? | How late is the train?
    ja: 電車はどのくらい遅れていますか。 | 電車は何分遅れですか。
    answers: [delayed-by]
  - id: on-schedule
    by: staff
    act: answer
    en: Trains are running on schedule. | The trains are on time.
    ja: 電車は時刻どおりに運転しております。 | 電車は定刻どおりです。 | 電車に遅れはありません。 | 電車は平常どおり運転しています。
  - id: service-suspended
    by: staff
    act: inform
    en: Train service is suspended at the moment. | The trains aren't running right now.
    ja: ただいま運転を見合わせております。 | 今、電車は止まっています。 | 現在、運転見合わせ中です。 | 電車は今動いていません。
  - id: train-cancelled
    by: staff
    act: inform
    en: That train has been canceled. | That train isn't running.
    ja: その列車は運休になりました。 | その電車は運休です。 | その列車は運転を取りやめました。 | その電車は運休となっております。
  - id: why-stopped
    by: visitor
    act: ask
    en: Why has the train stopped? | Why aren't the trains running? | Why isn't the train moving? | Why are we stopped on the tracks?
    ja: なぜ電車が止まっているのですか。 | どうして電車が動かないんですか。
    answers: [due-to-accident, due-to-weather, safety-check]
  - id: due-to-accident
    by: staff
    act: answer
    en: It's because of an accident. | It's due to an accident.
    ja: 事故の影響です。 | 事故のためです。 | 事故があったためです。 | 事故が原因です。
  - id: due-to-weather
    by: staff
    act: answer
    en: It's because of bad weather. | It's due to the weather.
    ja: 悪天候の影響です。 | 悪天候のためです。 | 天候不良のためです。 | 天気が悪いためです。
  - id: wind-delay
    by: staff
    act: inform
    en: It's delayed because of strong winds. | There are delays due to high winds.
    ja: 強風のため遅れております。 | 強風の影響で遅れています。 | 強風で遅れが出ています。
  - id: alternative-transport
    by: staff
    act: inform
    en: Alternative transport is being provided. | Alternative transport is available.
    ja: 振替輸送を行っております。 | 振替輸送を実施しています。 | 振替輸送をご利用いただけます。
  - id: delay-certificate
    by: visitor
    act: request
    en: Could I have a delay certificate? | I need proof of the delay. | Can I get a certificate for the delay?
    ja: 遅延証明書をいただけますか。 | 遅延証明書をください。
    answers: [basics.certainly]
  - id: safety-check
    by: staff
    act: answer
    en: We're carrying out a safety check. | A safety check is under way.
    ja: 安全確認を行っております。 | 安全確認中です。 | 安全の確認をしています。 | ただいま安全点検中です。
  - id: when-resume
    by: visitor
    act: ask
    en: When will the trains start running again? | When will service resume? | When will the train move again? | How long until the trains are running again?
    ja: 運転はいつ再開しますか。 | 電車はいつ動きますか。
    answers: [resume-at, resume-unknown]
  - id: resume-at
    by: staff
    act: answer
    en: Service is expected to resume around <time>. | Trains should start again at about <time>.
    ja: 運転再開は<time>ごろの見込みです。 | <time>ごろに運転を再開する予定です。 | <time>ごろ動く見込みです。 | 再開見込みは<time>ごろです。
  - id: resume-unknown
    by: staff
    act: answer
    en: We don't know yet when service will resume. | There's no estimate for when trains will restart.
    ja: 運転再開の見込みは立っておりません。 | 運転再開のめどは立っていません。 | いつ動くかまだ分かりません。 | 運転再開の時刻は未定です。
  - id: use-other-line
    by: staff
    act: inform
    en: Please use another line. | Please take a different line.
    ja: ほかの路線をご利用ください。 | 別の路線を使ってください。 | 他の線をご利用ください。 | 別の路線で迂回してください。
- task: trouble
  subtask: mistakes
  title: {ja: 乗り遅れと乗り間違い, en: Missed and wrong trains}
  phrases:
  - id: missed-train
    by: visitor
    act: inform
    en: I missed my train. | We missed our train. | I didn't make my train. | My train left without me. | I've missed my train. | I missed the train.
    ja: 電車に乗り遅れました。 | 列車に間に合いませんでした。
    answers: [later-non-reserved, go-to-ticket-office]
  - id: missed-last
    by: visitor
    act: inform
    en: I missed the last train. | We've missed the last train. | I didn't make the last train.
    ja: 終電に乗り遅れました。 | 終電を逃しました。
  - id: later-non-reserved
    by: staff
    act: answer
    en: You can take a non-reserved seat on a later train today. | You may use an unreserved seat on a later train today.
    ja: 本日の後続列車の自由席にご乗車いただけます。 | 今日の後の電車の自由席に乗れます。 | 当日中なら後続の自由席をご利用いただけます。 | 本日中でしたら、後の列車の自由席で大丈夫です。
  - id: wrong-train
    by: visitor
    act: inform
    en: I got on the wrong train. | I took the wrong train. | I'm on the wrong train. | We boarded the wrong train. | I've taken the wrong train.
    ja: 電車を乗り間違えました。 | 違う電車に乗ってしまいました。
    answers: [go-back-to]
  - id: think-wrong-train
    by: visitor
    act: inform
    en: I think I'm on the wrong train. | I think I took the wrong train. | I think I got on the wrong train.
    ja: 電車を乗り間違えたようです。 | 違う電車に乗ったようです。
  - id: missed-stop
    by: visitor
    act: inform
    en: I missed my stop. | I went past my stop. | We went past our stop. | I rode too far. | I've missed my stop.
    ja: 乗り過ごしてしまいました。 | 降りるところを過ぎてしまいました。
    answers: [go-back-to]
  - id: go-back-to
    by: staff
    act: answer
    en: Please go back to <place>. | You need to return to <place>.
    ja: <place>までお戻りください。 | <place>まで戻ってください。 | <place>に引き返してください。 | <place>へ戻る必要があります。 | <place>まで戻っていただく必要があります。
  - id: dropped-on-tracks
    by: visitor
    act: inform
    en: I dropped my <belonging> on the tracks. | My <belonging> fell onto the tracks. | I've dropped my <belonging> onto the line. | My <belonging> fell off the platform.
    ja: 線路に<belonging>を落としました。 | <belonging>が線路に落ちてしまいました。
    answers: [do-not-enter-tracks]
  - id: do-not-enter-tracks
    by: staff
    act: request
    en: Please don't go down onto the tracks. Our staff will get it. | Stay off the tracks. Staff will pick it up.
    ja: 線路には降りないでください。係員がお取りします。 | 係員が拾いますので、線路に降りないでください。 | 駅員が取りますから、線路には入らないでください。 | 線路に降りないでください。こちらで拾います。
