# Model-written.
version: 1
scene: lost-property
title: {ja: 忘れ物・落とし物, en: Lost property}
sections:
- task: report
  subtask: what
  title: {ja: なくした物, en: What was lost}
  phrases:
  - id: lost-my
    by: visitor
    act: inform
    en: I've lost my <belonging>. | I lost my <belonging>. | I've misplaced my <belonging>.
    ja: <belonging>をなくしました。 | <belonging>を紛失しました。
    answers: [where-lost, when-lost, describe-it, will-check]
  - id: cant-find-my
    by: visitor
    act: inform
    en: I can't find my <belonging>. | My <belonging> is missing. | My <belonging> has gone missing. | My <belonging> has disappeared.
    ja: <belonging>が見当たりません。 | <belonging>が見つかりません。
    answers: [where-lost, last-had-it, describe-it]
  - id: dropped-my
    by: visitor
    act: inform
    en: I dropped my <belonging> somewhere. | I dropped my <belonging>. | I've dropped my <belonging> somewhere.
    ja: どこかで<belonging>を落としました。 | <belonging>を落としてしまいました。
    answers: [where-lost, when-lost]
  - id: left-on-train
    by: visitor
    act: inform
    en: I left my <belonging> on the train. | I forgot my <belonging> on the train. | I've left my <belonging> in the train. | I got off the train without my <belonging>. | I've left my <belonging> on the train.
    ja: 電車に<belonging>を忘れました。 | 電車の中に<belonging>を置き忘れました。
    answers: [which-train-car, train-time-direction]
  - id: lost-on-train
    by: visitor
    act: inform
    en: I lost my <belonging> on the train. | I lost my <belonging> in the train.
    ja: 電車で<belonging>をなくしました。 | 電車の中で<belonging>をなくしました。
    answers: [which-train-were, describe-it]
  - id: lost-at-facility
    by: visitor
    act: inform
    en: I lost my <belonging> at the <facility>. | I lost my <belonging> in the <facility>.
    ja: <facility>で<belonging>をなくしました。 | <facility>で<belonging>を落としました。
    answers: [describe-it]
  - id: lost-item-yesterday
    by: visitor
    act: inform
    en: I lost my <belonging> yesterday. | Yesterday I lost my <belonging>.
    ja: 昨日<belonging>をなくしました。 | <belonging>を昨日なくしました。
    answers: [where-lost, describe-it]
  - id: left-on-bus
    by: visitor
    act: inform
    en: I left my <belonging> on the bus. | I forgot my <belonging> on the bus. | I've left my <belonging> in the bus. | I got off the bus without my <belonging>.
    ja: バスに<belonging>を忘れました。 | バスの中に<belonging>を置き忘れました。
    answers: [when-lost, will-check]
  - id: left-in-taxi
    by: visitor
    act: inform
    en: I left my <belonging> in a taxi. | I forgot my <belonging> in the taxi. | I left my <belonging> in the cab. | I got out of the taxi without my <belonging>. | I left my <belonging> in the taxi.
    ja: タクシーに<belonging>を忘れました。 | タクシーの中に<belonging>を置き忘れました。
    answers: [taxi-receipt, when-lost]
  - id: left-on-plane
    by: visitor
    act: inform
    en: I left my <belonging> on the plane. | I forgot my <belonging> on the plane. | I left my <belonging> on my flight. | I got off the plane without my <belonging>.
    ja: 機内に<belonging>を忘れました。 | 飛行機の中に<belonging>を置き忘れました。
    answers: [will-check]
  - id: left-at-facility
    by: visitor
    act: inform
    en: I left my <belonging> at the <facility>. | I left my <belonging> in the <facility>. | I forgot my <belonging> at the <facility>. | I forgot my <belonging> in the <facility>.
    ja: <facility>に<belonging>を忘れました。 | <facility>に<belonging>を置き忘れました。
    answers: [when-lost, will-check]
  - id: left-here
    by: visitor
    act: inform
    en: I think I left my <belonging> here. | I think I forgot my <belonging> here.
    ja: ここに<belonging>を忘れたと思います。 | こちらに<belonging>を置き忘れたようです。
    answers: [will-check, describe-it]
  - id: left-somewhere
    by: visitor
    act: inform
    en: I left my <belonging> somewhere. | I forgot my <belonging> somewhere.
    ja: どこかに<belonging>を置き忘れました。 | <belonging>をどこかに忘れました。
    answers: [where-lost, describe-it]
  - id: think-lost
    by: visitor
    act: inform
    en: I think I've lost my <belonging>. | I think I lost my <belonging>. | I seem to have lost my <belonging>.
    ja: <belonging>をなくしたようです。
    answers: [where-lost, describe-it]
  - id: lost-something
    by: visitor
    act: inform
    en: I've lost something. | I lost something. | I've misplaced something.
    ja: 落とし物をしました。 | なくし物をしました。
    answers: [what-lost]
  - id: handed-in
    by: visitor
    act: ask
    en: Has anyone handed in my <belonging>? | Has my <belonging> been turned in? | Did anyone find my <belonging>? | Has my <belonging> been found? | Has anyone turned in my <belonging>? | Did someone hand in my <belonging>? | Have you found my <belonging>? | Has anyone turned in a <belonging>? | Has anyone handed in a <belonging>? | Has anybody found a <belonging>? | Has anyone found my <belonging>? | Did you find a <belonging>?
    ja: <belonging>の落とし物は届いていますか。 | 私の<belonging>は届いていますか。
    answers: [will-check, it-was-found, not-handed-in, basics.yes, basics.no]
  - id: found-color
    by: visitor
    act: ask
    en: Has anyone handed in my <color> <belonging>? | Has a <color> <belonging> been handed in? | Did you find a <color> <belonging>? | Has anyone turned in a <color> <belonging>? | Have you seen a <color> <belonging>?
    ja: <color>の<belonging>は届いていますか。 | <color>の<belonging>の落とし物はありますか。
    answers: [will-check, similar-item, not-handed-in]
  - id: report-lost-item
    by: visitor
    act: request
    en: I'd like to report a lost item. | I want to file a lost property report. | I need to report something I lost. | Can I report a lost item here?
    ja: 遺失物の届け出をしたいのですが。 | 落とし物の届けを出したいです。
    answers: [what-lost, fill-in-report]
  - id: what-lost
    by: staff
    act: ask
    en: What did you lose? | What have you lost?
    ja: 何をなくされましたか。 | 何を落としましたか。 | お忘れ物は何ですか。 | 何をお忘れになりましたか。
    answers: [lost-my, dropped-my]
