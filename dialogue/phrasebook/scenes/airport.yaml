# Model-written.
version: 1
scene: airport
title: {ja: 空港, en: Airport}
sections:
- task: check-in
  subtask: counter
  title: {ja: 搭乗手続き, en: Checking in}
  phrases:
  - id: where-check-in
    by: visitor
    act: ask
    en: Where do I check in for my flight? | Where is the check-in counter for my flight? | Which counter do I check in at for this flight? | Where is flight check-in?
    ja: 搭乗手続きはどこでできますか。 | この便のチェックインカウンターはどこですか。
    answers: [counter-number, use-kiosk, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, basics.just-floor]
  - id: where-do-i-check-in
    by: visitor
    act: ask
    en: Where do I check in? | Where can I check in? | Where is the check-in counter? | Where is check-in? | Where is the check-in desk?
    ja: チェックインはどこでできますか。 | チェックインカウンターはどこですか。
    answers: [counter-number, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: counter-number
    by: staff
    act: answer
    en: Please go to counter number <number>. | Go to desk <number>.
    ja: <number>番カウンターへお越しください。 | <number>番のカウンターに行ってください。 | <number>番カウンターへお進みください。
  - id: which-terminal
    by: visitor
    act: ask
    en: Which terminal does my flight leave from? | Which terminal do I need? | What terminal is this flight at? | Which terminal should I go to?
    ja: 私の便はどのターミナルから出ますか。 | どのターミナルに行けばいいですか。
    answers: [terminal-number]
  - id: terminal-number
    by: staff
    act: answer
    en: It's <terminal>. | You need <terminal>.
    ja: <terminal>です。 | <terminal>になります。 | <terminal>でございます。
  - id: get-to-terminal
    by: visitor
    act: ask
    en: How do I get to <terminal>? | Where is <terminal>? | Which way is <terminal>? | How can I reach <terminal>?
    ja: <terminal>へはどう行けばいいですか。 | <terminal>はどこですか。
    answers: [terminal-shuttle, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: terminal-shuttle
    by: staff
    act: answer
    en: Please take the free shuttle bus between terminals. | Use the free terminal shuttle.
    ja: ターミナル間の無料連絡バスをご利用ください。 | 無料のターミナル連絡バスに乗ってください。 | ターミナル間は無料シャトルバスで移動してください。 | 無料のターミナル循環バスをご利用ください。 | 無料のターミナル間連絡バスに乗ってください。
  - id: which-airline
    by: staff
    act: ask
    en: Which airline are you flying with? | What's your airline?
    ja: どちらの航空会社をご利用ですか。 | 航空会社はどちらですか。 | どこの航空会社ですか。 | ご利用の航空会社を教えてください。
  - id: domestic-or-international
    by: staff
    act: ask
    en: Is your flight domestic or international? | Domestic or international?
    ja: 国内線ですか、国際線ですか。 | 国際線ですか、国内線ですか。 | ご利用は国内線と国際線のどちらですか。 | 国内線と国際線、どちらでしょうか。
    answers: [domestic, international]
  - id: domestic
    by: visitor
    act: answer
    en: It's a domestic flight. | Domestic. | I'm flying domestic. | I'm on a domestic flight.
    ja: 国内線です。 | 国内線に乗ります。
  - id: international
    by: visitor
    act: answer
    en: It's an international flight. | International. | I'm flying international. | I'm on an international flight.
    ja: 国際線です。 | 国際線に乗ります。
  - id: check-in-for-flight
    by: visitor
    act: request
    en: I'd like to check in for my flight. | I'm checking in for my flight. | Can I check in for my flight here? | I'm here to check in for a flight.
    ja: 搭乗手続きをお願いします。 | 飛行機のチェックインをお願いします。
    answers: [passport-and-ticket, flying-where]
  - id: checked-in-online
    by: visitor
    act: inform
    en: I've already checked in online. | I checked in online. | I did online check-in.
    ja: オンラインでチェックイン済みです。 | オンラインチェックインをしました。
    answers: [any-bags]
  - id: check-in-line
    by: visitor
    act: ask
    en: Is this the line for check-in? | Is this the check-in queue? | Is this the line to check in?
    ja: これはチェックインの列ですか。 | チェックインはこの列ですか。
    answers: [basics.yes, basics.no]
  - id: final-destination
    by: staff
    act: ask
    en: What is your final destination? | Where is your final destination?
    ja: 最終目的地はどちらですか。 | 最終目的地を教えてください。
    answers: [flying-to, flying-to-country]
  - id: have-visa
    by: staff
    act: ask
    en: Do you have a visa? | Have you got a visa?
    ja: ビザはお持ちですか。 | ビザはありますか。 | ビザは取得していますか。
    answers: [basics.yes, basics.no]
  - id: seat-preference
    by: staff
    act: ask
    en: Do you have a seat preference? | Where would you like to sit on board?
    ja: お座席のご希望はございますか。 | 座席の希望はありますか。
    answers: [train.window-seat, train.aisle-seat, basics.either-is-fine]
  - id: legroom
    by: visitor
    act: request
    en: Could I have a seat with extra legroom? | I'd like more legroom. | Do you have a seat with more legroom?
    ja: 足元の広い席をお願いできますか。 | 足元が広い席はありますか。
    answers: [basics.certainly, basics.not-possible]
  - id: flying-where
    by: staff
    act: ask
    en: Where are you flying to today? | Where is your flight to today?
    ja: 本日はどちらまでご搭乗ですか。 | 本日はどちら行きの便ですか。 | 今日はどこ行きの飛行機ですか。 | 本日はどちらまでのフライトですか。 | 本日はどちらまでのご搭乗ですか。
    answers: [flying-to, basics.just-place]
  - id: flying-to
    by: visitor
    act: answer
    en: I'm flying to <place>. | My flight is to <place>. | We're flying to <place>. | I'm on the flight to <place>.
    ja: <place>行きの便に乗ります。 | <place>行きの飛行機です。
  - id: flying-to-country
    by: visitor
    act: answer
    en: I'm flying to <country>. | My flight is to <country>. | I'm on a flight to <country>.
    ja: <country>行きの便に乗ります。 | <country>行きの飛行機です。
  - id: flight-number-question
    by: staff
    act: ask
    en: What is your flight number? | Which flight are you on?
    ja: 便名を教えていただけますか。 | 何便ですか。 | 便名は何ですか。 | ご搭乗の便名をお願いします。 | 便名を教えてください。 | 便名はお分かりですか。 | フライトナンバーを教えてください。 | 何便にご搭乗ですか。
    answers: [flight-number-is, basics.dont-know]
  - id: flight-number-is
    by: visitor
    act: answer
    en: It's flight <code>. | My flight number is <code>. | Flight <code>. | I'm on flight <code>.
    ja: <code>便です。 | 便名は<code>です。
  - id: passport-and-ticket
    by: staff
    act: request
    en: May I see your passport and ticket? | Passport and ticket, please.
    ja: パスポートと航空券を拝見できますか。 | パスポートと航空券をお願いします。 | パスポートとeチケットを見せてください。 | 航空券とパスポートをご提示ください。
    answers: [basics.here-you-are]
  - id: use-kiosk
    by: staff
    act: inform
    en: Please use the self check-in machine. | Check in at the kiosk, please.
    ja: 自動チェックイン機をご利用ください。 | 自動チェックイン機で手続きしてください。 | セルフチェックイン機でお願いします。 | チェックイン機を使ってください。 | 自動チェックイン機でお手続きください。
  - id: when-counter-opens
    by: visitor
    act: ask
    en: What time does check-in for the flight open? | When does the check-in desk open for my flight? | When can I check in for my flight? | When does flight check-in start?
    ja: 搭乗手続きは何時からですか。 | この便のチェックインは何時に始まりますか。
    answers: [counter-opens, basics.just-time]
  - id: counter-opens
    by: staff
    act: answer
    en: Check-in for the flight opens at <time>. | You can check in for the flight from <time>.
    ja: 搭乗手続きは<time>からです。 | 搭乗手続きは<time>に開始します。 | <time>から搭乗手続きを承ります。 | ご搭乗手続きの開始は<time>です。
  - id: counter-closed
    by: staff
    act: inform
    en: Check-in for this flight has closed. | It's too late to check in for this flight.
    ja: この便の搭乗手続きは終了しました。 | この便の搭乗手続きは締め切りました。 | この便のチェックインはもう終わっています。 | こちらの便は受付を終了いたしました。
  - id: here-is-boarding-pass
    by: staff
    act: inform
    en: Here is your boarding pass. | This is your boarding card.
    ja: こちらが搭乗券です。 | 搭乗券をどうぞ。 | こちらがご搭乗券でございます。 | 搭乗券をお渡しします。
  - id: change-flight-seat
    by: visitor
    act: request
    en: Can I change my seat on the flight? | I'd like a different seat on the plane. | Could you move me to another seat on the flight? | Can I switch seats on this flight?
    ja: 飛行機の座席を変更できますか。 | 機内の席を変えてもらえますか。
    answers: [basics.certainly, basics.not-possible, flight-full]
  - id: name-mismatch
    by: staff
    act: inform
    en: The name on the ticket doesn't match your passport. | Your ticket and passport show different names.
    ja: 航空券のお名前がパスポートと一致しません。 | 航空券とパスポートの名前が違います。 | パスポートと航空券でお名前が異なっております。 | 航空券の氏名がパスポートと合っていません。
  - id: wheelchair-to-gate
    by: visitor
    act: request
    en: I need a wheelchair to the gate. | Can I get wheelchair assistance to the gate? | Could someone take me to the gate in a wheelchair? | I'd like a wheelchair as far as the gate.
    ja: 搭乗口まで車いすをお願いします。 | ゲートまで車いすが必要です。
    answers: [basics.certainly]
- task: check-in
  subtask: baggage
  title: {ja: 手荷物を預ける, en: Checking bags}
  phrases:
  - id: any-bags
    by: staff
    act: ask
    en: Do you have any bags to check? | Are you checking any luggage?
    ja: お預けになるお荷物はございますか。 | 預ける荷物はありますか。 | お預けのお手荷物はありますか。 | 受託手荷物はございますか。 | お預けの荷物はございますか。
    answers: [bags-to-check, carry-on-only, basics.yes, basics.no]
  - id: how-many-bags
    by: staff
    act: ask
    en: How many bags are you checking? | How many bags do you have to check?
    ja: お預けのお荷物はいくつですか。 | 預ける荷物は何個ですか。 | お荷物はいくつお預けになりますか。 | お預けのお荷物は何点ですか。 | お預けになるお荷物はおいくつですか。 | お預けの手荷物は何個ですか。
    answers: [bags-to-check, basics.just-pieces]
  - id: check-this-bag
    by: visitor
    act: request
    en: I'd like to check this bag. | I want to check in this suitcase. | Can I check this bag?
    ja: この荷物を預けたいのですが。 | この荷物を預けます。
    answers: [bag-on-scale, basics.certainly]
  - id: bags-to-check
    by: visitor
    act: answer
    en: The number of bags I'm checking is <pieces>. | I'm checking <pieces>. | I'd like to check <pieces>. | We have <pieces> to check. | I have <pieces> bags to check. | I have <pieces> bag to check. | I have <pieces> to check in.
    ja: 預ける荷物は<pieces>です。 | 預ける荷物は<pieces>あります。
  - id: just-one-bag
    by: visitor
    act: answer
    en: Just one bag. | Only one bag. | Just one suitcase.
    ja: 荷物は1つだけです。 | 荷物は一個だけです。
  - id: carry-on-only
    by: visitor
    act: answer
    en: I only have carry-on luggage. | Just a carry-on. | Hand luggage only. | I have no bags to check.
    ja: 機内持ち込みの荷物だけです。 | 預ける荷物はありません。
  - id: bag-on-scale
    by: staff
    act: request
    en: Please put your bag on the scale. | Place your luggage on the scale.
    ja: お荷物をはかりの上に載せてください。 | 荷物をはかりに載せてください。 | お荷物を計量台にお載せください。
  - id: bag-here
    by: staff
    act: request
    en: Please put your bag here. | Place your luggage here.
    ja: お荷物はこちらに置いてください。 | お荷物をこちらに載せてください。 | 荷物をここに置いてください。 | お荷物をこちらにお載せください。 | こちらにお荷物を置いてください。 | こちらに荷物を載せてください。
  - id: batteries-in-bag
    by: staff
    act: ask
    en: Are there any lithium batteries or lighters in your bag? | Does your bag contain lithium batteries or lighters?
    ja: お荷物にリチウム電池やライターは入っていますか。 | リチウム電池やライターはお荷物の中にございますか。 | 中にライターやリチウム電池はありますか。 | リチウムバッテリーやライターは入っていますか。
    answers: [basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: power-bank-question
    by: staff
    act: ask
    en: Is there a power bank inside? | Does it contain a power bank?
    ja: モバイルバッテリーは入っていますか。 | 中にモバイルバッテリーはございますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: no-power-bank-check
    by: staff
    act: ask
    en: There's no power bank inside, is there? | There isn't a power bank in it, right?
    ja: モバイルバッテリーは入っていませんか。 | モバイルバッテリーは入っていないですね。 | 中にモバイルバッテリーはございませんか。
    answers: [basics.there-is, basics.there-isnt]
  - id: dangerous-question
    by: staff
    act: ask
    en: Is there anything dangerous inside? | Does it contain any dangerous goods?
    ja: 危険物は入っていますか。 | 危険物はございますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: no-dangerous-check
    by: staff
    act: ask
    en: There's nothing dangerous inside, is there? | There are no dangerous goods in it, right?
    ja: 危険物は入っていませんか。 | 危険物はございませんか。 | 危険物は入っていないですね。
    answers: [basics.there-is, basics.there-isnt]
  - id: packed-yourself
    by: staff
    act: ask
    en: Did you pack your bags yourself? | Did you pack this bag yourself?
    ja: お荷物はご自身で詰められましたか。 | 荷造りはご自分でされましたか。 | 荷物は自分で詰めましたか。
    answers: [basics.yes, basics.no]
  - id: power-bank-in-cabin
    by: staff
    act: inform
    en: Power banks can't be checked. Please carry them on. | Portable chargers must go in your carry-on, not your checked bag.
    ja: モバイルバッテリーはお預けになれません。機内にお持ち込みください。 | モバイルバッテリーは預けられないので、機内に持ち込んでください。 | モバイルバッテリーは預けずに手荷物に入れてください。 | モバイルバッテリーは機内持ち込みのみです。
  - id: fragile-inside
    by: visitor
    act: inform
    en: There are fragile items in this bag. | This bag is fragile. | It has breakables inside. | There's something fragile in here.
    ja: この荷物には壊れ物が入っています。 | 割れ物が入っています。
  - id: can-carry-on
    by: visitor
    act: ask
    en: Can I take this on the plane with me? | Can I carry this on? | Is this okay as hand luggage? | Can I bring this into the cabin? | Can I bring this on the plane? | Can I take this as carry-on? | Is this allowed on the plane? | Can I bring this as hand luggage? | Can I take this as hand luggage? | Can I bring this as a carry-on?
    ja: これは機内に持ち込めますか。 | これは機内持ち込みできますか。
    answers: [may-carry-on, must-check, basics.yes, basics.no]
  - id: may-carry-on
    by: staff
    act: answer
    en: You can take that into the cabin. | You can carry that on.
    ja: そちらは機内にお持ち込みいただけます。 | 機内に持ち込めます。 | 機内持ち込み可能です。 | 機内に持ち込んで大丈夫です。
  - id: must-check
    by: staff
    act: answer
    en: You can't take that into the cabin. | That isn't allowed in carry-on luggage.
    ja: そちらは機内にお持ち込みいただけません。 | 機内には持ち込めません。 | 機内持ち込みはできません。 | それは機内持ち込み禁止です。
  - id: stroller-to-gate
    by: visitor
    act: ask
    en: Can I take my stroller to the gate? | Can I use the pushchair up to the gate? | Can I keep the stroller until the gate? | Can we bring our pram to the gate?
    ja: ベビーカーは搭乗口まで使えますか。 | ゲートまでベビーカーを持って行けますか。
    answers: [basics.yes, basics.no]
  - id: where-bag-drop
    by: visitor
    act: ask
    en: Where do I drop off my bags for the flight? | Where is the bag drop? | Where do I check my bags for the flight? | Which way is baggage drop-off?
    ja: 飛行機に預ける荷物はどこで出せばいいですか。 | 手荷物預けのカウンターはどこですか。
    answers: [counter-number, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: weight-limit
    by: visitor
    act: ask
    en: What is the weight limit for baggage? | How many kilos can I check? | What's the luggage weight allowance? | How heavy can my bag be?
    ja: 荷物の重量制限は何キロですか。 | 荷物は何キロまでですか。
    answers: [limit-is]
  - id: bag-allowance
    by: visitor
    act: ask
    en: How many bags can I check? | How many checked bags am I allowed? | How many suitcases can I check in?
    ja: 荷物はいくつまで預けられますか。 | 預けられる荷物は何個ですか。
    answers: [basics.just-pieces]
  - id: carry-on-limit
    by: staff
    act: inform
    en: You can take up to <pieces> into the cabin. | The carry-on limit is <pieces>.
    ja: 機内持ち込みは<pieces>までです。 | 機内に持ち込めるのは<pieces>までです。
  - id: lighter-question
    by: staff
    act: ask
    en: Do you have a lighter? | Are you carrying a lighter?
    ja: ライターはお持ちですか。 | ライターを持っていますか。
    answers: [basics.yes, basics.no]
  - id: here-is-tag
    by: staff
    act: inform
    en: Here is your baggage claim tag. | This is your baggage receipt.
    ja: こちらがお荷物の控えです。 | こちらが手荷物引換証です。 | お荷物の引換証でございます。
  - id: limit-is
    by: staff
    act: answer
    en: The weight limit is <number> kg. | You're allowed up to <number> kilos.
    ja: 重さの上限は<number>キロです。 | 重量制限は<number>キロです。 | <number>キロまでお預けいただけます。 | 重さは<number>キロまでです。
  - id: overweight
    by: staff
    act: inform
    en: Your bag is <number> kg over the limit. | Your luggage is overweight by <number> kilos.
    ja: お荷物が<number>キロ超過しています。 | 重さが<number>キロ超えています。 | <number>キロの重量超過です。 | 荷物が<number>キロオーバーです。
  - id: is-overweight
    by: staff
    act: inform
    en: It's over the weight limit. | It's overweight.
    ja: 重量を超過しています。 | 重量オーバーです。 | 重さが制限を超えています。 | 重量制限を超えております。 | 重量超過です。
  - id: repack
    by: visitor
    act: ask
    en: Can I take some things out of my bag? | May I take something out of my suitcase? | Can I move some things out of this bag?
    ja: 荷物の中身を少し出してもいいですか。 | 荷物から少し物を出してもいいですか。
    answers: [basics.go-ahead, basics.yes, basics.no]
  - id: checked-through
    by: visitor
    act: ask
    en: Will my bags go through to my final destination? | Is my luggage checked all the way through? | Are my bags checked through? | Does my luggage go straight to the final destination?
    ja: 荷物は最終目的地まで運ばれますか。 | 荷物は最終目的地まで預けたままでいいですか。
    answers: [bags-go-through, collect-and-recheck, basics.yes, basics.no]
  - id: collect-bags-question
    by: visitor
    act: ask
    en: Do I have to pick up my bags? | Do I need to collect my luggage? | Do I need to pick up my luggage?
    ja: 荷物を受け取る必要はありますか。 | 荷物は受け取らないといけませんか。
    answers: [bags-go-through, collect-and-recheck]
  - id: bags-go-through
    by: staff
    act: answer
    en: Your bags will go through to your final destination. | Your luggage is checked all the way through.
    ja: お荷物は最終目的地までお運びします。 | 荷物は最終目的地でお受け取りください。 | お荷物は最終目的地までスルーです。 | 荷物はそのまま最終目的地まで行きます。 | お荷物は最終目的地まで行きます。 | お荷物は最終目的地までお預かりします。
  - id: collect-and-recheck
    by: staff
    act: answer
    en: Please collect your bags at <place> and check them in again. | You need to pick up and recheck your luggage at <place>.
    ja: <place>でお荷物を受け取り、もう一度お預けください。 | <place>で荷物を預け直してください。 | <place>で一度荷物を受け取って、再度預けてください。 | <place>でお荷物の預け直しが必要です。
- task: check-in
  subtask: fees
  title: {ja: 追加料金, en: Extra charges}
  critical: true
  phrases:
  - id: extra-bag-cost
    by: visitor
    act: ask
    en: How much is it to check an extra bag? | How much is an additional bag? | What's the fee for one more checked bag? | What does an extra suitcase cost?
    ja: 荷物をもう1つ預けるといくらですか。 | 追加の預け荷物はいくらですか。
    answers: [excess-fee, basics.just-yen, basics.its-free]
  - id: excess-cost
    by: visitor
    act: ask
    en: How much is the excess baggage fee? | How much is the overweight fee? | What's the excess baggage charge?
    ja: 超過手荷物料金はいくらですか。 | 荷物の超過料金はいくらですか。
    answers: [excess-fee]
  - id: excess-fee
    by: staff
    act: answer
    en: The excess baggage fee is <yen>. | There's an excess baggage charge of <yen>.
    ja: 超過手荷物料金は<yen>です。 | お荷物の超過料金として<yen>いただきます。 | 手荷物の追加料金は<yen>になります。 | 手荷物の超過料金が<yen>かかります。
  - id: flight-change-fee
    by: staff
    act: inform
    en: It costs <yen> to change your flight. | The flight change fee is <yen>.
    ja: 便の変更には<yen>かかります。 | 便の変更手数料は<yen>です。 | フライトの変更料は<yen>になります。 | 便を変更される場合は<yen>いただきます。
  - id: excess-applies
    by: staff
    act: inform
    en: There is an excess charge. | You'll have to pay an excess fee.
    ja: 超過料金がかかります。 | 超過料金が発生します。 | 超過料金をいただきます。
- task: departure
  subtask: security
  title: {ja: 保安検査, en: Security}
  phrases:
  - id: show-boarding-pass
    by: staff
    act: request
    en: May I see your boarding pass? | Boarding pass, please.
    ja: 搭乗券を拝見できますか。 | 搭乗券を見せてください。 | 搭乗券をお願いします。 | ご搭乗券をご提示ください。 | 搭乗券を拝見します。 | 搭乗券を確認します。
    answers: [basics.here-you-are]
  - id: laptop-out
    by: staff
    act: request
    en: Please take your laptop out of your bag. | Remove your computer from your bag.
    ja: パソコンをかばんから出してください。 | パソコンは出してください。 | ノートパソコンはバッグからお出しください。 | パソコンを取り出してください。 | パソコンをバッグから出してください。
  - id: laptop-question
    by: visitor
    act: ask
    en: Do I need to take out my laptop? | Should I take my laptop out? | Do I have to remove my laptop?
    ja: パソコンは出す必要がありますか。 | パソコンは出したほうがいいですか。
    answers: [laptop-out, basics.not-needed]
  - id: go-to-security
    by: staff
    act: request
    en: Please go on to the security checkpoint. | Proceed to security.
    ja: 保安検査場へお進みください。 | 保安検査場に行ってください。
  - id: no-drinks
    by: staff
    act: inform
    en: You can't bring drinks in. | Drinks aren't allowed through.
    ja: お飲み物はお持ち込みいただけません。 | 飲み物は持ち込めません。 | 飲み物の持ち込みはできません。
  - id: dispose-question
    by: staff
    act: ask
    en: May we dispose of it? | Is it all right if we throw it away?
    ja: こちらで処分してもよろしいですか。 | 廃棄してもよろしいですか。 | 捨ててもいいですか。
    answers: [throw-it-away, basics.no]
  - id: remove-item
    by: staff
    act: request
    en: Please take off your <belonging>. | Remove your <belonging>, please.
    ja: <belonging>を外してください。 | <belonging>をお外しください。
  - id: mask-off
    by: staff
    act: request
    en: Please take off your mask. | Remove your mask, please.
    ja: マスクを外してください。 | マスクをお外しください。
  - id: empty-pockets
    by: staff
    act: request
    en: Please put everything from your pockets in the tray. | Empty your pockets into the tray.
    ja: ポケットの中の物をすべてトレーに入れてください。 | ポケットの中身はトレーにお願いします。 | ポケットの物をかごに出してください。 | ポケットの中の物はトレーにお出しください。
  - id: jacket-and-shoes
    by: staff
    act: request
    en: Please take off your jacket and shoes. | Remove your coat and shoes.
    ja: 上着と靴をお脱ぎください。 | 上着と靴を脱いでください。 | 靴と上着は脱いでください。 | コートと靴を脱いでいただけますか。
  - id: jacket-off
    by: staff
    act: request
    en: Please take off your jacket. | Remove your jacket, please.
    ja: 上着をお脱ぎください。 | 上着を脱いでください。 | ジャケットを脱いでいただけますか。
  - id: shoes-off
    by: staff
    act: request
    en: Please take off your shoes. | Could you remove your shoes?
    ja: 靴を脱いでいただけますか。 | 靴を脱いでもらえますか。 | お靴をお脱ぎいただけますか。
  - id: belt-off
    by: staff
    act: request
    en: Please take off your belt. | Remove your belt, please.
    ja: ベルトをお外しください。 | ベルトを外してください。 | ベルトを取ってください。
  - id: hat-off
    by: staff
    act: request
    en: Please take off your hat. | Remove your hat, please.
    ja: 帽子をお取りください。 | 帽子を取ってください。 | 帽子を脱いでください。
  - id: pockets-out
    by: staff
    act: request
    en: Please empty your pockets. | Take everything out of your pockets.
    ja: ポケットの中の物をお出しください。 | ポケットの中のものを出してください。 | ポケットを空にしてください。 | ポケットの中身を全部出してください。
  - id: in-tray
    by: staff
    act: request
    en: Please put it in the tray. | Place it in the tray.
    ja: トレーにお入れください。 | トレーに入れてください。 | こちらのトレーに入れてください。
  - id: any-liquids
    by: staff
    act: ask
    en: Do you have any liquids? | Are you carrying any liquids?
    ja: 液体物はお持ちですか。 | 液体は入っていますか。 | 液体物はございますか。
    answers: [basics.yes, basics.no]
  - id: arms-out
    by: staff
    act: request
    en: Please hold your arms out. | Spread your arms, please.
    ja: 両腕を広げてください。 | 両手を広げてください。 | 腕を横に広げてください。
  - id: open-your-bag
    by: staff
    act: request
    en: Please open your bag. | Could you open your bag?
    ja: かばんを開けてください。 | バッグを開けていただけますか。 | お荷物を開けてください。
  - id: liquids-limit
    by: staff
    act: inform
    en: Liquids must be in containers of 100 ml or less. | Liquid containers can be no larger than 100 milliliters.
    ja: 液体は100ミリリットル以下の容器に入っている必要があります。 | 液体物は100ミリリットル以下の容器に限ります。 | 液体は100ミリ以下の容器のみです。 | 100ミリリットルを超える容器の液体は持ち込めません。
  - id: open-bag
    by: staff
    act: ask
    en: May I open your bag and check inside? | Can I look inside your bag?
    ja: かばんを開けて中を確認してもよろしいですか。 | お荷物の中を拝見してもよろしいですか。 | バッグを開けてもいいですか。 | かばんの中を確認させてください。 | かばんを開けてもよろしいですか。 | お荷物を開けてもよろしいですか。 | バッグの中を見てもいいですか。
    answers: [basics.go-ahead]
  - id: body-check
    by: staff
    act: ask
    en: May I do a pat-down check? | Is it okay if I pat you down?
    ja: ボディーチェックをしてもよろしいですか。 | お体に触れて検査してもよろしいですか。 | ボディーチェックをさせてください。 | 接触検査を行ってもよろしいでしょうか。
    answers: [basics.go-ahead]
  - id: have-pacemaker
    by: visitor
    act: inform
    en: I have a pacemaker, so I can't go through the metal detector. | I can't use the metal detector because of my pacemaker. | I've got a pacemaker and can't walk through the metal detector. | Because of my pacemaker, I have to avoid the metal detector.
    ja: ペースメーカーを入れているので、金属探知機は通れません。 | ペースメーカーがあるため、金属探知機を通れないんです。
  - id: go-through-again
    by: staff
    act: request
    en: Please walk through again. | Go through one more time.
    ja: もう一度お通りください。 | もう一度通ってください。 | もう一回ゲートをくぐってください。 | 再度お通りいただけますか。 | もう一度通っていただけますか。
  - id: throw-it-away
    by: visitor
    act: request
    en: Please throw it away. | You can throw it out. | Just bin it. | Go ahead and dispose of it.
    ja: それは処分してください。 | 捨ててください。
    answers: [basics.certainly]
- task: departure
  subtask: boarding
  title: {ja: 搭乗, en: Boarding}
  phrases:
  - id: which-gate
    by: visitor
    act: ask
    en: Which gate is it? | Which gate does my flight leave from? | What's my gate? | Which gate do I board at? | What is the gate number? | Which gate is my flight? | What gate does my flight leave from? | What gate is it? | Which gate should I go to?
    ja: 何番ゲートですか。 | 搭乗口は何番ですか。
    answers: [board-at-gate, gate-changed]
  - id: board-at-gate
    by: staff
    act: answer
    en: Boarding is at <gate>. | Your flight leaves from <gate>.
    ja: ご搭乗は<gate>です。 | 搭乗口は<gate>です。 | <gate>からのご搭乗です。 | <gate>から出発します。
  - id: where-is-gate
    by: visitor
    act: ask
    en: Where is <gate>? | How do I get to <gate>? | Which way is <gate>? | I'm looking for <gate>.
    ja: <gate>はどこですか。 | <gate>へはどう行けばいいですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: gate-changed
    by: staff
    act: inform
    en: Your gate has changed to <gate>. | The flight now leaves from <gate>.
    ja: 搭乗口が<gate>に変更になりました。 | <gate>に変わりました。 | 搭乗口は<gate>に変更です。 | ご搭乗は<gate>に変更されました。
  - id: gate-change-question
    by: visitor
    act: ask
    en: Has the gate changed? | Did the gate change? | Is there a gate change?
    ja: 搭乗口は変更になりましたか。 | ゲートは変わりましたか。
    answers: [gate-changed, basics.no]
  - id: boarding-time
    by: visitor
    act: ask
    en: What time does boarding start? | When is boarding? | What's the boarding time?
    ja: 搭乗は何時に始まりますか。 | 搭乗開始は何時ですか。
    answers: [boarding-starts, basics.just-time]
  - id: boarding-starts
    by: staff
    act: answer
    en: Boarding starts at <time>. | We begin boarding at <time>.
    ja: 搭乗開始は<time>です。 | ご搭乗は<time>からです。 | <time>に搭乗を開始します。 | <time>から機内へご案内します。 | 搭乗時刻は<time>です。 | 搭乗時間は<time>です。 | 搭乗開始時刻は<time>です。
  - id: be-at-gate
    by: staff
    act: request
    en: Please be at the gate by <time>. | Get to the gate by <time>.
    ja: <time>までに搭乗口へお越しください。 | <time>までにゲートに来てください。 | 搭乗口には<time>までにお願いします。 | <time>までに搭乗ゲートへお進みください。
  - id: gate-minutes-before
    by: staff
    act: request
    en: Please be at the gate at least <minutes> beforehand. | Come to the gate no later than <minutes> before.
    ja: <minutes>前までに搭乗口へお越しください。 | <minutes>前までにゲートに来てください。 | 搭乗口には<minutes>前までにお越しください。
  - id: gate-before-departure
    by: staff
    act: request
    en: Please be at the gate at least <minutes> before departure. | Come to the gate no later than <minutes> before departure.
    ja: 出発の<minutes>前までに搭乗口へお越しください。 | 出発<minutes>前までにゲートに来てください。 | ご出発の<minutes>前までに搭乗口にお越しください。
  - id: now-boarding
    by: staff
    act: inform
    en: The flight is boarding now. | Boarding has started.
    ja: ただいまご搭乗中です。 | 搭乗が始まっています。 | ただいま機内へご案内しております。 | もう搭乗を開始しています。
  - id: boarding-question
    by: visitor
    act: ask
    en: Has boarding started? | Is the flight boarding? | Are you boarding yet?
    ja: 搭乗は始まっていますか。 | もう搭乗できますか。
    answers: [now-boarding, boarding-soon]
  - id: boarding-soon
    by: staff
    act: inform
    en: Boarding will begin shortly. | We'll start boarding soon.
    ja: まもなく搭乗を開始します。 | まもなくご搭乗のご案内をいたします。 | もうすぐ搭乗が始まります。
  - id: how-far-gate
    by: visitor
    act: ask
    en: How far is the gate? | How far is it to the gate?
    ja: 搭乗口まではどのくらいの距離ですか。 | 搭乗口までの距離はどのくらいですか。
    answers: [directions.minutes-on-foot]
  - id: flight-leaving-soon
    by: visitor
    act: request
    en: My flight leaves soon. May I go first? | Can I go ahead? My flight is about to leave. | My plane is leaving soon, can I skip the line? | Could I go first, as my flight is leaving soon?
    ja: もうすぐ飛行機が出るので、先に通していただけますか。 | 出発が迫っているので、先に行ってもいいですか。
    answers: [basics.go-ahead, basics.not-possible]
- task: departure
  subtask: disruption
  title: {ja: 遅延と欠航, en: Delays and cancellations}
  phrases:
  - id: flight-on-time
    by: visitor
    act: ask
    en: Is my flight on time? | Is the flight on schedule? | Will the plane leave on time? | Is the flight leaving as scheduled?
    ja: 私の便は定刻どおりですか。 | 飛行機は予定どおり出ますか。
    answers: [flight-as-scheduled, flight-delayed, flight-cancelled, basics.yes, basics.no]
  - id: flight-delayed-question
    by: visitor
    act: ask
    en: Is my flight delayed? | Is the flight late? | Has my flight been delayed? | Is the plane delayed?
    ja: 私の便は遅れていますか。 | 飛行機は遅れていますか。
    answers: [flight-delayed, flight-as-scheduled, departure-delayed]
  - id: departure-delayed
    by: staff
    act: inform
    en: The departure is delayed. | Departure has been delayed.
    ja: 出発が遅れております。 | 出発に遅れが出ています。 | 出発が遅延しています。
  - id: flight-as-scheduled
    by: staff
    act: answer
    en: The flight is on time. | Your flight is on schedule.
    ja: その便は定刻どおりです。 | 飛行機は予定どおりです。 | 定刻で運航しております。 | フライトに遅れはありません。
  - id: flight-delayed
    by: staff
    act: answer
    en: The flight is delayed until <time>. | The flight will now leave late, at <time>.
    ja: その便は出発が<time>に遅れます。 | 飛行機が遅れて<time>の出発になります。 | 遅延のため、フライトは<time>発となります。 | 便の出発は<time>まで遅れます。
  - id: flight-cancelled
    by: staff
    act: answer
    en: The flight has been canceled. | Your flight is cancelled.
    ja: その便は欠航になりました。 | フライトはキャンセルになりました。 | ご予約の便は欠航となりました。 | その便は欠航です。 | この便は欠航になりました。 | こちらの便は欠航となりました。
  - id: service-cancelled
    by: staff
    act: inform
    en: The service has been canceled. | That service is canceled.
    ja: 欠航になりました。 | 欠航です。 | 欠航が決まりました。
  - id: my-flight-cancelled
    by: visitor
    act: inform
    en: My flight was canceled. | Our flight got cancelled. | They canceled my flight. | My flight has been called off.
    ja: 私の便が欠航になりました。 | 乗る予定の飛行機が欠航しました。
    answers: [rebook-next]
  - id: missed-flight
    by: visitor
    act: inform
    en: I missed my flight. | We missed our flight. | I missed my plane. | I didn't make my flight.
    ja: 飛行機に乗り遅れました。 | フライトに間に合いませんでした。
    answers: [rebook-next]
  - id: missed-connection
    by: visitor
    act: inform
    en: I missed my connecting flight. | We didn't make our connecting flight. | I didn't make my onward flight.
    ja: 乗り継ぎ便に乗り遅れました。 | 乗り継ぎの飛行機に間に合いませんでした。
    answers: [rebook-next]
  - id: change-flight
    by: visitor
    act: request
    en: I'd like to change my flight. | Can I change my flight? | Can you put me on another flight? | I need to rebook my flight.
    ja: 便を変更したいのですが。 | 別の便に変えてもらえますか。
    answers: [basics.certainly, basics.not-possible, flight-change-fee, flight-full]
  - id: next-flight
    by: visitor
    act: ask
    en: What time is the next flight to <place>? | When is the next flight to <place>? | When does the next plane to <place> leave? | When's the next flight for <place>?
    ja: <place>行きの次の便は何時ですか。 | 次の<place>行きの飛行機はいつですか。
    answers: [next-flight-at, basics.just-time]
  - id: when-next-flight
    by: visitor
    act: ask
    en: What time is the next flight? | When is the next flight? | When does the next plane leave?
    ja: 次の便は何時ですか。 | 次の飛行機は何時ですか。
    answers: [next-flight-at]
  - id: why-delayed
    by: visitor
    act: ask
    en: Why is the flight delayed? | What's the reason for the flight delay? | Why is the plane late?
    ja: なぜ便が遅れているのですか。 | 飛行機が遅れている理由は何ですか。
    answers: [train.due-to-weather]
  - id: miss-connection
    by: visitor
    act: inform
    en: I'm going to miss my connection. | I won't make my connecting flight. | I'll miss my connecting flight.
    ja: 乗り継ぎに間に合いそうにありません。 | 乗り継ぎ便に間に合いません。
    answers: [rebook-next]
  - id: next-flight-at
    by: staff
    act: answer
    en: The next flight leaves at <time>. | The next flight is at <time>.
    ja: 次の便は<time>発です。 | 次の飛行機は<time>です。 | 次のフライトは<time>に出発します。 | 次の便は<time>でございます。
  - id: rebook-next
    by: staff
    act: offer
    en: We'll put you on the next flight. | We'll rebook you on the next flight.
    ja: 次の便にお振り替えいたします。 | 次の便に振り替えます。 | 次のフライトに変更いたします。 | 次の便をお取りします。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: flight-full
    by: staff
    act: inform
    en: That flight is full. | There are no seats left on that flight.
    ja: そのフライトは満席です。 | その飛行機は満席です。 | そのフライトには空席がございません。 | その便は満席でございます。
  - id: hotel-provided
    by: visitor
    act: ask
    en: Will the airline provide a hotel? | Will the airline put us up in a hotel? | Does the airline arrange accommodation? | Do I get a hotel room from the airline?
    ja: 航空会社がホテルを用意してくれますか。 | 航空会社にホテルを手配してもらえますか。
    answers: [basics.yes, basics.no]
  - id: where-connections
    by: visitor
    act: ask
    en: Where do I go for my connecting flight? | Where is the transfer desk? | Which way for connecting flights? | Where do I go for flight transfers?
    ja: 乗り継ぎ便へはどこに行けばいいですか。 | 乗り継ぎカウンターはどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, counter-number]
  - id: have-connection
    by: visitor
    act: inform
    en: I have a connecting flight. | I have a flight connection. | I need to catch a connecting flight.
    ja: 乗り継ぎ便があります。 | 飛行機の乗り継ぎがあります。
- task: arrival
  subtask: immigration
  title: {ja: 入国審査, en: Immigration}
  phrases:
  - id: purpose-of-visit
    by: staff
    act: ask
    en: What is the purpose of your visit to Japan? | Why are you visiting Japan?
    ja: 入国の目的は何ですか。 | 渡航の目的は何ですか。 | 来日の目的を教えてください。 | 滞在の目的は何ですか。 | 日本に来た目的は何ですか。
    answers: [for-sightseeing, basics.on-business, visiting-family, in-transit]
  - id: sightseeing-question
    by: staff
    act: ask
    en: Are you here for sightseeing? | Are you here as a tourist?
    ja: 観光ですか。 | 観光でいらっしゃいましたか。 | 観光目的ですか。
    answers: [for-sightseeing, basics.on-business]
  - id: for-sightseeing
    by: visitor
    act: answer
    en: I'm here for sightseeing. | Sightseeing. | Tourism. | I'm here as a tourist. | For sightseeing.
    ja: 観光で来ました。 | 観光です。
  - id: visiting-family
    by: visitor
    act: answer
    en: I'm visiting family. | I'm here to see relatives. | To visit my family. | I came to see my family.
    ja: 家族に会いに来ました。 | 親族訪問です。
  - id: in-transit
    by: visitor
    act: answer
    en: I'm just in transit. | I'm only changing planes. | It's just a layover. | I'm only here for a connecting flight. | I'm in transit.
    ja: 乗り継ぎだけです。 | トランジットです。
  - id: length-of-stay
    by: staff
    act: ask
    en: How many days will you be in Japan? | How many days are you staying in Japan?
    ja: 日本には何日間滞在しますか。 | 日本には何日いますか。 | 日本でのご滞在は何日間ですか。 | 日本には何日いる予定ですか。 | 日本での滞在日数は何日ですか。
    answers: [basics.here-for-days, basics.just-days]
  - id: how-many-days-stay
    by: staff
    act: ask
    en: How many days will you be staying? | How many days are you staying?
    ja: 何日間滞在しますか。 | 滞在は何日間ですか。 | 滞在日数は何日ですか。 | 何日滞在する予定ですか。
    answers: [basics.just-days, basics.here-for-days]
  - id: where-staying
    by: staff
    act: ask
    en: Where are you staying? | Where will you be staying?
    ja: どちらにお泊まりですか。 | どこに泊まりますか。 | 滞在先はどこですか。 | 宿泊先はどちらですか。 | どこに泊まっていますか。 | 宿泊先を教えてください。
    answers: [staying-at-this-hotel, staying-with-friend]
  - id: address-in-japan
    by: staff
    act: ask
    en: Where will you be staying in Japan? | What's your accommodation in Japan?
    ja: 日本での滞在先はどこですか。 | 日本ではどこに泊まりますか。 | 日本での宿泊先を教えてください。 | 日本でのご滞在先はどちらですか。
    answers: [staying-at-this-hotel, staying-with-friend]
  - id: staying-at-this-hotel
    by: visitor
    act: answer
    en: I'm staying at the hotel shown here. | This is the hotel where I'm staying. | Here's the hotel I'll be staying at. | This is my hotel.
    ja: ここに書いてあるホテルに泊まります。 | 滞在先はこのホテルです。
  - id: staying-with-friend
    by: visitor
    act: answer
    en: I'm staying at a friend's house. | I'm staying at my friend's place. | We're staying at a friend's house.
    ja: 友人の家に泊まります。 | 友達の家に泊まります。
  - id: return-flight
    by: staff
    act: ask
    en: Do you have a return flight ticket? | Do you have a ticket for your flight home?
    ja: 帰りの航空券はお持ちですか。 | 帰りの航空券はありますか。 | 帰国便のチケットは持っていますか。 | 復路の航空券はございますか。
    answers: [basics.yes, basics.no, basics.here-you-are]
  - id: fill-in-card
    by: staff
    act: request
    en: Please fill out this arrival card. | Fill in the landing card, please.
    ja: こちらの入国カードにご記入ください。 | 入国カードを書いてください。 | 入国記録カードに記入してください。 | 入国カードの記入をお願いします。
  - id: fingerprints
    by: staff
    act: request
    en: Please place both index fingers here. | Put your two index fingers here.
    ja: 両手の人差し指をこちらに置いてください。 | 人差し指を両方ここに載せてください。 | 左右の人差し指を置いてください。 | 両方の人差し指をここにお願いします。
  - id: index-finger
    by: staff
    act: request
    en: Please place your index finger here. | Put your index finger on here.
    ja: 人差し指をこちらに置いてください。 | 人差し指を置いてください。 | 人差し指をここに載せてください。
  - id: look-at-camera
    by: staff
    act: request
    en: Please look at the camera. | Face the camera, please.
    ja: カメラを見てください。 | カメラのほうを向いてください。 | カメラをご覧ください。 | 顔をカメラに向けてください。
  - id: which-line-foreign
    by: visitor
    act: ask
    en: Which line is for foreign passports? | Where do foreign visitors line up? | Which queue is for foreigners? | Where's the line for non-Japanese passports?
    ja: 外国人用の列はどれですか。 | 外国のパスポートはどこに並べばいいですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
- task: arrival
  subtask: baggage-claim
  title: {ja: 手荷物の受け取り, en: Baggage claim}
  phrases:
  - id: which-carousel
    by: visitor
    act: ask
    en: Where do I pick up my checked bags? | Which carousel is my luggage on? | Which belt are the bags coming out on? | Where do I collect my luggage from the flight?
    ja: 預けた荷物はどこで受け取れますか。 | 荷物はどのターンテーブルですか。
    answers: [carousel-number, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: where-pick-up-bags
    by: visitor
    act: ask
    en: Where do I pick up my luggage? | Where can I collect my bags? | Where do I get my luggage? | Where can I pick up my suitcase?
    ja: 荷物はどこで受け取れますか。 | 荷物の受け取りはどこですか。
    answers: [carousel-number, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-baggage-claim
    by: visitor
    act: ask
    en: Where is baggage claim? | Where is the baggage claim area? | Which way is baggage reclaim?
    ja: 手荷物受取所はどこですか。 | 手荷物受取所はどちらですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: carousel-number
    by: staff
    act: answer
    en: Your bags will come out on carousel <number>. | It's baggage belt <number>.
    ja: お荷物は<number>番のターンテーブルから出てきます。 | <number>番のターンテーブルです。 | お荷物は<number>番レーンです。 | <number>番のベルトでお受け取りください。
  - id: bag-didnt-arrive
    by: visitor
    act: complain
    en: My checked bag hasn't come out. | My suitcase isn't on the carousel. | The airline lost my bag. | My luggage hasn't come out. | My suitcase didn't come out. | My bag hasn't come out. | My luggage never came out.
    ja: 預けた荷物が出てきません。 | スーツケースが出てこないんです。
    answers: [show-claim-tag]
  - id: luggage-not-arrived
    by: visitor
    act: complain
    en: My luggage hasn't arrived. | My luggage didn't arrive. | My suitcase didn't arrive. | My bag didn't arrive. | My bag didn't show up.
    ja: 荷物が届いていません。 | 荷物が届きません。
    answers: [show-claim-tag, basics.let-me-check]
  - id: bag-damaged
    by: visitor
    act: complain
    en: My suitcase is damaged. | My suitcase is broken. | My suitcase has been damaged.
    ja: スーツケースが破損しています。 | スーツケースが壊れています。
    answers: [show-claim-tag]
  - id: show-claim-tag
    by: staff
    act: request
    en: May I see your baggage claim tag? | Please show me your luggage receipt.
    ja: 手荷物引換証を拝見できますか。 | 荷物の引換証を見せてください。 | クレームタグをお見せください。 | お荷物の半券をお願いします。
    answers: [basics.here-you-are]
  - id: have-claim-tag
    by: staff
    act: ask
    en: Do you have your baggage claim tag? | Have you got your baggage tag?
    ja: 手荷物引換証はお持ちですか。 | 荷物の引換証はお持ちですか。 | クレームタグはありますか。 | 荷物の半券は持っていますか。
    answers: [basics.here-you-are, basics.no]
  - id: bag-on-next-flight
    by: staff
    act: inform
    en: Your bag will arrive on the next flight. | Your luggage is coming on the next flight.
    ja: お荷物は次の便で到着します。 | 荷物は次の便で届きます。 | お荷物は次の便に載っています。 | 次のフライトでお荷物が参ります。
  - id: deliver-bag
    by: visitor
    act: request
    en: Could you deliver my bag to my hotel when it arrives? | Please send my luggage to my hotel when it gets here. | Can you bring my suitcase to the hotel once it arrives? | When my bag arrives, can it be delivered to my hotel?
    ja: 荷物が着いたらホテルに届けていただけますか。 | 荷物が届いたらホテルに送ってください。
    answers: [basics.certainly, basics.not-possible, will-deliver-bag]
  - id: will-deliver-bag
    by: staff
    act: answer
    en: We'll deliver your bag to where you're staying. | We'll send your luggage to your accommodation.
    ja: お荷物はご滞在先までお届けします。 | 荷物は滞在先に送ります。 | ご宿泊先へお荷物を配送いたします。 | お荷物は宿泊先までお持ちします。
  - id: deliver-when-found
    by: staff
    act: inform
    en: We'll deliver it to your hotel as soon as it's found. | We'll send it to your hotel once we find it.
    ja: 見つかり次第ホテルにお届けします。 | 見つかりましたらホテルにお送りします。 | 見つかったらホテルに届けます。
- task: arrival
  subtask: customs
  title: {ja: 税関, en: Customs}
  phrases:
  - id: anything-to-declare
    by: staff
    act: ask
    en: Do you have anything to declare? | Anything to declare?
    ja: 申告するものはありますか。 | 申告が必要なものはお持ちですか。 | 何か申告するものはございますか。 | 申告品はありますか。
    answers: [nothing-to-declare, something-to-declare, basics.yes, basics.no]
  - id: nothing-to-declare
    by: visitor
    act: answer
    en: I have nothing to declare. | Nothing to declare. | I don't have anything to declare. | We have nothing to declare.
    ja: 申告するものはありません。 | 申告は特にありません。
  - id: something-to-declare
    by: visitor
    act: answer
    en: I have something to declare. | I need to declare this. | I'd like to make a declaration. | I have goods to declare.
    ja: 申告するものがあります。 | これを申告したいです。
  - id: customs-form
    by: staff
    act: request
    en: May I have your customs declaration? | Your customs form, please.
    ja: 税関申告書をお願いします。 | 税関申告書を出してください。 | 税関の申告書をご提出ください。 | 携帯品申告書を見せてください。
    answers: [basics.here-you-are]
  - id: meat-or-plants
    by: staff
    act: ask
    en: Are you carrying any meat, fruit or plants? | Do you have any meat, fruit or plants with you?
    ja: 肉製品、果物、植物はお持ちですか。 | 肉や果物、植物は持っていますか。 | お肉や果物、植物などはありますか。 | 果物や肉製品、植物をお持ちでしょうか。
    answers: [basics.yes, basics.no]
  - id: alcohol-tobacco
    by: staff
    act: ask
    en: Are you carrying any alcohol or tobacco? | Do you have any alcohol or cigarettes with you?
    ja: お酒やたばこはお持ちですか。 | お酒やたばこは持っていますか。
    answers: [basics.yes, basics.no]
  - id: carrying-for-others
    by: staff
    act: ask
    en: Are you carrying anything for someone else? | Did anyone give you anything to carry?
    ja: 他の人から預かったものはありますか。 | 他人から預かったものはありますか。 | 誰かから荷物を預かっていますか。
    answers: [basics.yes, basics.no]
  - id: meat-or-fruit
    by: staff
    act: ask
    en: Are you carrying any meat or fruit? | Do you have any meat or fruit with you?
    ja: 肉製品や果物はお持ちですか。 | 肉製品や果物は持っていますか。 | 肉や果物は持っていますか。
    answers: [basics.yes, basics.no]
  - id: not-allowed-in
    by: staff
    act: inform
    en: You can't bring this into Japan. | This isn't allowed into Japan.
    ja: こちらは日本に持ち込めません。 | これは日本への持ち込みが禁止されています。 | 日本国内にはお持ち込みいただけません。 | これは国内に持ち込みできません。
  - id: what-is-in-bag
    by: staff
    act: ask
    en: What is in this bag? | What do you have in this bag?
    ja: このお荷物の中身は何ですか。 | このかばんには何が入っていますか。 | この荷物は何が入っていますか。 | こちらのバッグの中身を教えてください。
    answers: [personal-items, they-are-gifts]
  - id: personal-items
    by: visitor
    act: answer
    en: They're my personal belongings. | Just personal items. | It's my own personal stuff. | Only my personal things.
    ja: 身の回りの品です。 | 私物です。
  - id: they-are-gifts
    by: visitor
    act: answer
    en: They're gifts. | These are presents. | Just some gifts. | They're presents I brought. | They're gifts for people.
    ja: これらはお土産です。 | 中身はお土産です。
- task: arrival
  subtask: duty
  title: {ja: 関税, en: Customs duty}
  critical: true
  phrases:
  - id: need-to-pay-duty
    by: visitor
    act: ask
    en: Do I have to pay duty on this? | Is there customs duty on this? | Do I owe any duty? | Will I be charged duty?
    ja: これには関税がかかりますか。 | 関税を払う必要がありますか。
    answers: [duty-is, within-allowance, basics.yes, basics.no]
  - id: duty-is
    by: staff
    act: answer
    en: The customs duty is <yen>. | You need to pay <yen> in duty.
    ja: 関税は<yen>です。 | 関税が<yen>かかります。 | 関税として<yen>お支払いください。 | 関税額は<yen>になります。
  - id: within-allowance
    by: staff
    act: answer
    en: It's within the duty-free allowance. | That's under the duty-free limit.
    ja: 免税の範囲内です。 | 免税範囲に収まっています。 | 免税枠の中です。 | 免税の範囲を超えていません。
- task: arrival
  subtask: onward
  title: {ja: 市内へ, en: Into the city}
  phrases:
  - id: get-to-city
    by: visitor
    act: ask
    en: How do I get to the city center from the airport? | How do I get downtown from the airport? | How can I get into town from the airport? | What's the way into the city from the airport?
    ja: 空港から市内へはどう行けばいいですか。 | 空港から街の中心部への行き方を教えてください。
    answers: [airport-train-or-bus]
  - id: get-downtown
    by: visitor
    act: ask
    en: How do I get to the city center? | How do I get to the city? | How do I get downtown? | How do I get into town?
    ja: 市内へはどう行けばいいですか。 | 街の中心部へはどう行けばいいですか。
    answers: [airport-train-or-bus, directions.take-train, directions.take-bus]
  - id: airport-train-or-bus
    by: staff
    act: answer
    en: You can take the train or the airport bus. | There's a train or the limousine bus.
    ja: 電車かリムジンバスをご利用いただけます。 | 電車かリムジンバスで行けます。 | 鉄道か空港バスがあります。 | リムジンバスか電車をご利用ください。
  - id: where-arrivals
    by: visitor
    act: ask
    en: Where is the arrivals hall? | Where is arrivals? | Which way to arrivals? | How do I get to the arrival lobby?
    ja: 到着ロビーはどこですか。 | 到着口はどちらですか。
    answers: [basics.just-floor, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: luggage-cart
    by: visitor
    act: ask
    en: Where can I get a luggage cart? | Where are the luggage carts? | Where can I find a luggage trolley?
    ja: 荷物用のカートはどこにありますか。 | 荷物用のカートはどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-airport-bus
    by: visitor
    act: ask
    en: Where do I catch the airport bus? | Where is the airport bus? | Where is the limousine bus stop?
    ja: 空港バスの乗り場はどこですか。 | リムジンバスはどこから出ますか。
    answers: [bus.boarding-point, basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-departures
    by: visitor
    act: ask
    en: Where is the departures hall? | Where is departures? | Which way to departures? | How do I get to the departure lobby?
    ja: 出発ロビーはどこですか。 | 出発口はどちらですか。
    answers: [basics.just-floor, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: where-security
    by: visitor
    act: ask
    en: Where is the security checkpoint? | Where do I go through security? | Which way to the security check? | Where is airport security screening? | Where is the security check?
    ja: 保安検査場はどこですか。 | 手荷物検査はどこですか。
    answers: [basics.just-floor, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: overnight-in-airport
    by: visitor
    act: ask
    en: Can I stay in the airport overnight? | Can I spend the night in the terminal? | Is it okay to sleep at the airport? | Can we wait in the airport until morning?
    ja: 空港で夜を過ごせますか。 | 朝まで空港にいてもいいですか。
    answers: [basics.yes, basics.no]
