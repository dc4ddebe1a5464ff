# Model-written.
version: 1
scene: bus
title: {ja: バス, en: Bus}
sections:
- task: find-bus
  subtask: route
  title: {ja: バスを探す, en: Finding the right bus}
  phrases:
  - id: which-bus
    by: visitor
    act: ask
    en: Which bus goes to <place>? | Which bus should I take to <place>? | What number bus goes to <place>? | What bus do I need for <place>? | Which bus do I take to <place>? | What bus goes to <place>? | Which bus should I take to get to <place>?
    ja: <place>へはどのバスに乗ればいいですか。 | <place>行きは何番のバスですか。
    answers: [take-numbered-bus, take-bus-for, no-bus-there]
  - id: which-bus-take
    by: visitor
    act: ask
    en: Which bus should I take? | Which bus do I take? | What bus do I need? | What number bus should I take? | Which bus is it? | Which bus goes there?
    ja: どのバスに乗ればいいですか。 | 何番のバスに乗ればいいですか。
    answers: [take-numbered-bus, take-bus-for]
  - id: which-bus-facility
    by: visitor
    act: ask
    en: Which bus goes to the <facility>? | Which bus should I take to the <facility>? | What bus do I take for the <facility>?
    ja: <facility>へはどのバスに乗ればいいですか。 | <facility>行きはどのバスですか。
    answers: [take-numbered-bus, no-bus-there]
  - id: is-there-bus-facility
    by: visitor
    act: ask
    en: Is there a bus to the <facility>? | Can I get to the <facility> by bus? | Can I take a bus to the <facility>?
    ja: <facility>行きのバスはありますか。 | <facility>へバスで行けますか。
    answers: [take-numbered-bus, no-bus-there]
  - id: is-there-bus
    by: visitor
    act: ask
    en: Is there a bus to <place>? | Can I get to <place> by bus? | Do any buses go to <place>? | Can I take a bus to <place>?
    ja: <place>行きのバスはありますか。 | <place>へバスで行けますか。
    answers: [take-numbered-bus, no-bus-there, basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: free-shuttle
    by: visitor
    act: ask
    en: Is there a free shuttle bus? | Do you run a free shuttle bus?
    ja: 無料のシャトルバスはありますか。 | 無料送迎バスはありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: take-numbered-bus
    by: staff
    act: answer
    en: Please take <bus>. | Get on <bus>. | You need <bus>.
    ja: <bus>にご乗車ください。 | <bus>に乗ってください。 | <bus>をご利用ください。 | <bus>にお乗りください。
  - id: take-bus-for
    by: staff
    act: answer
    en: Please take the bus bound for <place>. | Get on the bus for <place>.
    ja: <place>行きのバスにご乗車ください。 | <place>行きのバスに乗ってください。 | <place>行きのバスをご利用ください。 | <place>行きのバスにお乗りください。
  - id: no-bus-there
    by: staff
    act: answer
    en: There is no bus that goes there. | You can't get there by bus.
    ja: そちらへ行くバスはございません。 | そこへ行くバスはありません。 | そこへはバスでは行けません。 | そちら方面のバスは出ていません。
  - id: any-bus
    by: staff
    act: answer
    en: Any bus from here goes there. | You can take any bus from here.
    ja: ここから出るバスはどれでも行きます。 | ここからはどのバスでも行けます。 | ここから出るバスならどれでも大丈夫です。 | こちらからはどのバスに乗っても着きます。
  - id: does-bus-go
    by: visitor
    act: ask
    en: Does this bus go to <place>? | Is this the bus to <place>? | Is this the right bus for <place>? | Is this bus going to <place>? | Is this the bus for <place>?
    ja: このバスは<place>に行きますか。 | <place>へはこのバスでいいですか。
    answers: [bus-goes-there, bus-doesnt-go, basics.yes, basics.no, goes-there, doesnt-go-there]
  - id: bus-to-facility
    by: visitor
    act: ask
    en: Does this bus go to the <facility>? | Is this the bus to the <facility>? | Is this the bus for the <facility>? | Is this bus going to the <facility>?
    ja: このバスは<facility>に行きますか。 | これは<facility>行きのバスですか。
    answers: [goes-there, doesnt-go-there]
  - id: bus-stops-at
    by: visitor
    act: ask
    en: Does this bus stop at <place>? | Will this bus stop at <place>?
    ja: このバスは<place>に止まりますか。 | このバスは<place>に停車しますか。
    answers: [basics.yes, basics.no]
  - id: right-bus
    by: visitor
    act: ask
    en: Is this the right bus? | Am I on the right bus? | Is this the correct bus?
    ja: このバスで合っていますか。 | このバスで間違いないですか。
    answers: [goes-there, doesnt-go-there]
  - id: right-stop-for
    by: visitor
    act: ask
    en: Is this the right bus stop for <place>? | Is this the bus stop for <place>?
    ja: <place>へはこの停留所で合っていますか。 | <place>はこのバス停でいいですか。
    answers: [basics.yes, basics.no]
  - id: stops-at-facility
    by: visitor
    act: ask
    en: Does this bus stop at the <facility>? | Will this bus stop at the <facility>?
    ja: このバスは<facility>に止まりますか。 | このバスは<facility>に停車しますか。
    answers: [basics.yes, basics.no]
  - id: not-to-facility
    by: staff
    act: answer
    en: This bus doesn't go to the <facility>. | This isn't the bus for the <facility>.
    ja: このバスは<facility>には行きません。 | このバスでは<facility>に行けません。
  - id: goes-there
    by: staff
    act: answer
    en: This bus goes there. | This bus will take you there.
    ja: このバスで行けます。 | このバスで大丈夫です。 | このバスで合っています。
  - id: doesnt-go-there
    by: staff
    act: answer
    en: This bus doesn't go there. | This bus won't take you there.
    ja: このバスはそちらには行きません。 | このバスは行きません。 | このバスでは行けません。
  - id: bus-goes-there
    by: staff
    act: answer
    en: This bus goes to <place>. | This bus will take you to <place>.
    ja: このバスは<place>に行きます。 | このバスで<place>まで行けます。 | このバスは<place>へ参ります。 | <place>はこのバスで大丈夫です。
  - id: bus-doesnt-go
    by: staff
    act: answer
    en: This bus doesn't go to <place>. | This bus won't take you to <place>.
    ja: このバスは<place>には行きません。 | このバスでは<place>に行けません。 | このバスは<place>へは参りません。 | <place>へはこのバスではありません。
  - id: where-catch-bus
    by: visitor
    act: ask
    en: Where do I catch the bus to <place>? | Where does the bus to <place> leave from? | Where is the stop for the bus to <place>? | Where can I get the bus for <place>?
    ja: <place>行きのバスはどこで乗れますか。 | <place>行きのバス乗り場はどこですか。
    answers: [leaves-from-stop, stop-across-street, stop-at-station, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: where-get-bus
    by: visitor
    act: ask
    en: Where do I catch the bus? | Where can I get the bus? | Where does the bus leave from? | Where do I get on the bus? | Where can I take the bus?
    ja: バスはどこで乗れますか。 | バスはどこから出ますか。
    answers: [leaves-from-stop, boarding-point, stop-across-street, stop-at-station]
  - id: where-bus-facility
    by: visitor
    act: ask
    en: Where do I catch the bus to the <facility>? | Where does the bus to the <facility> leave from? | Where can I get the bus to the <facility>? | Where is the bus to the <facility>?
    ja: <facility>行きのバスはどこで乗れますか。 | <facility>行きのバスはどこから出ますか。
    answers: [leaves-from-stop, boarding-point]
  - id: where-return-bus
    by: visitor
    act: ask
    en: Where do I catch the bus back? | Where does the return bus leave from? | Where can I get the bus back? | Where is the stop for the return bus?
    ja: 帰りのバスはどこで乗れますか。 | 帰りのバスはどこから出ますか。
    answers: [stop-across-street, leaves-from-stop]
  - id: boarding-point
    by: staff
    act: answer
    en: It's boarding point number <number>. | Go to boarding point <number>.
    ja: <number>番乗り場です。 | <number>番乗り場から出ます。 | 乗り場は<number>番です。 | <number>番乗り場からお乗りください。 | <number>番乗り場から出ています。 | <number>番乗り場へどうぞ。
  - id: where-numbered-bus
    by: visitor
    act: ask
    en: Where do I catch <bus>? | Where does <bus> leave from? | Where is the stop for <bus>? | Where can I get on <bus>?
    ja: <bus>はどこで乗れますか。 | <bus>の乗り場はどこですか。
    answers: [leaves-from-stop, stop-across-street, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: leaves-from-stop
    by: staff
    act: answer
    en: It leaves from bus stop number <number>. | It departs from bay <number>.
    ja: <number>番のバス乗り場から出ます。 | バスは<number>番乗り場からです。 | バス乗り場は<number>番です。
  - id: stop-across-street
    by: staff
    act: answer
    en: Please use the bus stop across the street. | You need the stop on the other side of the road.
    ja: 道の反対側のバス停をご利用ください。 | 反対側のバス停です。 | 向かいのバス停から乗ってください。 | 道路を渡ったところのバス停です。 | バス停は道の反対側です。 | バス停は道の向かい側にあります。 | 反対側のバス停から乗ってください。
  - id: stop-at-station
    by: staff
    act: answer
    en: The bus leaves from in front of the station. | You catch the bus in front of the station.
    ja: バスは駅前から出ています。 | バス乗り場は駅前です。 | 駅の前からバスに乗れます。 | バス停は駅前にあります。
  - id: need-change-bus
    by: visitor
    act: ask
    en: Do I need to change buses? | Do I have to transfer to another bus? | Do I need to switch buses? | Will I have to take a second bus?
    ja: バスの乗り換えは必要ですか。 | バスを乗り継ぐ必要はありますか。
    answers: [change-bus-at, direct-bus, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: change-bus-at
    by: staff
    act: answer
    en: Please change to <bus> at <place>. | Transfer to <bus> at <place>.
    ja: <place>で<bus>にお乗り換えください。 | <place>で<bus>に乗り換えてください。 | <place>で<bus>に乗り換えです。 | <place>から<bus>に乗り継いでください。
  - id: direct-bus
    by: staff
    act: answer
    en: It's a direct bus. | You don't need to change buses.
    ja: 直通のバスです。 | バス一本で行けます。 | バスの乗り換えはありません。 | 直行バスです。
  - id: bus-map
    by: visitor
    act: request
    en: Could I have a bus route map? | Do you have a bus map? | Can I get a map of the bus routes? | Is there a bus map?
    ja: バスの路線図をいただけますか。 | バスの路線図はありますか。
    answers: [basics.here-you-are, basics.we-dont-have-it, basics.there-isnt]
- task: find-bus
  subtask: timetable
  title: {ja: 時刻, en: Bus times}
  phrases:
  - id: bus-timetable
    by: visitor
    act: request
    en: Could I have a bus timetable? | Do you have a bus schedule? | Can I get the bus timetable? | Is there a bus schedule?
    ja: バスの時刻表をいただけますか。 | バスの時刻表はありますか。
    answers: [basics.here-you-are, basics.we-dont-have-it, basics.there-isnt]
  - id: next-bus
    by: visitor
    act: ask
    en: What time is the next bus? | When is the next bus? | When does the next bus leave? | When does the next bus come? | When does the next bus arrive? | What time does the next bus come?
    ja: 次のバスは何時ですか。 | 次のバスはいつ来ますか。
    answers: [next-bus-at, next-bus-in, basics.just-time]
  - id: next-bus-to
    by: visitor
    act: ask
    en: What time is the next bus to <place>? | When is the next bus to <place>? | When does the next bus for <place> leave? | When's the next bus for <place>?
    ja: <place>行きの次のバスは何時ですか。 | 次の<place>行きのバスはいつですか。
    answers: [next-bus-at, next-bus-in, basics.just-time]
  - id: next-bus-at
    by: staff
    act: answer
    en: The next bus leaves at <time>. | The next bus is at <time>.
    ja: 次のバスは<time>発です。 | 次のバスは<time>です。 | 次のバスは<time>に出ます。 | 次のバスは<time>に発車します。
  - id: next-bus-in
    by: staff
    act: answer
    en: The next bus comes in <minutes>. | The next bus will be here in <minutes>.
    ja: 次のバスはあと<minutes>で参ります。 | 次のバスは<minutes>後です。 | あと<minutes>で次のバスが来ます。 | <minutes>後に次のバスが到着します。
  - id: comes-in
    by: staff
    act: answer
    en: It will be here in <minutes>. | It comes in <minutes>.
    ja: あと<minutes>で来ます。 | <minutes>後に来ます。
  - id: how-often-bus
    by: visitor
    act: ask
    en: How often do the buses run? | How frequent are the buses? | How often is there a bus? | How often does the bus come? | How often do the buses come? | How often does the bus run? | How often do buses leave?
    ja: バスは何分おきに出ていますか。 | バスはどのくらいの間隔で来ますか。
    answers: [buses-every, one-an-hour]
  - id: buses-every
    by: staff
    act: answer
    en: Buses run every <minutes>. | There's a bus every <minutes>.
    ja: バスは<minutes>おきに出ています。 | バスは<minutes>間隔です。 | <minutes>ごとにバスが来ます。 | バスは<minutes>に1本です。
  - id: one-an-hour
    by: staff
    act: answer
    en: There is one bus an hour. | The bus runs hourly.
    ja: バスは1時間に1本です。 | バスは1時間おきです。 | バスは毎時1本です。 | 1時間ごとにバスが出ます。
  - id: first-bus
    by: visitor
    act: ask
    en: What time is the first bus? | When is the first bus? | When do the buses start running? | What time does the first bus leave?
    ja: 始発のバスは何時ですか。 | 朝一番のバスは何時ですか。
    answers: [first-bus-at, basics.just-time]
  - id: first-bus-at
    by: staff
    act: answer
    en: The first bus is at <time>. | The first bus leaves at <time>.
    ja: 始発のバスは<time>です。 | 始発バスは<time>発です。 | 朝一番のバスは<time>です。 | 最初のバスは<time>に出ます。
  - id: last-bus
    by: visitor
    act: ask
    en: What time is the last bus? | When is the last bus? | How late do the buses run? | What time does the last bus leave?
    ja: 最終バスは何時ですか。 | バスは何時までありますか。
    answers: [last-bus-at, last-bus-gone, basics.just-time]
  - id: last-bus-back
    by: visitor
    act: ask
    en: What time is the last bus back? | When is the last bus back? | When is the last return bus?
    ja: 帰りの最終バスは何時ですか。 | 帰りのバスの最終は何時ですか。
    answers: [last-bus-at]
  - id: last-bus-at
    by: staff
    act: answer
    en: The last bus is at <time>. | The last bus leaves at <time>.
    ja: 最終バスは<time>です。 | 終バスは<time>です。 | 最終のバスは<time>発です。 | 最後のバスは<time>に出ます。
  - id: last-bus-gone
    by: staff
    act: answer
    en: The last bus has already left. | There are no more buses today.
    ja: 最終バスはもう出てしまいました。 | 本日のバスは終了しました。 | 今日はもうバスがありません。 | 終バスはもう出ました。
  - id: bus-not-come
    by: visitor
    act: complain
    en: The bus hasn't come. | The bus still isn't here. | The bus hasn't shown up. | I'm still waiting for the bus. | The bus hasn't come yet.
    ja: バスが来ません。 | バスがまだ来ないのですが。
    answers: [bus-late, bus-cancelled, bus-just-left]
  - id: bus-late
    by: staff
    act: inform
    en: The bus is running about <minutes> late. | The bus is delayed by about <minutes>.
    ja: バスは<minutes>ほど遅れております。 | バスは約<minutes>遅れています。 | バスは<minutes>くらい遅れです。 | バスに<minutes>程度の遅れが出ています。
  - id: late-in-traffic
    by: staff
    act: inform
    en: It's running late because of traffic. | It's delayed by traffic.
    ja: 渋滞のため遅れております。 | 渋滞で遅れています。 | 道が混んでいて遅れています。 | 道路混雑のため遅れています。
  - id: bus-soon
    by: staff
    act: inform
    en: The bus will be here soon. | The bus is coming shortly.
    ja: バスはまもなく参ります。 | もうすぐバスが来ます。 | バスはまもなく到着します。
  - id: when-bus-leave
    by: visitor
    act: ask
    en: What time does the bus leave? | When does the bus leave? | When does this bus leave? | What time is the bus?
    ja: バスは何時に出ますか。 | バスの出発は何時ですか。
    answers: [train.leaves-at]
  - id: when-bus-facility
    by: visitor
    act: ask
    en: What time does the bus to the <facility> leave? | When is the bus to the <facility>? | What time is the bus to the <facility>?
    ja: <facility>行きのバスは何時に出ますか。 | <facility>行きのバスは何時ですか。
    answers: [train.leaves-at, next-bus-at]
  - id: how-long-bus
    by: visitor
    act: ask
    en: How long does it take by bus? | How long does the bus take? | How long is the bus ride?
    ja: バスでどのくらいかかりますか。 | バスだと何分くらいですか。
    answers: [directions.minutes-by-bus]
  - id: bus-late-question
    by: visitor
    act: ask
    en: Is the bus running late? | Is the bus delayed? | Is the bus late?
    ja: バスは遅れていますか。 | バスに遅れは出ていますか。
    answers: [bus-late, bus-soon]
  - id: bus-left-question
    by: visitor
    act: ask
    en: Has the bus already left? | Did the bus leave already? | Has the bus gone?
    ja: バスはもう出ましたか。 | バスはもう行ってしまいましたか。
    answers: [bus-just-left, basics.not-yet]
  - id: missed-bus
    by: visitor
    act: inform
    en: I missed the bus. | I missed my bus. | We've missed our bus.
    ja: バスに乗り遅れました。 | バスを逃しました。
    answers: [next-bus-at]
  - id: bus-cancelled
    by: staff
    act: inform
    en: That bus isn't running today. | That bus has no service today.
    ja: そのバスは本日運休です。 | そのバスは今日は走っていません。 | 本日そのバスは運行しておりません。 | 今日はそのバスはお休みです。
  - id: bus-just-left
    by: staff
    act: inform
    en: The bus has just left. | You just missed the bus.
    ja: バスはたった今出たところです。 | バスは今出ました。 | ちょうどバスが行ってしまいました。 | バスは出たばかりです。
- task: fare
  subtask: paying
  title: {ja: 運賃の支払い, en: Paying the fare}
  critical: true
  phrases:
  - id: bus-fare-to
    by: visitor
    act: ask
    en: How much is the bus to <place>? | What's the bus fare to <place>? | How much is a bus ticket to <place>? | What does it cost to <place> by bus? | How much is the bus fare to <place>?
    ja: <place>までバスでいくらですか。 | <place>までのバス代はいくらですか。
    answers: [flat-bus-fare, fare-by-distance, basics.just-yen]
  - id: bus-fare
    by: visitor
    act: ask
    en: How much is the bus fare? | How much is the bus? | What's the bus fare? | How much is a bus ticket?
    ja: バスの運賃はいくらですか。 | バス代はいくらですか。
    answers: [flat-bus-fare, fare-by-distance, basics.just-yen]
  - id: flat-bus-fare
    by: staff
    act: answer
    en: The fare is <yen> for any distance. | It's <yen> wherever you get off.
    ja: 運賃は一律<yen>です。 | どこまで乗っても<yen>です。 | 均一運賃で<yen>です。
  - id: flat-price
    by: staff
    act: answer
    en: It's a flat rate of <yen>. | The price is a flat <yen>.
    ja: 一律<yen>です。 | 料金は一律<yen>です。 | <yen>均一です。
  - id: fare-by-distance
    by: staff
    act: answer
    en: The fare depends on the distance. | The fare varies with how far you go.
    ja: 運賃は距離によって変わります。 | 乗った距離で運賃が変わります。 | 運賃は区間によって違います。 | 距離に応じた運賃になります。
  - id: when-to-pay
    by: visitor
    act: ask
    en: Do I pay when I get on or when I get off? | When do I pay the bus fare? | When do I pay on the bus? | Do I pay getting on or getting off?
    ja: 運賃は乗るときと降りるときのどちらで払いますか。 | バス代はいつ払いますか。
    answers: [pay-getting-on, pay-getting-off]
  - id: pay-off-question
    by: visitor
    act: ask
    en: Do I pay when I get off? | Should I pay when I get off?
    ja: 降りるときに払いますか。 | 支払いは降りるときですか。
    answers: [pay-getting-off, pay-getting-on]
  - id: pay-on-question
    by: visitor
    act: ask
    en: Do I pay when I get on? | Should I pay when I board?
    ja: 乗るときに払いますか。 | 支払いは乗るときですか。
    answers: [pay-getting-on, pay-getting-off]
  - id: suica-on-bus
    by: visitor
    act: ask
    en: Can I use Suica on the bus? | Can I use my Suica card on the bus? | Does the bus take Suica?
    ja: バスでSuicaは使えますか。 | Suicaでバスに乗れますか。
    answers: [train.ic-card-works, basics.not-possible]
  - id: pay-getting-on
    by: staff
    act: answer
    en: Please pay when you get on. | Pay as you board.
    ja: ご乗車の際にお支払いください。 | 乗るときに払ってください。 | 運賃は前払いです。 | 運賃は先払いです。
  - id: pay-getting-off
    by: staff
    act: answer
    en: Please pay when you get off. | Pay as you leave the bus.
    ja: お降りの際にお支払いください。 | 降りるときに払ってください。 | 運賃は後払いです。 | 降車時にお支払いください。
  - id: how-to-pay-bus
    by: visitor
    act: ask
    en: How do I pay on the bus? | How do I pay the bus fare? | How does paying on the bus work? | How do you pay for the bus?
    ja: バスの運賃はどうやって払いますか。 | バス代の払い方を教えてください。
    answers: [put-in-fare-box, take-numbered-ticket, tap-on-and-off]
  - id: take-numbered-ticket
    by: staff
    act: request
    en: Please take a numbered ticket when you get on. | Take a number slip as you board.
    ja: ご乗車の際に整理券をお取りください。 | 乗るときに整理券を取ってください。 | 乗車時に整理券をお取りください。 | 乗ったら整理券を取ってください。
  - id: take-slip
    by: staff
    act: request
    en: Please take a numbered ticket. | Take a number slip.
    ja: 整理券をお取りください。 | 整理券を取ってください。 | こちらの整理券をお取りください。
  - id: no-numbered-ticket
    by: visitor
    act: inform
    en: I didn't take a numbered ticket when I got on. | I forgot to take a number slip when I boarded. | I got on without taking a numbered ticket. | I didn't get a number ticket when I got on the bus.
    ja: 乗るときに整理券を取りませんでした。 | 乗るときに整理券を取り忘れました。
  - id: fare-on-screen
    by: staff
    act: inform
    en: The fare is shown on the screen at the front. | Check the display at the front for your fare.
    ja: 運賃は前方の画面に表示されます。 | 運賃は前の運賃表に出ます。 | 前のモニターで運賃をご確認ください。 | 運賃は前の画面を見てください。
  - id: put-in-fare-box
    by: staff
    act: request
    en: Please put the fare in this box. | Drop your fare in the fare box.
    ja: 運賃はこちらの運賃箱にお入れください。 | 運賃箱に入れてください。 | 運賃はこの箱に入れてください。 | お金は運賃箱にお願いします。 | 運賃は料金箱に入れてください。
  - id: tap-on-and-off
    by: staff
    act: inform
    en: Tap your IC card when you get on and when you get off. | Tap on and tap off with your IC card.
    ja: 乗るときと降りるときにICカードをタッチしてください。 | 乗車時と降車時にICカードをタッチしてください。 | ICカードは乗り降りの際にタッチしてください。 | ICカードは乗るときも降りるときもタッチが必要です。
  - id: tap-off
    by: staff
    act: request
    en: Please tap when you get off. | Tap your card as you get off.
    ja: お降りの際にタッチしてください。 | 降りるときにタッチしてください。
  - id: tap-on
    by: staff
    act: request
    en: Please tap when you get on. | Tap your card as you board.
    ja: ご乗車の際にタッチしてください。 | 乗るときにタッチしてください。
  - id: change-on-bus
    by: visitor
    act: ask
    en: Can I get change on the bus? | Can I break a bill on the bus? | Is there a change machine on the bus? | Can I change a note on the bus?
    ja: バスの中で両替できますか。 | 車内で両替はできますか。
    answers: [use-change-machine, only-thousand-notes, exact-fare, basics.yes, basics.no]
  - id: exact-fare
    by: staff
    act: inform
    en: No change is given, so please pay the exact fare. | Exact fare only, as no change is given.
    ja: お釣りは出ませんので、運賃はちょうどでお願いします。 | お釣りは出ませんので、運賃をちょうど入れてください。
  - id: no-change-given
    by: staff
    act: inform
    en: No change is given. | It doesn't give change.
    ja: お釣りは出ません。 | お釣りは出ないです。 | お釣りはお出しできません。
  - id: no-coins
    by: visitor
    act: inform
    en: I don't have any coins. | I don't have change. | I haven't got any coins.
    ja: 小銭がありません。 | 小銭を持っていません。
  - id: change-here
    by: staff
    act: request
    en: Please change your money here. | Get change here.
    ja: こちらで両替してください。 | ここで両替をお願いします。
  - id: note-not-accepted
    by: staff
    act: inform
    en: You can't use a bill of <yen>. | We can't take a note of <yen>.
    ja: <yen>札は使えません。 | <yen>札はご利用いただけません。 | <yen>札はお使いになれません。
  - id: use-change-machine
    by: staff
    act: answer
    en: Please get change from this machine first. | Use this change machine first.
    ja: 先にこちらの両替機で両替してください。 | まずこの機械で両替してください。 | 先に両替機をお使いください。 | あらかじめこちらで両替をお願いします。
  - id: only-thousand-notes
    by: staff
    act: inform
    en: The only bills we can change are 1,000-yen bills. | We can only break 1,000-yen notes.
    ja: 両替できるお札は千円札のみです。 | お札の両替は千円札だけです。 | 千円札以外のお札は両替できません。 | 紙幣は千円札しか両替できません。
  - id: where-bus-ticket
    by: visitor
    act: ask
    en: Where can I buy a bus ticket? | Where do I get bus tickets? | Where are bus tickets sold? | Where do I buy a ticket for the bus?
    ja: バスの切符はどこで買えますか。 | バスのチケット売り場はどこですか。
    answers: [ticket-before-boarding, pay-on-bus, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: airport-bus-ticket
    by: visitor
    act: ask
    en: Where can I buy a ticket for the airport bus? | Where do I get airport bus tickets? | Where can I buy a limousine bus ticket?
    ja: 空港バスの切符はどこで買えますか。 | リムジンバスのチケットはどこで買えますか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, pay-on-bus]
  - id: can-pay-on-bus
    by: visitor
    act: ask
    en: Can I pay on the bus? | Can I pay the fare on the bus?
    ja: バスの中で払えますか。 | 運賃はバスの中で払えますか。
    answers: [pay-on-bus, ticket-before-boarding]
  - id: pay-with-coins
    by: visitor
    act: ask
    en: Can I pay with coins? | Do you take coins? | Can I use coins?
    ja: 小銭で払えますか。 | 硬貨は使えますか。
    answers: [basics.possible, basics.not-possible]
  - id: have-coins
    by: staff
    act: ask
    en: Do you have any coins? | Have you got small change?
    ja: 小銭はお持ちですか。 | 小銭はありますか。
    answers: [no-coins, basics.yes]
  - id: have-slip
    by: staff
    act: ask
    en: Do you have a numbered ticket? | Have you got a number slip?
    ja: 整理券はお持ちですか。 | 整理券はありますか。
    answers: [basics.here-you-are, no-numbered-ticket]
  - id: ticket-before-boarding
    by: staff
    act: answer
    en: Please buy a ticket before you get on the bus. | Get your bus ticket before boarding.
    ja: バスにご乗車の前に乗車券をお買い求めください。 | バスに乗る前に切符を買ってください。 | バスの乗車券は事前にご購入ください。 | 先にバスのチケットを買ってください。
  - id: pay-on-bus
    by: staff
    act: answer
    en: You can pay on the bus. | Just pay on board the bus.
    ja: バスの車内でお支払いいただけます。 | バスの中で払えます。 | 運賃は車内で払えます。 | バスの車内でお支払いください。
  - id: pass-on-bus
    by: visitor
    act: ask
    en: Can I use this pass on the bus? | Is this pass valid on the bus? | Does this pass cover the bus? | Does my pass work on this bus?
    ja: このパスでバスに乗れますか。 | このパスはバスでも使えますか。
    answers: [pass-works-on-bus, pass-not-on-bus, basics.yes, basics.no]
  - id: bus-day-pass
    by: visitor
    act: request
    en: I'd like a one-day bus pass. | A bus day pass, please. | Can I buy a one-day bus pass?
    ja: バスの一日乗車券をください。 | バスの一日券をお願いします。
    answers: [train.day-pass-price]
  - id: pass-works-on-bus
    by: staff
    act: answer
    en: You can ride this bus with that pass. | Your pass is valid on this bus.
    ja: そのパスでこのバスにご乗車いただけます。 | そのパスでこのバスに乗れます。 | このバスはそのパスが使えます。 | そのパスはこのバスでも有効です。
  - id: pass-not-on-bus
    by: staff
    act: answer
    en: You can't ride this bus with that pass. | Your pass isn't valid on this bus.
    ja: そのパスではこのバスにご乗車いただけません。 | そのパスではこのバスに乗れません。 | このバスはそのパスが使えません。 | このバスはそのパスの対象外です。
- task: ride
  subtask: boarding
  title: {ja: 乗車, en: Getting on}
  phrases:
  - id: line-for-bus
    by: visitor
    act: ask
    en: Is this the line for the bus to <place>? | Is this the queue for the bus to <place>? | Do I line up here for the bus to <place>? | Do I wait here for the bus to <place>?
    ja: これは<place>行きのバスの列ですか。 | <place>行きのバスはここに並べばいいですか。
    answers: [basics.yes, basics.no, line-up-here]
  - id: bus-line
    by: visitor
    act: ask
    en: Is this the line for the bus? | Is this the queue for the bus? | Do I line up here for the bus?
    ja: これはバスの列ですか。 | バスの列はここですか。
    answers: [basics.yes, basics.no, line-up-here]
  - id: sit-anywhere
    by: visitor
    act: ask
    en: Can I sit anywhere? | Can we sit wherever we like? | Can I take any seat? | Is it open seating?
    ja: どこに座ってもいいですか。 | 席は自由ですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: departing
    by: staff
    act: inform
    en: We're leaving now. | We're departing now.
    ja: 出発します。 | 発車します。 | 発車いたします。
  - id: hold-on
    by: staff
    act: request
    en: Please hold on to the handrail. | Hold the handrail.
    ja: 手すりにおつかまりください。 | 手すりにつかまってください。 | 手すりをお持ちください。
  - id: line-up-here
    by: staff
    act: request
    en: Please line up here for the bus. | Queue here for the bus.
    ja: バスはこちらに並んでお待ちください。 | バスはここに並んでください。 | バスをお待ちの方はこちらにお並びください。 | バスの列はこちらです。
  - id: which-door
    by: visitor
    act: ask
    en: Which door do I get on at? | Do I get on at the front or the back? | Which door do I use to board? | Front door or back door to get on?
    ja: どのドアから乗ればいいですか。 | 前と後ろ、どちらから乗りますか。
    answers: [board-at-front, board-at-rear]
  - id: board-at-front
    by: staff
    act: answer
    en: Please get on at the front door. | Board at the front.
    ja: 前のドアからご乗車ください。 | 前から乗ってください。 | 前乗りです。 | 前の扉からお乗りください。 | 前のドアから乗ってください。
  - id: board-at-rear
    by: staff
    act: answer
    en: Please get on at the rear door. | Board at the back.
    ja: 後ろのドアからご乗車ください。 | 後ろから乗ってください。 | 後ろ乗りです。 | 後ろの扉からお乗りください。
  - id: bus-full
    by: staff
    act: inform
    en: This bus is full. Please wait for the next one. | The bus is full, so please take the next one.
    ja: このバスは満員です。次のバスをお待ちください。 | 満員ですので、次のバスをご利用ください。 | いっぱいなので次のバスに乗ってください。 | 満員ですので、次のバスをお待ちください。
  - id: suitcase-on-bus
    by: visitor
    act: ask
    en: Can I bring a suitcase on the bus? | Can I take my luggage on the bus? | Are suitcases allowed on the bus? | Is it okay to get on the bus with a suitcase?
    ja: バスにスーツケースを持ち込めますか。 | スーツケースを持ってバスに乗れますか。
    answers: [basics.thats-fine, luggage-in-hold, basics.not-possible, basics.yes, basics.no]
  - id: luggage-in-hold
    by: staff
    act: inform
    en: Large luggage goes in the compartment under the bus. | Big bags go in the hold under the bus.
    ja: 大きなお荷物はバスの下のトランクにお入れします。 | 大きい荷物は床下のトランクに入れます。 | 大きなお荷物はバスのトランクでお預かりします。 | 大きい荷物は下のトランクにお願いします。
  - id: will-stow
    by: staff
    act: inform
    en: I'll put your luggage in the trunk. | Your bags will go in the trunk.
    ja: お荷物はトランクにお入れします。 | 荷物はトランクに入れます。 | お荷物はトランクでお預かりします。
  - id: stroller-on-bus
    by: visitor
    act: ask
    en: Can I bring a stroller on the bus? | Can I take a pushchair on the bus? | Are strollers allowed on the bus? | Can I get on the bus with a pram?
    ja: ベビーカーと一緒にバスに乗れますか。 | バスにベビーカーを持ち込めますか。
    answers: [basics.thats-fine, basics.not-possible, basics.yes, basics.no]
  - id: move-inside
    by: staff
    act: request
    en: Please move farther into the bus. | Move down inside the bus, please.
    ja: バスの奥へお進みください。 | バスの奥へお詰めください。 | バスの奥に進んでください。
  - id: move-further-in
    by: staff
    act: request
    en: Please move farther in. | Move along inside, please.
    ja: 奥へお詰めください。 | 奥に詰めてください。 | 中ほどまでお進みください。
  - id: away-from-door
    by: staff
    act: request
    en: Please stand clear of the doors. | Move away from the door.
    ja: ドアから離れてください。 | 扉から離れてください。 | ドア付近から離れてください。
  - id: can-get-on
    by: visitor
    act: ask
    en: Can I get on? | Can we board? | Can I board now?
    ja: 乗ってもいいですか。 | もう乗れますか。
    answers: [basics.go-ahead, basics.not-yet]
  - id: seats-assigned
    by: visitor
    act: ask
    en: Are the seats assigned? | Do I have an assigned seat? | Is there assigned seating?
    ja: 座席は指定ですか。 | 席は決まっていますか。
    answers: [basics.yes, basics.no]
  - id: stay-seated
    by: staff
    act: request
    en: Please stay seated until the bus stops. | Don't stand up until the bus has stopped.
    ja: バスが止まるまで座ってお待ちください。 | バスが止まってから席をお立ちください。 | バスが止まるまで席を立たないでください。
  - id: dont-stand
    by: staff
    act: request
    en: Please don't stand up until we stop. | Stay seated until we stop.
    ja: 止まるまで立たないでください。 | 停車するまでお立ちにならないでください。 | 止まってから立ってください。 | 止まるまで座っていてください。
- task: ride
  subtask: getting-off
  title: {ja: 降車, en: Getting off}
  phrases:
  - id: which-stop
    by: visitor
    act: ask
    en: Which bus stop do I get off at for <place>? | Where do I get off the bus for <place>? | Which bus stop is closest to <place>? | What's the bus stop for <place>?
    ja: <place>へはどのバス停で降りればいいですか。 | <place>に一番近いバス停はどこですか。
    answers: [press-button, next-stop-yours, ride-to-end, will-tell-you]
  - id: where-get-off
    by: visitor
    act: ask
    en: Where should I get off? | Where do I get off? | Which stop do I get off at? | What stop should I get off at?
    ja: どこで降りればいいですか。 | どこで降りたらいいですか。
    answers: [train.get-off-at, get-off-next, ride-to-end]
  - id: where-get-off-for
    by: visitor
    act: ask
    en: Where should I get off for <place>? | Where do I get off for <place>? | Which stop is it for <place>? | Which stop do I get off at for <place>?
    ja: <place>へはどこで降りればいいですか。 | <place>に行くにはどこで降りますか。
    answers: [train.get-off-at, get-off-next, ride-to-end]
  - id: where-getting-off
    by: staff
    act: ask
    en: Where are you getting off? | Which stop are you getting off at?
    ja: どちらでお降りになりますか。 | どちらで降りますか。 | どこで降りますか。 | どちらで降りられますか。
    answers: [basics.just-place]
  - id: get-off-next
    by: staff
    act: answer
    en: Please get off at the next stop. | Get off at the next one.
    ja: 次でお降りください。 | 次で降りてください。 | 降りるのは次です。
  - id: get-off-here
    by: staff
    act: answer
    en: Please get off here. | This is where you get off.
    ja: こちらでお降りください。 | ここで降りてください。 | ここで下車してください。
  - id: do-i-get-off
    by: visitor
    act: ask
    en: Should I get off here? | Do I get off here? | Is this my stop? | Is this where I get off?
    ja: ここで降りればいいですか。 | 降りるのはここですか。
    answers: [get-off-here, get-off-next, basics.not-yet]
  - id: tell-me-when
    by: visitor
    act: request
    en: Could you tell me when we get to <place>? | Please let me know when we reach <place>. | Can you tell me when we're at <place>? | Let me know when we arrive at <place>, please.
    ja: <place>に着いたら教えていただけますか。 | <place>に着いたら教えてください。
    answers: [will-tell-you, basics.certainly]
  - id: tell-me-there
    by: visitor
    act: request
    en: Could you let me know when we get there? | Can you let me know when we get there? | Please let me know when we arrive. | Could you let me know when it's my stop? | Please tell me when to get off. | Let me know when to get off.
    ja: 着いたら教えていただけますか。 | 着いたら教えてください。
    answers: [will-tell-you]
  - id: will-tell-you
    by: staff
    act: answer
    en: I'll let you know when we get there. | I'll tell you when we arrive.
    ja: 着きましたらお知らせします。 | 着いたら教えますね。 | 着いたら声をかけます。 | 到着したらお声がけします。 | 着いたらお教えします。 | 到着しましたらお知らせします。
  - id: next-stop-yours
    by: staff
    act: answer
    en: Please get off at the next bus stop. | Your stop is next.
    ja: 次のバス停でお降りください。 | 次の停留所で降りてください。 | 降りるのは次の停留所です。 | 次のバス停で降りてください。
  - id: nth-stop
    by: staff
    act: answer
    en: It's the <ordinal> bus stop from here. | It's the <ordinal> bus stop.
    ja: ここから<ordinal>のバス停です。 | <ordinal>のバス停です。 | <ordinal>の停留所です。
  - id: ride-to-end
    by: staff
    act: answer
    en: Please stay on until the last stop. | Get off at the last stop.
    ja: 終点までご乗車ください。 | 終点で降りてください。 | 終点まで乗ってください。 | 終点でお降りください。
  - id: press-button
    by: staff
    act: inform
    en: Press the button when you want to get off. | Push the stop button to get off.
    ja: お降りの際はボタンを押してください。 | 降りるときはボタンを押してください。 | お降りの方はボタンでお知らせください。 | 降りる前に降車ボタンを押してください。
  - id: getting-off
    by: visitor
    act: inform
    en: I'm getting off here. | This is my stop. | I want to get off here. | We're getting off.
    ja: ここで降ります。 | ここで降りたいです。
  - id: let-off-next
    by: visitor
    act: request
    en: Please let me off at the next stop. | I'd like to get off at the next stop. | I'm getting off at the next stop.
    ja: 次で降ろしてください。 | 次で降りたいです。
    answers: [basics.certainly]
  - id: off-at-front
    by: staff
    act: request
    en: Please get off at the front door. | Get off at the front.
    ja: 前のドアからお降りください。 | 前から降りてください。 | お降りは前の扉からお願いします。
  - id: anyone-off
    by: staff
    act: ask
    en: Is anyone getting off? | Does anyone want to get off?
    ja: お降りの方はいらっしゃいますか。 | 降りる方はいますか。
    answers: [getting-off]
  - id: wrong-bus
    by: visitor
    act: inform
    en: I got on the wrong bus. | I took the wrong bus. | I'm on the wrong bus. | We boarded the wrong bus.
    ja: バスを乗り間違えました。 | 違うバスに乗ってしまいました。
    answers: [stop-across-street, next-stop-yours]
- task: long-distance
  subtask: booking
  title: {ja: 高速バス, en: Highway buses}
  phrases:
  - id: book-highway-bus
    by: visitor
    act: request
    en: I'd like to book a highway bus to <place>. | I want a seat on the coach to <place>. | Can I reserve the highway bus to <place>? | I'd like to book the long-distance bus to <place>.
    ja: <place>行きの高速バスを予約したいのですが。 | <place>までの高速バスの予約をお願いします。
    answers: [basics.certainly, bus-sold-out]
  - id: night-bus
    by: visitor
    act: ask
    en: Is there an overnight bus to <place>? | Is there a night bus to <place>? | Do you have an overnight coach to <place>? | Can I take a night bus to <place>?
    ja: <place>行きの夜行バスはありますか。 | <place>まで夜行バスで行けますか。
    answers: [basics.yes, basics.no, bus-sold-out, basics.there-is, basics.there-isnt]
  - id: book-night-bus
    by: visitor
    act: request
    en: I'd like to book the night bus to <place>. | I want to reserve an overnight bus to <place>. | Can I book the night bus to <place>?
    ja: <place>行きの夜行バスを予約したいのですが。 | <place>までの夜行バスの予約をお願いします。
    answers: [basics.certainly, bus-sold-out]
  - id: bus-need-booking
    by: visitor
    act: ask
    en: Do I need a reservation for the bus? | Do I have to book the bus in advance? | Does the bus need to be booked? | Should I reserve a seat on the bus?
    ja: バスは予約が必要ですか。 | バスの予約は必要ですか。
    answers: [bus-booking-needed, bus-no-booking, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: bus-booking-needed
    by: staff
    act: answer
    en: You need a reservation for this bus. | This bus must be booked in advance.
    ja: このバスは予約が必要です。 | このバスは予約制です。 | こちらのバスは事前のご予約が必要です。 | このバスは予約がないと乗れません。
  - id: bus-no-booking
    by: staff
    act: answer
    en: You don't need a reservation for this bus. | You can ride this bus without booking.
    ja: このバスは予約は必要ありません。 | このバスは予約なしで乗れます。 | こちらのバスは予約不要です。 | このバスは予約しなくても大丈夫です。
  - id: bus-sold-out
    by: staff
    act: answer
    en: That bus is fully booked. | There are no seats left on that bus.
    ja: そのバスは満席です。 | そのバスは予約でいっぱいです。 | そのバスには空席がございません。 | そちらのバスは売り切れです。
  - id: toilet-on-bus
    by: visitor
    act: ask
    en: Is there a restroom on the bus? | Does the bus have a toilet? | Is there a bathroom on the bus? | Does the coach have a loo? | Is there a toilet on the bus? | Does the bus have a restroom?
    ja: バスにトイレはありますか。 | トイレ付きのバスですか。
    answers: [basics.yes, basics.no, rest-stop, basics.there-is, basics.there-isnt]
  - id: wifi-on-bus
    by: visitor
    act: ask
    en: Is there Wi-Fi on the bus? | Does the bus have Wi-Fi?
    ja: バスにWi-Fiはありますか。 | バスの中でWi-Fiは使えますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: rest-stop
    by: staff
    act: inform
    en: We'll stop here for a break of <minutes>. | We're taking a break here for <minutes>.
    ja: ここで<minutes>休憩します。 | こちらで<minutes>の休憩を取ります。 | ここで<minutes>休憩となります。
  - id: back-on-bus-by
    by: staff
    act: request
    en: Please be back on the bus by <time>. | Return to the bus by <time>.
    ja: <time>までにバスにお戻りください。 | <time>までにバスに戻ってください。 | バスには<time>までにお戻り願います。 | <time>までにバスへ戻ってきてください。
  - id: when-be-back
    by: visitor
    act: ask
    en: What time should I be back? | When do we need to be back? | What time do I have to be back? | By what time should we come back?
    ja: 何時までに戻ればいいですか。 | 何時に戻ればいいですか。
    answers: [back-on-bus-by, be-back-by]
  - id: be-back-by
    by: staff
    act: request
    en: Please be back by <time>. | Come back by <time>.
    ja: <time>までにお戻りください。 | <time>までに戻ってきてください。 | <time>までに戻ってください。