- task: report
  subtask: where-when
  title: {ja: 場所と時間, en: Where and when}
  phrases:
  - id: where-lost
    by: staff
    act: ask
    en: Where did you lose it? | Do you know where you lost it?
    ja: どこでなくされましたか。 | どこで落としましたか。 | なくした場所は分かりますか。 | どちらでお忘れになりましたか。 | どこでなくしたか分かりますか。 | どこで落としたか覚えていますか。 | どこでなくしましたか。 | どのあたりでなくしましたか。 | どこに忘れましたか。
    answers: [lost-at-place, left-at-facility, left-on-train, lost-around-here, not-sure-where]
  - id: lost-at-place
    by: visitor
    act: answer
    en: I think I lost it at <place>. | I probably lost it at <place>. | I believe I lost it in <place>. | I think it went missing at <place>.
    ja: <place>でなくしたと思います。 | たぶん<place>で落としました。
  - id: lost-around-here
    by: visitor
    act: answer
    en: I think I lost it around here. | I probably lost it near here. | I think I dropped it somewhere around here. | I believe I lost it nearby.
    ja: この辺りでなくしたと思います。 | たぶんこの近くで落としました。
  - id: not-sure-where
    by: visitor
    act: answer
    en: I don't know where I lost it. | I'm not sure where I lost it. | I have no idea where I left it. | I can't remember where I left it. | I don't remember where I lost it.
    ja: どこでなくしたか分かりません。 | なくした場所を覚えていません。
  - id: dont-remember
    by: either
    act: answer
    en: I don't remember. | I can't remember. | I don't recall.
    ja: 覚えていません。 | 思い出せません。 | 記憶にありません。
  - id: when-lost
    by: staff
    act: ask
    en: When did you lose it? | About when did you lose it?
    ja: いつなくされましたか。 | いつごろ落としましたか。 | なくしたのはいつですか。 | いつごろお忘れになりましたか。 | いつなくしましたか。 | いつ落としましたか。 | いつごろなくしましたか。
    answers: [lost-around-time, lost-minutes-ago, lost-yesterday, basics.just-date, basics.just-time]
  - id: when-noticed
    by: staff
    act: ask
    en: When did you notice? | When did you realize?
    ja: いつ気づかれましたか。 | いつ気づきましたか。 | 気づいたのはいつですか。
    answers: [minutes-ago, hours-ago]
  - id: about-when
    by: staff
    act: ask
    en: About when was that? | Roughly when?
    ja: いつごろですか。 | いつごろでしたか。 | それはいつ頃ですか。
    answers: [hours-ago, minutes-ago, lost-yesterday]
  - id: about-what-time
    by: staff
    act: ask
    en: About what time? | Around what time was it?
    ja: 何時ごろですか。 | 何時ごろでしたか。 | 何時くらいですか。
    answers: [basics.about-time]
  - id: hours-ago
    by: visitor
    act: answer
    en: About <hours> ago. | Around <hours> ago. | It was about <hours> ago.
    ja: <hours>ほど前です。 | <hours>くらい前です。
  - id: minutes-ago
    by: visitor
    act: answer
    en: About <minutes> ago. | Around <minutes> ago. | It was about <minutes> ago.
    ja: <minutes>ほど前です。 | <minutes>くらい前です。
  - id: lost-around-time
    by: visitor
    act: answer
    en: I lost it around <time>. | I lost it at about <time>. | It went missing around <time>.
    ja: <time>ごろになくしました。 | なくしたのは<time>くらいです。
  - id: lost-minutes-ago
    by: visitor
    act: answer
    en: I lost it about <minutes> ago. | It went missing about <minutes> ago. | I lost it roughly <minutes> ago.
    ja: <minutes>ほど前になくしました。 | なくしたのは<minutes>くらい前です。
  - id: lost-yesterday
    by: visitor
    act: answer
    en: I lost it yesterday. | It went missing yesterday. | It was yesterday that I lost it.
    ja: 昨日なくしました。 | なくしたのは昨日です。
  - id: last-had-it
    by: staff
    act: ask
    en: Where did you last have it? | Where did you last see it?
    ja: 最後にお持ちだったのはどこですか。 | 最後に見たのはどこですか。 | 最後に確認したのはどこですか。 | どこまでは持っていましたか。
    answers: [left-at-facility, lost-at-place, basics.just-place, basics.dont-know]
  - id: train-time-direction
    by: staff
    act: ask
    en: What time was your train, and where was it going? | What were the time and destination of your train?
    ja: 何時ごろの、どこ行きの電車でしたか。 | 何時のどこ行きに乗りましたか。 | 乗った電車の時間と行き先は分かりますか。 | ご乗車の列車の時刻と行き先を教えてください。
    answers: [train-was, basics.dont-know]
  - id: what-time-was-train
    by: staff
    act: ask
    en: What time was your train? | What time did you take the train?
    ja: 何時の電車でしたか。 | 何時ごろの電車に乗りましたか。 | 電車に乗ったのは何時ですか。
    answers: [basics.just-time, basics.about-time]
  - id: which-train-were
    by: staff
    act: ask
    en: Which train were you on? | Which train did you take?
    ja: どの電車にお乗りでしたか。 | どの電車に乗っていましたか。 | どの列車に乗りましたか。
    answers: [train-was, dont-remember]
  - id: which-line-were
    by: staff
    act: ask
    en: Which line were you on? | Which line did you take?
    ja: 何線にお乗りでしたか。 | 何線に乗っていましたか。 | どの路線でしたか。
    answers: [dont-remember, basics.dont-know]
  - id: where-got-off
    by: staff
    act: ask
    en: Which station did you get off at? | At which station did you get off?
    ja: どちらの駅で降りられましたか。 | どこの駅で降りましたか。 | 降りた駅はどこですか。
    answers: [got-off-at]
  - id: got-off-at
    by: visitor
    act: answer
    en: I got off at <place>. | We got off at <place>.
    ja: <place>で降りました。 | <place>で下車しました。
  - id: seat-number
    by: staff
    act: ask
    en: Do you know your seat number? | What was your seat number?
    ja: 座席番号はお分かりですか。 | 座席番号はわかりますか。 | 座席番号を教えてください。
    answers: [dont-remember]
  - id: train-was
    by: visitor
    act: answer
    en: It was the <time> train to <place>. | I was on the <time> train to <place>. | I took the train for <place> at <time>. | It was the train for <place> leaving at <time>.
    ja: <time>発の<place>行きの電車でした。 | <time>の<place>行きに乗っていました。
  - id: which-train-car
    by: staff
    act: ask
    en: Which car were you in? | Which carriage were you in?
    ja: 何号車にお乗りでしたか。 | 何号車に乗っていましたか。 | 何両目でしたか。 | どの車両に乗っていましたか。
    answers: [was-in-car, basics.dont-know]
  - id: was-in-car
    by: visitor
    act: answer
    en: I was in <car>. | I was riding in <car>. | We were in <car>. | I was sitting in <car>.
    ja: <car>に乗っていました。 | <car>に乗りました。
  - id: where-in-car
    by: staff
    act: ask
    en: Where on board did you leave it? | Where in the vehicle did you put it?
    ja: 車内のどこに置かれましたか。 | 車内のどの辺に置きましたか。 | 車内のどこに忘れましたか。
    answers: [in-seat-pocket, on-rack, on-seat, basics.dont-know]
  - id: in-seat-pocket
    by: visitor
    act: answer
    en: I left it in the seat pocket. | It's in the seat-back pocket. | I put it in the pocket of the seat in front. | It was in the seat pocket. | I left it in the seat-back pocket.
    ja: 座席のポケットに入れたままです。 | 前の座席のポケットに忘れました。
  - id: on-rack
    by: visitor
    act: answer
    en: I left it on the overhead rack. | I put it on the rack above the seat. | It was on the overhead shelf. | It was on the overhead rack. | I left it on the luggage rack. | I put it on the overhead rack.
    ja: 網棚に置きました。 | 上の荷物棚に忘れました。
  - id: on-seat
    by: visitor
    act: answer
    en: I left it on the seat. | I put it on the seat. | It was on the seat.
    ja: 座席の上に置きました。 | 座席に忘れました。
  - id: taxi-receipt
    by: staff
    act: ask
    en: Do you have the taxi receipt? | Did you keep the receipt from the cab?
    ja: タクシーの領収書はお持ちですか。 | タクシーのレシートはありますか。 | タクシーの領収書は残っていますか。 | タクシーのレシートを持っていますか。
    answers: [basics.yes, basics.no, basics.here-you-are]
