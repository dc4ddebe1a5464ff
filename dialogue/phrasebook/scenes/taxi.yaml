# Model-written.
version: 1
scene: taxi
title: {ja: タクシー, en: Taxi}
sections:
- task: get-taxi
  subtask: booking
  title: {ja: タクシーを呼ぶ, en: Calling a taxi}
  phrases:
  - id: call-taxi
    by: visitor
    act: request
    en: Could you call a taxi for me? | Can you call me a taxi? | Please call a cab. | I need a taxi. | Can you get me a cab? | A taxi, please. | Could you call me a taxi? | Can you call a taxi? | Please call me a taxi. | Could you get me a taxi? | Can you order a taxi for me? | I'd like a taxi.
    ja: タクシーを呼んでいただけますか。 | タクシーを呼んでください。 | タクシーをお願いします。
    answers: [taxi-when, taxi-comes-in, no-taxis, basics.certainly]
  - id: book-taxi-time
    by: visitor
    act: request
    en: I'd like to book a taxi for <time>. | Can you book a taxi for <time>? | I need a cab at <time>. | A taxi at <time>, please.
    ja: <time>にタクシーを予約したいのですが。 | <time>にタクシーをお願いします。
    answers: [basics.certainly, no-taxis]
  - id: taxi-to-facility
    by: visitor
    act: request
    en: I'd like a taxi to the <facility>. | I need a taxi to the <facility>. | Can you call me a taxi to the <facility>? | Can I get a taxi to the <facility>?
    ja: <facility>までタクシーをお願いします。 | <facility>までのタクシーを呼んでください。
    answers: [basics.certainly, taxi-when]
  - id: taxi-to-place
    by: visitor
    act: request
    en: I'd like a taxi to <place>. | I need a taxi to <place>. | Can you call me a taxi to <place>? | Can I get a taxi to <place>?
    ja: <place>までタクシーをお願いします。 | <place>までのタクシーを呼んでください。
    answers: [basics.certainly, taxi-when]
  - id: taxi-for-day
    by: visitor
    act: request
    en: I'd like to book a taxi for <day>. | Can I book a taxi for <day>? | I need a taxi <day>. | Can you book a taxi for <day>?
    ja: <day>のタクシーを予約したいのですが。 | <day>、タクシーをお願いします。
    answers: [taxi-when]
  - id: book-a-taxi
    by: visitor
    act: request
    en: I'd like to book a taxi. | Can I book a taxi? | Can you book a taxi for me? | I want to reserve a taxi.
    ja: タクシーを予約したいのですが。 | タクシーの予約をお願いします。
    answers: [taxi-when]
  - id: booked-taxi
    by: visitor
    act: inform
    en: I've booked a taxi. | I booked a taxi. | I have a taxi reservation.
    ja: タクシーを予約してあります。 | タクシーを予約しています。
  - id: book-taxi-day
    by: visitor
    act: request
    en: I'd like to book a taxi for <time> <day>. | Can you book a taxi for <day> at <time>? | I need a cab <day> at <time>. | A taxi at <time> <day>, please.
    ja: <day>の<time>にタクシーを予約したいのですが。 | <day><time>にタクシーをお願いします。
    answers: [basics.certainly, no-taxis]
  - id: shall-i-call
    by: staff
    act: offer
    en: Shall I call a taxi for you? | Would you like me to call a cab?
    ja: タクシーをお呼びしましょうか。 | タクシーを呼びましょうか。 | タクシーを手配いたしましょうか。 | タクシーをお呼びしますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: taxi-when
    by: staff
    act: ask
    en: What time would you like the taxi? | When do you need the taxi?
    ja: タクシーは何時にお呼びしましょうか。 | タクシーは何時がよろしいですか。 | タクシーは何時にしますか。 | タクシーはいつ必要ですか。
    answers: [taxi-now, book-taxi-time, basics.just-time]
  - id: taxi-now
    by: visitor
    act: answer
    en: I'd like a taxi right away. | I need a taxi now. | A cab right now, please. | I need a cab straight away.
    ja: 今すぐタクシーをお願いします。 | タクシーをすぐ呼んでください。
  - id: how-long-to-come
    by: visitor
    act: ask
    en: How long will the taxi take to come? | When will the taxi get here? | How long is the wait for a taxi? | How soon will the cab arrive?
    ja: タクシーはどのくらいで来ますか。 | タクシーはいつ来ますか。
    answers: [taxi-comes-in, basics.just-minutes]
  - id: taxi-comes-in
    by: staff
    act: answer
    en: The taxi will be here in about <minutes>. | Your cab will arrive in around <minutes>.
    ja: タクシーは<minutes>ほどで参ります。 | タクシーは<minutes>くらいで来ます。 | 約<minutes>でタクシーが到着します。 | あと<minutes>ほどでタクシーが来ます。
  - id: taxi-is-here
    by: staff
    act: inform
    en: Your taxi is here. | Your cab has arrived.
    ja: タクシーが参りました。 | タクシーが来ました。 | タクシーが到着しました。 | タクシーが着きましたよ。
  - id: no-taxis
    by: staff
    act: inform
    en: There are no taxis available. | No cabs are free.
    ja: 空いているタクシーがございません。 | タクシーがつかまりません。 | 空車がありません。 | タクシーはすべて出払っています。
  - id: taxi-not-come
    by: visitor
    act: complain
    en: My taxi hasn't come yet. | The taxi still isn't here. | My cab hasn't shown up. | I'm still waiting for my taxi.
    ja: タクシーがまだ来ません。 | タクシーがまだ来ていないのですが。
    answers: [basics.one-moment, taxi-comes-in]
  - id: where-get-taxi
    by: visitor
    act: ask
    en: Where can I get a taxi? | Where can I catch a cab? | Where do I find a taxi? | Where can we pick up a taxi?
    ja: タクシーはどこで乗れますか。 | どこでタクシーを拾えますか。
    answers: [use-taxi-rank, taxis-out-front, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: taxis-out-front
    by: staff
    act: answer
    en: You can get a taxi in front of the main entrance. | Taxis pick up outside the main entrance.
    ja: タクシーは正面玄関の前でご乗車いただけます。 | タクシーは正面玄関前から乗れます。 | 正面入口の前でタクシーに乗れます。 | タクシーは正面玄関を出たところです。
  - id: large-taxi
    by: visitor
    act: request
    en: I'd like a large taxi. | We need a big taxi. | Can you get us a larger cab? | Do you have a bigger taxi?
    ja: 大型のタクシーをお願いします。 | 大きいタクシーがいいです。
    answers: [basics.certainly, basics.not-possible, need-two-taxis]
  - id: wheelchair-taxi
    by: visitor
    act: request
    en: I need a taxi that can take a wheelchair. | I need a wheelchair-accessible taxi. | Can you get a wheelchair taxi? | Is there a cab that takes wheelchairs?
    ja: 車いすで乗れるタクシーをお願いします。 | 車いす対応のタクシーが必要です。
    answers: [basics.certainly, basics.not-possible]
  - id: child-seat
    by: visitor
    act: ask
    en: Is there a taxi with a child seat? | Can I get a cab with a car seat? | Do the taxis have child seats? | Can you get a taxi with a baby seat?
    ja: チャイルドシート付きのタクシーはありますか。 | チャイルドシートのあるタクシーを呼べますか。
    answers: [basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: cancel-taxi
    by: visitor
    act: request
    en: I'd like to cancel the taxi. | Please cancel my taxi. | Can you cancel the cab? | I don't need the taxi anymore.
    ja: タクシーをキャンセルしたいのですが。 | タクシーの予約を取り消してください。
    answers: [basics.certainly]
  - id: tell-driver
    by: visitor
    act: request
    en: Could you tell the driver where I'm going? | Can you give the driver my destination? | Please tell the driver where to go. | Would you explain to the driver where we're going?
    ja: 運転手さんに行き先を伝えていただけますか。 | 運転手に行き先を説明してください。
    answers: [basics.certainly]
  - id: taxi-number
    by: staff
    act: inform
    en: Your taxi's number is <code>. | Look for cab number <code>.
    ja: タクシーの番号は<code>です。 | <code>番のタクシーです。 | タクシーのナンバーは<code>です。
  - id: use-taxi-rank
    by: staff
    act: answer
    en: Please get one at the taxi stand. | Go to the taxi rank.
    ja: タクシー乗り場からご乗車ください。 | タクシー乗り場で乗ってください。 | タクシー乗り場をご利用ください。 | タクシー乗り場へお越しください。
  - id: fit-people
    by: visitor
    act: ask
    en: Can <people> ride in one taxi? | Will <people> fit in one cab? | Can one taxi take <people>? | Is there room for <people> in one taxi?
    ja: タクシー1台に<people>乗れますか。 | <people>でタクシー1台に乗れますか。
    answers: [basics.yes, basics.no, taxi-capacity, need-two-taxis]
  - id: taxi-capacity
    by: staff
    act: answer
    en: One taxi can take up to <people>. | A cab holds up to <people>.
    ja: タクシー1台に<people>までご乗車いただけます。 | タクシーは<people>まで乗れます。 | タクシーの定員は<people>です。
  - id: too-many
    by: staff
    act: answer
    en: There isn't room on board for <people>. | I can't take <people> on board.
    ja: <people>はご乗車いただけません。 | <people>は乗れません。 | <people>はお乗せできません。
  - id: need-two-taxis
    by: staff
    act: answer
    en: You'll need two taxis. | It will take two cabs.
    ja: タクシーが2台必要です。 | タクシーは2台になります。 | タクシーが2台要ります。 | タクシー2台に分かれてご乗車ください。
- task: ride
  subtask: boarding
  title: {ja: 乗車, en: Getting in}
  phrases:
  - id: taxi-free
    by: visitor
    act: ask
    en: Is this taxi available? | Is this taxi free? | Is this cab free? | Is this cab available?
    ja: このタクシーは空いていますか。 | 空車ですか。
    answers: [please-get-in, taxi-booked, basics.yes, basics.no]
  - id: please-get-in
    by: staff
    act: answer
    en: Please get in. | Hop in.
    ja: どうぞお乗りください。 | どうぞ乗ってください。 | ご乗車ください。 | どうぞご乗車ください。 | どうぞお乗りになってください。
  - id: taxi-booked
    by: staff
    act: answer
    en: This taxi is already booked. | This cab is reserved.
    ja: このタクシーは予約が入っております。 | 予約車です。 | このタクシーは予約済みです。
  - id: door-automatic
    by: staff
    act: inform
    en: The door is automatic. | The door opens and closes automatically.
    ja: ドアは自動です。 | ドアは自動で開閉します。 | 自動ドアです。 | ドアは自動で開け閉めします。 | ドアは自動で開きます。 | ドアは自動になっております。
  - id: open-trunk
    by: visitor
    act: request
    en: Could you open the trunk? | Can you open the boot? | Please open the trunk. | Can you pop the trunk?
    ja: トランクを開けていただけますか。 | トランクを開けてください。
    answers: [basics.certainly]
  - id: put-in-trunk
    by: visitor
    act: request
    en: Could you put this in the trunk? | Please put this in the trunk. | Can you put it in the boot?
    ja: これをトランクに入れていただけますか。 | これをトランクにお願いします。
    answers: [basics.certainly]
  - id: luggage-in-trunk
    by: staff
    act: offer
    en: Shall I put your luggage in the trunk? | Would you like your bags in the boot?
    ja: お荷物をトランクにお入れしましょうか。 | 荷物はトランクに入れますか。 | お荷物、トランクに積みましょうか。 | お荷物はトランクにお載せしますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: luggage-fit
    by: visitor
    act: ask
    en: Will all our luggage fit? | Will my bags fit? | Is there room for our luggage?
    ja: 荷物は全部入りますか。 | 荷物は全部載りますか。 | 荷物は入りますか。
    answers: [basics.yes, basics.no, need-two-taxis]
  - id: will-open-trunk
    by: staff
    act: inform
    en: I'll open the trunk. | Let me open the boot.
    ja: トランクを開けますね。 | トランクをお開けします。
  - id: back-seat
    by: staff
    act: request
    en: Please take the back seat. | Sit in the back, please.
    ja: 後ろの席にどうぞ。 | 後部座席にお乗りください。 | 後ろの席に座ってください。
  - id: open-door
    by: visitor
    act: request
    en: Could you open the door? | Please open the door.
    ja: ドアを開けていただけますか。 | ドアを開けてください。
    answers: [basics.certainly]
  - id: sit-in-front
    by: visitor
    act: ask
    en: Can I sit in the front seat? | May I sit up front? | Is it okay to sit in the front? | Can I ride in the passenger seat?
    ja: 助手席に座ってもいいですか。 | 前の席に乗ってもいいですか。
    answers: [basics.go-ahead, basics.not-possible, basics.yes, basics.no]
  - id: fasten-seat-belt
    by: staff
    act: request
    en: Please fasten your seat belt. | Put on your seat belt, please.
    ja: シートベルトをお締めください。 | シートベルトをしてください。 | シートベルトの着用をお願いします。 | シートベルトをお願いします。
- task: ride
  subtask: destination
  title: {ja: 行き先, en: The destination}
  phrases:
  - id: where-to
    by: staff
    act: ask
    en: Where to? | Where shall I take you?
    ja: どちらまで行かれますか。 | どちらまでですか。 | どこまで行きますか。 | どちらまででしょうか。 | お客さん、どちらまで？ | どちらまで？ | どちらまで行きましょうか。 | どちらまで参りましょうか。
    answers: [to-place, to-address, to-my-hotel, to-nearest, basics.just-place, basics.to-place]
  - id: to-place
    by: visitor
    act: request
    en: Please take me to <place>. | Take us to <place>, please. | Can you take me to <place>? | Could you drive me to <place>? | Please go to <place>. | Could you take me to <place>? | Take me to <place>.
    ja: <place>まで行ってください。 | <place>へ行ってください。
    answers: [basics.certainly]
  - id: to-address
    by: visitor
    act: request
    en: Please take me to this address. | To this address, please. | Can you take me to this address? | Could you drive us to this address? | Could you take me to this address? | Can you go to this address? | Please go to this address.
    ja: この住所までお願いします。 | この住所に行ってください。
    answers: [basics.certainly, dont-know-place]
  - id: to-my-hotel
    by: visitor
    act: request
    en: Please take me to this hotel. | To this hotel, please. | Can you take me to this hotel? | Could you drive us to this hotel?
    ja: このホテルまでお願いします。 | このホテルに行ってください。
    answers: [basics.certainly, dont-know-place]
  - id: to-nearest
    by: visitor
    act: request
    en: Please take me to the nearest <facility>. | To the nearest <facility>, please. | Can you take me to the closest <facility>? | Drive me to the nearest <facility>, please.
    ja: 一番近い<facility>までお願いします。 | 最寄りの<facility>に行ってください。
    answers: [basics.certainly]
  - id: to-facility
    by: visitor
    act: request
    en: Please take me to the <facility>. | To the <facility>, please. | Can you take me to the <facility>? | Take us to the <facility>.
    ja: <facility>までお願いします。 | <facility>まで行ってください。
    answers: [basics.certainly]
  - id: to-here
    by: visitor
    act: request
    en: Please take me here. | Can you take me to this place? | Take me to this location, please. | To this place, please.
    ja: この場所までお願いします。 | ここまで行ってください。
    answers: [basics.certainly, dont-know-place]
  - id: know-place
    by: visitor
    act: ask
    en: Do you know this place? | Do you know where this place is? | Are you familiar with this place?
    ja: この場所は分かりますか。 | この場所をご存じですか。
    answers: [basics.yes, dont-know-place]
  - id: show-address
    by: staff
    act: request
    en: Could you show me the address? | May I see the address?
    ja: 住所を見せていただけますか。 | 住所を見せてください。 | ご住所を拝見できますか。 | 行き先の住所をお見せください。
    answers: [basics.here-you-are]
  - id: here-is-address
    by: visitor
    act: inform
    en: Here is the address. | This is the address.
    ja: 住所はこちらです。 | これが住所です。
  - id: hotel-name
    by: staff
    act: ask
    en: What is the name of the hotel? | What's the hotel called?
    ja: ホテルの名前を教えてください。 | ホテル名は何ですか。 | 何というホテルですか。
    answers: [airport.staying-at-this-hotel]
  - id: which-terminal
    by: staff
    act: ask
    en: Which terminal? | Which terminal is it?
    ja: どちらのターミナルですか。 | ターミナルはどちらですか。 | 第何ターミナルですか。
    answers: [airport.terminal-number, basics.dont-know]
  - id: show-map
    by: staff
    act: request
    en: Could you show me the map? | May I see the map?
    ja: 地図を見せていただけますか。 | 地図を見せてください。
    answers: [basics.here-you-are]
  - id: dont-know-place
    by: staff
    act: inform
    en: I don't know where that place is. | I'm not familiar with that place.
    ja: その場所は分かりかねます。 | その場所は分かりません。 | そこは知らない場所です。 | その場所がちょっと分からないです。 | その場所は存じません。
  - id: use-navigation
    by: staff
    act: inform
    en: I'll put it into the navigation system. | I'll enter it in the satnav.
    ja: カーナビに入力します。 | ナビに入れますね。 | ナビを設定します。 | ナビに入れさせていただきます。
  - id: preferred-route
    by: staff
    act: ask
    en: Do you have a preferred route? | Which route would you like me to take?
    ja: ご希望のルートはございますか。 | ご指定のコースはありますか。 | どの道で行きましょうか。 | 道のご希望はありますか。
    answers: [quickest-route, leave-route-to-you, basics.yes, basics.no]
  - id: quickest-route
    by: visitor
    act: answer
    en: Please take the quickest route. | The fastest way, please. | Go whichever way is fastest. | Take the fastest route.
    ja: 一番早い道でお願いします。 | 一番早いルートで行ってください。
  - id: leave-route-to-you
    by: visitor
    act: answer
    en: I'll leave the route to you. | Any route is fine. | You choose the route. | Take whichever way you like.
    ja: 道はお任せします。 | ルートはお任せします。
  - id: take-expressway
    by: staff
    act: ask
    en: Shall I take the expressway? | Do you want to take the highway?
    ja: 高速道路を使いますか。 | 高速に乗りますか。 | 高速で行きましょうか。 | 高速を使ってもよろしいですか。 | 高速使いますか。 | 高速を使いますか。 | 高速乗りますか。
    answers: [use-expressway, avoid-expressway]
  - id: local-roads
    by: staff
    act: ask
    en: Shall I take the ordinary roads? | Shall we stay off the expressway?
    ja: 一般道で行きますか。 | 下道で行きますか。 | 下道でよろしいですか。
    answers: [basics.yes-please, use-expressway]
  - id: expressway-faster
    by: staff
    act: inform
    en: The expressway is faster. | It's quicker on the expressway.
    ja: 高速のほうが早いです。 | 高速道路を使ったほうが早いです。
  - id: use-expressway
    by: visitor
    act: answer
    en: Please take the expressway. | Take the highway, please. | Use the motorway. | Let's take the freeway.
    ja: 高速道路を使ってください。 | 高速でお願いします。
  - id: avoid-expressway
    by: visitor
    act: answer
    en: Please don't take the expressway. | Avoid the highway, please. | Don't use the motorway. | Stay off the freeway, please.
    ja: 高速道路は使わないでください。 | 一般道でお願いします。 | 下道でお願いします。 | 高速には乗らないでください。
- task: ride
  subtask: on-the-way
  title: {ja: 走行中, en: On the way}
  phrases:
  - id: make-it-by
    by: visitor
    act: ask
    en: Can we get there by <time>? | Will we make it by <time>? | Will we arrive by <time>? | Can you get me there by <time>?
    ja: <time>までに着きますか。 | <time>に間に合いますか。
    answers: [should-make-it, may-not-make-it, basics.yes, basics.no]
  - id: need-be-there
    by: visitor
    act: inform
    en: I need to be there by <time>. | I have to get there by <time>. | I need to arrive by <time>. | We have to be there by <time>.
    ja: <time>までに着く必要があります。 | <time>までに着かないといけません。
    answers: [should-make-it, may-not-make-it]
  - id: in-time
    by: visitor
    act: ask
    en: Will we make it in time? | Will we get there in time? | Can I make it in time? | Will I make it? | Are we going to make it on time?
    ja: 間に合いますか。 | 時間に間に合いそうですか。
    answers: [should-make-it, may-not-make-it]
  - id: are-we-close
    by: visitor
    act: ask
    en: Are we almost there? | Are we nearly there? | Are we getting close? | Will we be there soon?
    ja: もうすぐ着きますか。 | そろそろ着きますか。
    answers: [almost-there, arrive-in]
  - id: should-make-it
    by: staff
    act: answer
    en: I think we'll make it in time. | We should get there in time.
    ja: 間に合うと思います。 | たぶん間に合います。 | 間に合うでしょう。 | 時間までに着けると思います。
  - id: may-not-make-it
    by: staff
    act: answer
    en: We may not make it in time. | We might not get there in time.
    ja: 間に合わないかもしれません。 | 間に合うか分かりません。 | 時間までに着けないかもしれません。 | 間に合わない可能性があります。
  - id: how-much-longer
    by: visitor
    act: ask
    en: How much longer until we arrive? | How long until we get there? | How much longer is the ride? | How many more minutes until we arrive?
    ja: あとどのくらいで着きますか。 | あと何分で着きますか。
    answers: [arrive-in, almost-there]
  - id: arrive-in
    by: staff
    act: answer
    en: We'll arrive in about <minutes>. | We'll be there in around <minutes>.
    ja: あと<minutes>ほどで到着します。 | あと<minutes>くらいで着きます。 | 到着まであと約<minutes>です。 | <minutes>ぐらいで着きますよ。
  - id: almost-there
    by: staff
    act: answer
    en: We're almost there. | We'll be there soon.
    ja: まもなく到着します。 | もうすぐ着きます。 | もう少しで着きます。 | そろそろ到着です。
  - id: heavy-traffic
    by: staff
    act: inform
    en: The traffic is heavy. | There's a traffic jam.
    ja: 道が混んでいます。 | 渋滞しています。 | 道路が混雑しております。 | 道が渋滞していますね。
  - id: traffic-question
    by: visitor
    act: ask
    en: Is the traffic heavy? | Is there a lot of traffic? | Is the traffic bad?
    ja: 道は混んでいますか。 | 渋滞していますか。
    answers: [heavy-traffic]
  - id: busy-now
    by: staff
    act: inform
    en: It gets busy at this time of day. | It's crowded at this hour.
    ja: この時間は混みます。 | この時間帯は混雑します。
  - id: one-way-street
    by: staff
    act: inform
    en: This is a one-way street. | It's one-way here.
    ja: ここは一方通行です。 | この道は一方通行です。 | 一方通行なんです。
  - id: detour
    by: staff
    act: inform
    en: I'll take a detour because of roadworks. | There's construction, so I'll go around.
    ja: 工事中なので迂回します。 | 工事のため迂回します。
  - id: drive-slowly
    by: visitor
    act: request
    en: Could you drive more slowly? | Please drive slower. | Can you drive a bit slower? | Please don't drive so fast. | Please drive more slowly. | Could you slow down the car? | Can you drive slowly?
    ja: もう少しゆっくり走っていただけますか。 | スピードを落としてください。
    answers: [basics.certainly]
  - id: hurry
    by: visitor
    act: request
    en: Could you hurry, please? | Please hurry. | Hurry up! | Can you go faster?
    ja: 急いでいただけますか。 | 急いでください。
    answers: [basics.certainly]
  - id: turn-on-appliance
    by: visitor
    act: request
    en: Could you turn on the <appliance>? | Please turn the <appliance> on. | Can you switch on the <appliance>? | Can you put the <appliance> on?
    ja: <appliance>をつけていただけますか。 | <appliance>をつけてください。
    answers: [basics.certainly, basics.not-possible]
  - id: turn-off-appliance
    by: visitor
    act: request
    en: Could you turn off the <appliance>? | Please turn the <appliance> off. | Can you switch off the <appliance>?
    ja: <appliance>を消していただけますか。 | <appliance>を消してください。
    answers: [basics.certainly, basics.not-possible]
  - id: stronger-air
    by: visitor
    act: request
    en: Could you turn up the air conditioning? | Can you turn the air conditioner up? | Can you make the air conditioning stronger?
    ja: エアコンを強くしていただけますか。 | エアコンを強めてください。
    answers: [basics.certainly, basics.not-possible]
  - id: open-window
    by: visitor
    act: ask
    en: May I open the car window? | Can I roll down the window? | Is it okay to put the window down?
    ja: 車の窓を開けてもいいですか。 | 車の窓を下げてもいいですか。
    answers: [basics.go-ahead]
  - id: may-open-window
    by: visitor
    act: ask
    en: May I open the window? | Is it okay if I open a window?
    ja: 窓を開けてもいいですか。 | 窓を開けてもよろしいですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: carsick
    by: visitor
    act: inform
    en: I feel carsick. | I'm getting carsick. | The ride is making me feel sick. | I've gotten carsick.
    ja: 車に酔いました。 | 車酔いしてしまいました。
  - id: stop-by
    by: visitor
    act: request
    en: Could you stop at a <facility> on the way? | Can we stop by a <facility> on the way? | Please stop at a <facility> along the way. | I need to stop at a <facility> on the way.
    ja: 途中で<facility>に寄っていただけますか。 | 途中で<facility>に寄ってください。
    answers: [basics.certainly, basics.not-possible]
  - id: wait-here-for
    by: visitor
    act: request
    en: Could you wait here for <minutes>? | Please wait here for <minutes>. | Can you wait for me here for <minutes>? | Wait here <minutes>, please.
    ja: ここで<minutes>待っていただけますか。 | ここで<minutes>待っていてください。
    answers: [basics.certainly, basics.not-possible, meter-keeps-running]
  - id: wait-for-me
    by: visitor
    act: request
    en: Could you wait for me? | Please wait for me. | Can you wait for us?
    ja: 待っていていただけますか。 | 待っていてください。
    answers: [basics.certainly, meter-keeps-running]
  - id: wrong-way
    by: visitor
    act: complain
    en: I think we're going the wrong way. | I don't think this is the right way. | This seems to be the wrong road. | I think you've taken a wrong turn.
    ja: 道が違うと思います。 | 道を間違えていると思います。
- task: ride
  subtask: getting-out
  title: {ja: 降車, en: Getting out}
  phrases:
  - id: where-to-stop
    by: staff
    act: ask
    en: Where would you like me to stop? | Where shall I drop you off?
    ja: どちらでお止めしましょうか。 | どこで止めますか。 | どの辺で止めましょうか。
    answers: [stop-here, stop-at-entrance, stop-at-corner, little-further]
  - id: is-here-ok
    by: staff
    act: ask
    en: Is it all right if I stop here? | Shall I drop you here?
    ja: こちらでお止めしてよろしいですか。 | ここで止めていいですか。 | この辺りで止めましょうか。 | この辺で止めてよろしいですか。
    answers: [stop-here, little-further, basics.thats-fine, basics.yes, basics.no]
  - id: around-here-ok
    by: staff
    act: ask
    en: Is around here all right? | Is it okay around here?
    ja: この辺りでよろしいですか。 | この辺でよろしいですか。 | この辺でいいですか。 | この辺で大丈夫ですか。
    answers: [here-is-fine, little-further]
  - id: here-is-fine
    by: visitor
    act: answer
    en: Here is fine. | Right here is fine. | Here is good. | Here's okay. | Anywhere here is fine.
    ja: ここで大丈夫です。 | ここでいいです。
  - id: stop-at-building
    by: visitor
    act: request
    en: Please stop in front of that building. | Drop me off in front of that building. | Let me out in front of that building.
    ja: あの建物の前で止めてください。 | あのビルの前で降ろしてください。
    answers: [basics.certainly, cannot-stop-here]
  - id: stop-at-facility
    by: visitor
    act: request
    en: Please stop in front of the <facility>. | Drop me off in front of the <facility>. | Let me out in front of the <facility>.
    ja: <facility>の前で止めてください。 | <facility>の前で降ろしてください。
    answers: [basics.certainly, cannot-stop-here]
  - id: stop-further
    by: staff
    act: inform
    en: I'll stop a little farther on. | I'll pull over a bit further ahead.
    ja: もう少し先でお止めします。 | もう少し先で停めますね。 | 少し先で止めます。
  - id: stop-here
    by: visitor
    act: request
    en: Please stop here. | Stop here. | Let me out here, please. | You can drop me off here. | Pull over here, please. | Can you stop here? | Could you drop me off here? | Drop me off here, please. | Let me off here. | You can stop here. | You can let me out here. | Can you pull over here?
    ja: ここで止めてください。 | ここで降ろしてください。
    answers: [basics.certainly, cannot-stop-here]
  - id: stop-at-entrance
    by: visitor
    act: request
    en: Please stop in front of the entrance. | Drop me at the entrance, please. | Let me out at the entrance. | Can you pull up at the entrance?
    ja: 入口の前で止めてください。 | 入口のところで降ろしてください。
    answers: [basics.certainly, cannot-stop-here]
  - id: stop-at-corner
    by: visitor
    act: request
    en: Please stop at the next corner. | Drop me at the next corner. | Let me out at the next corner. | Pull over at the next corner, please.
    ja: 次の角で止めてください。 | 次の角で降ろしてください。
    answers: [basics.certainly, cannot-stop-here]
  - id: stop-at-light
    by: visitor
    act: request
    en: Please stop at the traffic light. | Drop me off at the light. | Let me out at the traffic lights.
    ja: 信号のところで止めてください。 | 信号で降ろしてください。
    answers: [basics.certainly, cannot-stop-here]
  - id: careful-getting-out
    by: staff
    act: request
    en: Please be careful getting out. | Take care as you get off.
    ja: お降りの際はお気をつけください。 | 降りるときは気をつけてください。 | お気をつけてお降りください。
  - id: little-further
    by: visitor
    act: request
    en: Please go a little farther. | Go on a bit further. | Please drive a little further.
    ja: もう少し先まで行ってください。 | もう少し先でお願いします。
    answers: [basics.certainly]
  - id: cannot-stop-here
    by: staff
    act: answer
    en: I can't stop here. | Stopping isn't allowed here.
    ja: ここには止められません。 | ここは停車禁止です。 | ここでは止まれないんです。 | こちらには停車できません。
  - id: we-have-arrived
    by: staff
    act: inform
    en: We've arrived. | We're here now.
    ja: 到着しました。 | 着きました。 | 到着いたしました。 | はい、着きましたよ。
  - id: pick-up-later
    by: visitor
    act: request
    en: Could you pick me up here at <time>? | Can you come back for me here at <time>? | Please pick us up here at <time>. | Can you collect me from here at <time>?
    ja: <time>にここへ迎えに来ていただけますか。 | <time>にここまで迎えに来てください。
    answers: [basics.certainly, basics.not-possible]
  - id: pick-up-at
    by: visitor
    act: request
    en: Could you pick me up at <time>? | Please pick us up at <time>. | Can you come and get me at <time>?
    ja: <time>に迎えに来ていただけますか。 | <time>にお迎えをお願いします。
    answers: [basics.certainly, basics.not-possible]
- task: fare
  subtask: estimate
  title: {ja: 料金の目安, en: What it will cost}
  critical: true
  phrases:
  - id: taxi-fare-to
    by: visitor
    act: ask
    en: About how much is a taxi to <place>? | How much is a taxi to <place>? | What's the cab fare to <place>? | How much would it cost to <place> by taxi?
    ja: <place>までタクシーでいくらぐらいですか。 | <place>までのタクシー代はどのくらいですか。
    answers: [fare-about, flat-fare, by-meter]
  - id: fare-about
    by: staff
    act: answer
    en: The fare will be about <yen>. | The ride will cost around <yen>.
    ja: 運賃は<yen>ほどです。 | タクシー代は<yen>くらいです。 | 運賃はだいたい<yen>です。 | タクシーで<yen>前後です。 | 運賃は<yen>くらいかかります。
  - id: about-how-much
    by: visitor
    act: ask
    en: About how much will it be? | Roughly how much will it cost? | How much will it be, approximately? | Around how much is it?
    ja: いくらぐらいですか。 | だいたいいくらですか。
    answers: [fare-about, basics.about-yen]
  - id: taxi-fare-facility
    by: visitor
    act: ask
    en: About how much is a taxi to the <facility>? | How much is a taxi to the <facility>? | What's the taxi fare to the <facility>?
    ja: <facility>までタクシーでいくらぐらいですか。 | <facility>までのタクシー代はいくらですか。
    answers: [fare-about]
  - id: how-much-to-facility
    by: visitor
    act: ask
    en: How much is it to the <facility>? | How much to the <facility>? | What's the fare to the <facility>? | How much does it cost to get to the <facility>?
    ja: <facility>までいくらですか。 | <facility>までの運賃はいくらですか。
    answers: [basics.just-yen, basics.about-yen]
  - id: is-there-flat-fare
    by: visitor
    act: ask
    en: Is there a flat fare to <place>? | Do you have a fixed fare to <place>? | Is it a flat rate to <place>? | Is there a set price to <place>?
    ja: <place>までの定額運賃はありますか。 | <place>まで定額で行けますか。
    answers: [flat-fare, by-meter, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: flat-fare-facility
    by: visitor
    act: ask
    en: Is there a flat fare to the <facility>? | Is there a flat rate to the <facility>? | Do you have a fixed price to the <facility>?
    ja: <facility>までの定額運賃はありますか。 | <facility>まで定額で行けますか。
    answers: [flat-fare, by-meter]
  - id: flat-fare
    by: staff
    act: answer
    en: It's a flat fare of <yen>. | The fixed fare is <yen>.
    ja: 定額運賃で<yen>です。 | 定額運賃は<yen>です。
  - id: by-meter
    by: staff
    act: answer
    en: The fare goes by the meter. | It's a metered fare.
    ja: 料金はメーター制です。 | メーター料金になります。 | メーターどおりの料金です。 | 運賃はメーターで決まります。
  - id: starting-fare
    by: staff
    act: inform
    en: The starting fare is <yen>. | The meter starts at <yen>.
    ja: 初乗り運賃は<yen>です。 | 初乗りは<yen>です。 | 初乗り<yen>になります。 | メーターは<yen>からです。
  - id: tolls-included
    by: visitor
    act: ask
    en: Are tolls included? | Does that include tolls? | Is the highway toll included? | Does the fare cover the tolls?
    ja: 高速料金は含まれていますか。 | 高速代込みですか。
    answers: [tolls-are-included, tolls-extra, basics.yes, basics.no]
  - id: tolls-are-included
    by: staff
    act: answer
    en: Tolls are included. | That includes the tolls.
    ja: 高速料金は含まれております。 | 高速代込みです。 | 高速料金込みになります。 | 高速代も入っています。
  - id: tolls-extra
    by: staff
    act: answer
    en: Tolls are charged separately. | Tolls are extra. | Tolls aren't included.
    ja: 高速料金は別途かかります。 | 高速代は別です。 | 高速料金は含まれていません。 | 高速代は別にいただきます。 | 高速料金は別にかかります。 | 高速料金は別になります。 | 高速代が別途かかります。
  - id: night-surcharge
    by: staff
    act: inform
    en: There is a late-night surcharge. | The fare is higher late at night.
    ja: 深夜割増料金がかかります。 | 深夜料金になります。 | 深夜は割増になります。 | 深夜割増がつきます。 | 深夜料金がかかります。
  - id: pickup-fee
    by: staff
    act: inform
    en: There is a pickup fee of <yen>. | The call-out charge is <yen>.
    ja: 迎車料金が<yen>かかります。 | 迎車料金は<yen>です。 | お迎え料金として<yen>いただきます。 | 迎車代が<yen>になります。
  - id: meter-keeps-running
    by: staff
    act: inform
    en: The meter keeps running while I wait. | You'll be charged for the waiting time.
    ja: お待ちしている間もメーターは上がります。 | 待ち時間も料金がかかります。 | 待っている間もメーターが動きます。 | 待機中も料金が加算されます。
  - id: hire-for-hours
    by: visitor
    act: ask
    en: How much is it to hire a taxi for <hours>? | What does a taxi cost for <hours>? | How much to charter a cab for <hours>? | What's the price for a private taxi for <hours>?
    ja: タクシーを<hours>貸し切るといくらですか。 | <hours>の貸切タクシーはいくらですか。
    answers: [fare-about, basics.just-yen, basics.not-possible]
- task: fare
  subtask: paying
  title: {ja: 支払い, en: Paying the fare}
  critical: true
  phrases:
  - id: what-is-fare
    by: visitor
    act: ask
    en: How much is the fare? | What's the fare? | How much for the ride? | What do I owe you for the ride?
    ja: 運賃はいくらですか。 | 運賃はおいくらでしょうか。
    answers: [fare-is, basics.just-yen]
  - id: fare-is
    by: staff
    act: answer
    en: The fare is <yen>. | Your fare comes to <yen>.
    ja: 運賃は<yen>です。 | 運賃は<yen>になります。 | 運賃<yen>をお願いします。 | 乗車料金は<yen>です。
  - id: no-tips-taken
    by: staff
    act: answer
    en: We don't accept tips. | I can't accept tips.
    ja: チップはいただいておりません。 | チップは受け取れません。 | チップはお断りしております。
  - id: differs-from-meter
    by: visitor
    act: complain
    en: That's different from the amount on the meter. | That's not what the meter says. | The meter shows a different amount. | The fare doesn't match the meter.
    ja: メーターの金額と違います。 | 料金がメーターと合っていません。
  - id: please-use-meter
    by: visitor
    act: request
    en: Please use the meter. | Could you turn on the meter? | Can you start the meter? | Put the meter on, please. | Can you use the meter?
    ja: メーターを使ってください。 | メーターを入れてください。
    answers: [basics.certainly]
  - id: pay-driver
    by: staff
    act: inform
    en: Please pay the driver directly. | You pay the driver.
    ja: 運転手に直接お支払いください。 | 運転手さんに払ってください。 | お支払いはドライバーにお願いします。 | 料金は運転手にお支払いください。