- task: report
  subtask: description
  title: {ja: 特徴, en: Describing it}
  phrases:
  - id: describe-it
    by: staff
    act: ask
    en: What does it look like? | Can you describe it?
    ja: どのような物ですか。 | 特徴を教えてください。 | どんな見た目ですか。 | 何か特徴はございますか。
    answers: [color-is, about-this-big, made-of-leather, name-on-it, have-photo]
  - id: what-kind
    by: staff
    act: ask
    en: What kind of <belonging>? | What kind of <belonging> is it? | What does the <belonging> look like?
    ja: どのような<belonging>ですか。 | どんな<belonging>ですか。 | <belonging>の特徴を教えてください。
    answers: [color-belonging, about-this-big, have-photo]
  - id: color-belonging
    by: visitor
    act: answer
    en: It's the <color> <belonging>. | Mine is a <color> <belonging>. | It was a <color> <belonging>.
    ja: <color>の<belonging>です。 | <belonging>の色は<color>です。
  - id: leather-belonging
    by: visitor
    act: answer
    en: It's the <color> leather <belonging>. | It was a <color> leather <belonging>.
    ja: <color>の革の<belonging>です。 | <color>の革製の<belonging>です。
  - id: what-brand
    by: staff
    act: ask
    en: What brand is it? | What make is it?
    ja: どこのブランドですか。 | メーカーはどこですか。 | ブランドは何ですか。
    answers: [dont-remember, basics.dont-know]
  - id: what-color
    by: staff
    act: ask
    en: What color is it? | What's the colour?
    ja: 何色ですか。 | 色は何色ですか。 | お色を教えてください。 | どんな色ですか。
    answers: [color-is]
  - id: color-is
    by: visitor
    act: answer
    en: It's <color>. | The color is <color>. | It's a <color> one. | Mine is <color>.
    ja: 色は<color>です。 | <color>です。
  - id: how-big
    by: staff
    act: ask
    en: How big is it? | About how large is it?
    ja: どのくらいの大きさですか。 | 大きさはどれくらいですか。 | 大きさを教えてください。 | どれぐらいの大きさでしょうか。
    answers: [about-this-big]
  - id: about-this-big
    by: visitor
    act: answer
    en: It's about this big. | It's about this size. | Roughly this big. | Around this size.
    ja: このくらいの大きさです。 | 大きさはこれくらいです。
  - id: made-of-leather
    by: visitor
    act: answer
    en: It's made of leather. | It's leather. | It's a leather one. | The material is leather.
    ja: 革製です。 | 革でできています。
  - id: name-on-it
    by: visitor
    act: answer
    en: It has my name on it. | My name is written on it. | It's marked with my name. | My name's on it.
    ja: 私の名前が書いてあります。 | 私の名前が入っています。
  - id: have-photo
    by: visitor
    act: answer
    en: Here is a photo of it. | I have a picture of it. | This is a picture of it. | It's the one in this photo.
    ja: これがその写真です。 | この写真の物です。
  - id: photo-question
    by: staff
    act: ask
    en: Do you have a photo? | Have you got a picture of it?
    ja: お写真はございますか。 | 写真はありますか。 | 写真はお持ちですか。
    answers: [have-photo, basics.no]
  - id: name-question
    by: staff
    act: ask
    en: Is your name on it? | Does it have a name on it?
    ja: お名前は書いてありますか。 | 名前は書いてありますか。 | 名前は入っていますか。
    answers: [name-on-it, basics.no]
  - id: small-one
    by: visitor
    act: answer
    en: It's the small <belonging>. | It was a little <belonging>.
    ja: 小さい<belonging>です。 | 小さな<belonging>です。
  - id: large-one
    by: visitor
    act: answer
    en: It's the large <belonging>. | It's a big <belonging>.
    ja: 大きい<belonging>です。 | 大きな<belonging>です。
  - id: what-was-inside
    by: staff
    act: ask
    en: What was inside it? | What did it have in it?
    ja: 中には何が入っていましたか。 | 中身は何でしたか。 | 入っていた物を教えてください。 | 何が入っていましたか。 | 中に何が入っていましたか。
    answers: [belonging-inside, cash-and-cards, nothing-valuable]
  - id: belonging-inside
    by: visitor
    act: answer
    en: It had my <belonging> in it. | My <belonging> was inside. | I had my <belonging> in there. | It has my <belonging> inside. | My <belonging> was in it.
    ja: 中に<belonging>が入っていました。 | 中に<belonging>を入れていました。
  - id: cash-and-cards
    by: visitor
    act: answer
    en: It had cash and credit cards in it. | There was cash and credit cards inside. | My cash and credit cards were in it.
    ja: 現金とクレジットカードが入っていました。 | 中身は現金とクレジットカードです。
  - id: nothing-valuable
    by: visitor
    act: answer
    en: There was nothing valuable in it. | There were no valuables inside. | Nothing of value was in it. | It had no valuables in it.
    ja: 貴重品は入っていませんでした。 | 中に貴重品はありません。
  - id: tracker-shows
    by: visitor
    act: inform
    en: The tracking app shows it's here. | My tracker says it's at this spot. | The locator shows it at this location. | According to the tracking app, it's here.
    ja: 位置情報アプリではここにあると出ています。 | 位置情報ではこの場所にあります。
- task: report
  subtask: cash
  title: {ja: 入っていた現金, en: Cash inside}
  critical: true
  phrases:
  - id: how-much-cash
    by: staff
    act: ask
    en: How much cash was in it? | How much money was inside?
    ja: 現金はいくら入っていましたか。 | お金はいくらぐらい入っていましたか。 | 中の現金はおいくらでしたか。 | 入っていた金額を教えてください。
    answers: [cash-amount, basics.just-yen, basics.dont-know]
  - id: cash-amount
    by: visitor
    act: answer
    en: There was about <yen> in it. | It had around <yen> in it. | I had about <yen> in there. | Roughly <yen> was inside.
    ja: <yen>ほど入っていました。 | 中に<yen>くらいありました。
  - id: money-gone
    by: visitor
    act: inform
    en: The money is gone. | My money is gone.
    ja: お金がなくなっています。 | 現金がなくなっています。
- task: search
  subtask: checking
  title: {ja: 捜索, en: Looking for it}
  phrases:
  - id: will-check
    by: staff
    act: inform
    en: I'll check whether it has been handed in. | Let me see if anyone has turned it in.
    ja: 届いているか確認いたします。 | 届いていないか調べます。 | 届いているか見てきます。 | 落とし物の届けがあるかお調べします。 | 届いているか確認します。
  - id: call-my-phone
    by: visitor
    act: request
    en: Could you call my phone? | Can you ring my phone? | Can you try calling my phone?
    ja: 私の携帯に電話をかけていただけますか。 | 私の携帯を鳴らしてください。
    answers: [basics.certainly, basics.not-possible]
  - id: ask-other-stations
    by: staff
    act: inform
    en: I'll check with the other stations too. | I'll ask at other stations as well.
    ja: ほかの駅にも問い合わせてみます。 | 他の駅にも確認します。
  - id: not-found
    by: staff
    act: inform
    en: I'm afraid it wasn't found. | We couldn't find it.
    ja: 残念ながら見つかりませんでした。 | 見つかりませんでした。 | 探しましたが見つかりませんでした。
  - id: come-again-day
    by: staff
    act: request
    en: Please come again <day>. | Come back <day>.
    ja: <day>またお越しください。 | <day>また来てください。 | <day>もう一度来てください。
  - id: stopped-cards
    by: staff
    act: ask
    en: Have you stopped your cards? | Did you cancel your cards?
    ja: カードは止めましたか。 | カードの利用停止はしましたか。
    answers: [basics.yes, basics.not-yet]
  - id: will-search-train
    by: staff
    act: inform
    en: We'll have the train searched at the last stop. | Staff will check the train at the end of the line.
    ja: 終点で車内を確認いたします。 | 終点で係員が車内を探します。 | 終着駅で車内を捜索します。 | 終点に着いたら車内を見てもらいます。
  - id: will-ask-company
    by: staff
    act: inform
    en: I'll check with the taxi company. | I'll contact the cab company and ask.
    ja: タクシー会社に問い合わせてみます。 | タクシー会社に確認します。 | タクシー会社に聞いてみます。 | タクシー会社に確認を取ります。
  - id: not-handed-in
    by: staff
    act: answer
    en: It hasn't been handed in yet. | Nobody has turned it in so far.
    ja: 落とし物としてはまだ届いておりません。 | まだ届けられていないようです。 | 落とし物はまだ届いていません。
  - id: nothing-yet
    by: staff
    act: answer
    en: It hasn't reached us yet. | We haven't received it yet.
    ja: こちらにはまだ届いておりません。 | まだ届いていません。 | 今のところ届いておりません。
  - id: not-received
    by: staff
    act: answer
    en: It hasn't reached us. | We haven't received it.
    ja: こちらには届いておりません。 | 届いていないですね。 | 届いていません。
  - id: it-was-found
    by: staff
    act: answer
    en: It has been found. | It's been handed in.
    ja: 見つかりました。 | こちらに届けられています。 | お忘れ物が見つかりました。 | 落とし物として届いています。
  - id: we-have-received
    by: staff
    act: answer
    en: It has reached us. | We've received it.
    ja: こちらに届いております。 | 届いていますよ。 | 届いております。
  - id: similar-item
    by: staff
    act: answer
    en: Something similar has been handed in. | We have an item that looks like it.
    ja: 似た物が届いております。 | それらしい物が届いています。 | 似ている物をお預かりしています。 | 該当しそうな物があります。
  - id: fill-in-report
    by: staff
    act: request
    en: Please fill out this lost property form. | Fill in this lost item report, please.
    ja: こちらの遺失届にご記入ください。 | 遺失物届を書いてください。 | この紛失届に記入してください。 | 忘れ物の届出用紙にご記入をお願いします。
  - id: name-and-contact
    by: staff
    act: request
    en: Please write your name and contact details here. | Fill in your name and contact information here.
    ja: こちらにお名前とご連絡先をご記入ください。 | ここに名前と連絡先を書いてください。
  - id: contact-me-if-found
    by: visitor
    act: request
    en: Please contact me if you find it. | Let me know if it turns up. | Could you get in touch if it's found? | Please tell me if someone hands it in. | Please call me if you find it. | Let me know if you find it. | Can you contact me if it turns up?
    ja: 見つかったら連絡してください。 | 見つかりましたらご連絡をお願いします。
    answers: [will-contact, how-to-reach]
  - id: how-to-reach
    by: staff
    act: ask
    en: How can we reach you if it's found? | Where should we contact you if it turns up?
    ja: 見つかった場合、どちらにご連絡すればよろしいですか。 | 見つかったらどこに連絡すればいいですか。 | 見つかったときの連絡先を教えてください。 | 見つかった際のご連絡先をお願いします。
    answers: [contact-my-hotel]
  - id: contact-my-hotel
    by: visitor
    act: answer
    en: Please contact my hotel. | You can reach me at my hotel. | Get in touch with my hotel. | Contact me through my hotel.
    ja: 泊まっているホテルに連絡してください。 | 宿泊先のホテルに連絡をお願いします。
  - id: hotel-if-found
    by: visitor
    act: request
    en: Please contact my hotel if you find it. | Please call my hotel if you find it. | If it turns up, call my hotel.
    ja: 見つかったら、泊まっているホテルに連絡してください。 | 見つかったらホテルに連絡してください。
    answers: [basics.certainly]
  - id: will-contact
    by: staff
    act: answer
    en: We'll contact you if it's found. | We'll let you know if it turns up.
    ja: 見つかりましたらご連絡いたします。 | 見つかったら連絡します。 | 見つかり次第ご連絡します。
  - id: will-phone
    by: staff
    act: inform
    en: We'll call you if it's found. | We'll phone you if it turns up.
    ja: 見つかりましたらお電話いたします。 | 見つかったらお電話します。 | 見つかり次第お電話します。
  - id: check-again
    by: staff
    act: request
    en: Please check with us again <day>. | Ask us again <day>.
    ja: <day>、もう一度お問い合わせください。 | <day>また問い合わせてください。 | <day>、改めてご確認ください。
  - id: report-to-police
    by: staff
    act: inform
    en: Please also report the loss at a police box. | You should file a lost item report at a koban too.
    ja: 交番にも遺失届を出してください。 | 交番にも紛失を届け出てください。 | なくしたことを交番にも届けてください。 | 交番でも落とし物の届け出をお願いします。 | 交番にも遺失物の届け出をしてください。
  - id: tell-police
    by: staff
    act: request
    en: Please report it to the police. | File a report with the police.
    ja: 警察に届け出てください。 | 警察に届けを出してください。 | 警察に届けてください。
  - id: leaving-japan
    by: visitor
    act: inform
    en: I'm leaving Japan on <date>. | I leave Japan on <date>. | We fly out of Japan on <date>. | My last day in Japan is <date>.
    ja: <date>に日本を出発します。 | <date>に日本を離れます。
    answers: [can-ship, no-overseas-shipping]
  - id: leaving-japan-day
    by: visitor
    act: inform
    en: I'm leaving Japan <day>. | I leave Japan <day>. | I fly out of Japan <day>.
    ja: <day>、日本を出発します。 | <day>日本を発ちます。
- task: collect
  subtask: identifying
  title: {ja: 受け取り, en: Collecting it}
  phrases:
  - id: is-this-yours
    by: staff
    act: ask
    en: Is this yours? | Does this belong to you?
    ja: こちらはお客様の物ですか。 | これはあなたのですか。 | こちら、お客様のものでしょうか。 | こちらはお客様のですか。
    answers: [thats-mine, not-mine, basics.yes, basics.no]
  - id: is-this-it
    by: either
    act: ask
    en: Is this it? | Is this the one?
    ja: これですか。 | こちらでしょうか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: thats-mine
    by: visitor
    act: answer
    en: That's mine. | It's mine. | That belongs to me. | That one's mine.
    ja: それは私の物です。 | 私のです。
  - id: not-mine
    by: visitor
    act: answer
    en: That isn't mine. | It's not mine. | That doesn't belong to me. | That one's not mine.
    ja: それは私の物ではありません。 | 私のではないです。
  - id: where-collect
    by: visitor
    act: ask
    en: Where can I collect my lost item? | Where do I pick up my lost property? | Where is my item being kept? | Where do I go to get it back?
    ja: 忘れ物はどこで受け取れますか。 | 落とし物はどこに取りに行けばいいですか。
    answers: [held-at-place, sent-to-police]
  - id: can-you-collect
    by: staff
    act: ask
    en: Can you come and collect it? | Will you be able to pick it up?
    ja: 取りに来られますか。 | 受け取りに来ていただけますか。
    answers: [collect-day, send-to-me]
  - id: collect-day
    by: visitor
    act: answer
    en: I'll pick it up <day>. | I'll come and get it <day>. | I'll collect it <day>.
    ja: <day>取りに行きます。 | <day>受け取りに行きます。
  - id: unlock
    by: staff
    act: request
    en: Please unlock it. | Could you unlock it?
    ja: ロックを解除してください。 | ロックを解除していただけますか。
  - id: thanks-finding
    by: visitor
    act: thank
    en: Thank you for finding it. | Thanks so much for finding it.
    ja: 見つけてくださってありがとうございます。 | 見つけてくれてありがとう。
  - id: where-pick-it-up
    by: visitor
    act: ask
    en: Where can I pick it up? | Where do I collect it? | Where should I go to pick it up?
    ja: どこで受け取れますか。 | どこに取りに行けばいいですか。
    answers: [held-at-place]
  - id: held-at-place
    by: staff
    act: answer
    en: It's being kept at <place>. | They're holding it at <place>.
    ja: <place>でお預かりしております。 | <place>で保管しています。 | <place>で預かっています。
  - id: sent-to-police
    by: staff
    act: answer
    en: It has been handed over to the police. | We've passed it on to the police.
    ja: 警察に引き渡しました。 | 警察に移されています。 | すでに警察へ送りました。 | 警察署に移管済みです。
  - id: held-until
    by: staff
    act: inform
    en: We'll keep it here until <date>. | It will be held here until <date>.
    ja: <date>までこちらで保管いたします。 | <date>までここで預かります。 | こちらでの保管期限は<date>です。 | こちらでの保管は<date>までです。
  - id: come-to-collect
    by: visitor
    act: inform
    en: I've come to collect my lost item. | I'm here to pick up something I lost. | I'm here to claim my lost property. | I came to get the thing I left behind.
    ja: 忘れ物を受け取りに来ました。 | 落とし物を取りに来ました。
    answers: [id-to-collect]
  - id: id-to-collect
    by: staff
    act: inform
    en: You need ID to collect it. | You'll have to show identification to pick it up.
    ja: お受け取りには身分証明書が必要です。 | 受け取りには本人確認書類が要ります。 | お引き取りの際は身分証をお持ちください。 | お渡しには身分証の提示が必要です。
  - id: have-id
    by: staff
    act: ask
    en: Do you have any ID? | Do you have identification?
    ja: 身分証明書はお持ちですか。 | 身分証はありますか。 | 本人確認書類はお持ちですか。 | 何か身分を証明するものはありますか。
    answers: [basics.here-you-are, shopping.passport-at-hotel]
  - id: sign-receipt
    by: staff
    act: request
    en: Please sign to confirm that you've received it. | Please sign to acknowledge receipt.
    ja: 受け取りのサインをお願いします。 | 受領のサインをお願いします。 | こちらに受け取りの署名をお願いします。
  - id: check-contents
    by: staff
    act: request
    en: Please check that everything is there. | Make sure nothing is missing.
    ja: 中身がそろっているかご確認ください。 | なくなっている物がないかお確かめください。 | 中身が全部あるか見てください。
    answers: [all-there, something-missing]
  - id: check-inside
    by: staff
    act: request
    en: Please check the contents. | Please check what's inside.
    ja: 中身をご確認ください。 | 中身を確認してください。 | 中をお確かめください。
    answers: [all-there, something-missing]
  - id: all-there
    by: visitor
    act: answer
    en: Everything is there. | It's all here. | Nothing is missing. | Everything's still inside.
    ja: 全部そろっています。 | なくなっている物はありません。
  - id: something-missing
    by: visitor
    act: answer
    en: It no longer has my <belonging> in it. | My <belonging> isn't in it. | It doesn't have my <belonging> in it. | My <belonging> is no longer inside. | My <belonging> is missing from it.
    ja: 中の<belonging>がなくなっています。 | 入れていた<belonging>がありません。
  - id: can-you-send
    by: visitor
    act: request
    en: Could you send it to me if it's found? | Can you mail it to me if you find it? | If it turns up, can you post it to me? | Would you ship it to me if it's found?
    ja: 見つかったら送っていただけますか。 | 見つかったら郵送してもらえますか。
    answers: [can-ship, no-overseas-shipping]
  - id: send-to-me
    by: visitor
    act: ask
    en: Could you send it to me? | Can you mail it to me? | Can you post it to me? | Can you ship it to me?
    ja: 私に送っていただけますか。 | 郵送していただけますか。
    answers: [can-ship, no-overseas-shipping]
- task: collect
  subtask: shipping
  title: {ja: 返送, en: Having it sent}
  critical: true
  phrases:
  - id: can-ship
    by: staff
    act: answer
    en: We can send it, with shipping paid on delivery. | We can ship it if you pay the postage when it arrives.
    ja: 着払いでお送りできます。 | 着払いでしたら発送できます。 | 送料着払いで送れます。 | 着払いでの郵送が可能です。
  - id: no-overseas-shipping
    by: staff
    act: answer
    en: We can't send lost items overseas. | We don't ship lost property abroad.
    ja: お忘れ物を海外へお送りすることはできません。 | 忘れ物は海外には送れません。 | お忘れ物の海外発送はしておりません。 | 落とし物の国外への郵送はできません。
- task: found
  subtask: handing-in
  title: {ja: 拾った物を届ける, en: Handing something in}
  phrases:
  - id: found-this
    by: visitor
    act: inform
    en: I found something that someone lost. | I'd like to hand in something I found. | I found this. Someone must have lost it. | I found someone's lost property.
    ja: 落とし物を拾いました。 | 誰かの忘れ物を見つけました。
    answers: [where-found]
  - id: found-on-floor
    by: visitor
    act: inform
    en: I found this on the floor. | I found this on the ground. | This was lying on the ground.
    ja: これが落ちていました。 | これが下に落ちていました。
    answers: [where-found, basics.thank-you]
  - id: someone-left
    by: visitor
    act: inform
    en: Someone left this behind. | Someone forgot this. | Somebody left this here.
    ja: 誰かがこれを忘れていきました。 | これは誰かの忘れ物です。
    answers: [where-found, basics.thank-you]
  - id: found-belonging
    by: visitor
    act: inform
    en: I found someone's <belonging>. | I found this <belonging>.
    ja: <belonging>を拾いました。 | <belonging>が落ちていました。
    answers: [where-found]
  - id: you-dropped
    by: either
    act: inform
    en: You dropped something. | You dropped this.
    ja: 何か落としましたよ。 | 落としましたよ。 | これ、落とされましたよ。
  - id: where-found
    by: staff
    act: ask
    en: Where did you find it? | Where did you pick it up?
    ja: どこで見つけましたか。 | どこで拾われましたか。 | どこに落ちていましたか。 | 拾った場所はどちらですか。 | どこで拾いましたか。 | どちらで見つけられましたか。 | どこにありましたか。
    answers: [found-at, basics.over-there]
  - id: found-at
    by: visitor
    act: answer
    en: I found it at the <facility>. | I found it in the <facility>. | I picked it up at the <facility>. | It was lying in the <facility>.
    ja: <facility>で拾いました。 | <facility>に落ちていました。
