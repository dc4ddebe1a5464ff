# Model-written.
version: 1
scene: directions
title: {ja: 道案内, en: Directions}
sections:
- task: ask-the-way
  subtask: destination
  title: {ja: 行き方を尋ねる, en: Asking the way}
  phrases:
  - id: how-to-get-to-place
    by: visitor
    act: ask
    en: How do I get to <place>? | How can I get to <place>? | Can you tell me the way to <place>? | Could you tell me how to get to <place>? | Which way is <place>? | How do we get to <place>? | How do I go to <place>? | How can I go to <place>? | What's the way to <place>? | Can you tell me how to get to <place>? | How do you get to <place>? | How do I get to <place> from here? | Could you tell me the way to <place>? | Could you give me directions to <place>?
    ja: <place>へはどう行けばいいですか。 | <place>への行き方を教えてください。 | <place>にはどうやって行きますか。
    answers: [take-train, take-bus, better-by-taxi, within-walking-distance, follow-this-street, take-subway]
  - id: where-is-place
    by: visitor
    act: ask
    en: Where is <place>? | I'm looking for <place>. | Do you know where <place> is? | Can you tell me where <place> is? | Could you tell me where <place> is? | Where can I find <place>?
    ja: <place>はどこですか。 | <place>はどちらですか。 | <place>を探しています。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, it-is-here-on-map, next-to-facility]
  - id: how-to-get-to-facility
    by: visitor
    act: ask
    en: How do I get to the <facility>? | How can I get to the <facility>? | Can you tell me the way to the <facility>? | Could you direct me to the <facility>? | Could you tell me how to get to the <facility>? | How do I get to the <facility> from here? | Could you tell me the way to the <facility>? | How do we get to the <facility>?
    ja: <facility>へはどう行けばいいですか。 | <facility>への行き方を教えてください。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, follow-this-street, turn-right, turn-left]
  - id: nearest-facility
    by: visitor
    act: ask
    en: Where is the nearest <facility>? | Where's the closest <facility>? | Where can I find the nearest <facility>? | Could you tell me where the nearest <facility> is? | I'm looking for the nearest <facility>. | How do I get to the nearest <facility>?
    ja: 一番近い<facility>はどこですか。 | 最寄りの<facility>はどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, minutes-on-foot, next-to-facility]
  - id: facility-nearby
    by: visitor
    act: ask
    en: Is there a <facility> nearby? | Is there a <facility> near here? | Is there a <facility> around here? | Is there a <facility> close by? | Is there a <facility> in the area?
    ja: 近くに<facility>はありますか。 | この近くに<facility>はありますか。 | この辺に<facility>はありますか。
    answers: [basics.there-is, basics.there-isnt, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, minutes-on-foot, basics.yes, basics.no]
  - id: how-to-get-there
    by: visitor
    act: ask
    en: How do I get there? | How can I get there? | How do we get there? | Can you tell me how to get there? | How do I get there from here? | Could you tell me how to get there?
    ja: そこへはどう行けばいいですか。 | そこへの行き方を教えてください。
    answers: [take-train, take-bus, follow-this-street, within-walking-distance]
  - id: best-way-there
    by: visitor
    act: ask
    en: What's the best way to get there? | What's the best way to go? | How do I best get there?
    ja: そこへはどう行くのが一番いいですか。 | 一番いい行き方は何ですか。
    answers: [take-train, take-bus, better-by-taxi]
  - id: best-way-to
    by: visitor
    act: ask
    en: What's the best way to get to <place>? | What's the best way to <place>? | What's the best route to <place>?
    ja: <place>へはどう行くのが一番いいですか。 | <place>への一番いい行き方は何ですか。
    answers: [take-train, take-subway, take-bus, better-by-taxi]
  - id: looking-for-this-place
    by: visitor
    act: inform
    en: I'm looking for this place. | I'm trying to find this place.
    ja: この場所を探しています。 | ここを探しているのですが。
    answers: [will-look-up-route, it-is-here-on-map]
  - id: shortcut
    by: visitor
    act: ask
    en: Is there a shortcut? | Is there a shorter way? | Do you know a shortcut?
    ja: 近道はありますか。 | 近道を知っていますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: how-to-get-to-address
    by: visitor
    act: ask
    en: How do I get to this address? | How can I get to this address? | I'm trying to find this address. | Where is this address?
    ja: この住所へはどう行けばいいですか。 | この住所への行き方を教えてください。
    answers: [it-is-here-on-map, will-look-up-route, dont-know-area]
  - id: fastest-way
    by: visitor
    act: ask
    en: What's the fastest way to get to <place>? | What's the quickest way to <place>? | Which is the fastest route to <place>? | How can I get to <place> the fastest? | What's the quickest way to get to <place>? | What's the fastest way to <place>?
    ja: <place>へはどう行くのが一番早いですか。 | <place>への一番早い行き方を教えてください。
    answers: [take-train, take-bus, better-by-taxi, take-subway]
  - id: cheapest-way
    by: visitor
    act: ask
    en: What's the cheapest way to get to <place>? | What's the least expensive way to <place>? | Which is the cheapest route to <place>? | How can I get to <place> most cheaply? | What's the cheapest way to <place>?
    ja: <place>へはどう行くのが一番安いですか。 | <place>への一番安い行き方を教えてください。
    answers: [take-train, take-bus, take-subway]
  - id: want-to-go-to-place
    by: visitor
    act: inform
    en: I'd like to go to <place>. | I want to go to <place>. | I'm trying to get to <place>. | We want to go to <place>. | I need to get to <place>. | I need to go to <place>. | We'd like to go to <place>. | I'd like to get to <place>.
    ja: <place>に行きたいのですが。 | <place>へ行きたいです。 | <place>まで行きたいんですけど。
    answers: [take-train, take-bus, within-walking-distance]
  - id: want-to-go-facility
    by: visitor
    act: inform
    en: I'd like to go to the <facility>. | I want to go to the <facility>. | I'm trying to get to the <facility>. | I need to get to the <facility>.
    ja: <facility>に行きたいのですが。 | <facility>へ行きたいです。
  - id: want-to-go-here
    by: visitor
    act: inform
    en: I'd like to go here. | I want to go here. | This is where I want to go. | I'm trying to get to this place.
    ja: ここに行きたいのですが。 | この場所に行きたいです。
    answers: [it-is-here-on-map, will-look-up-route]
  - id: where-to-go
    by: staff
    act: ask
    en: Where would you like to go? | Where do you want to go? | Where are you trying to get to?
    ja: どちらへ行かれますか。 | どちらへ行きたいですか。 | どこに行きたいですか。 | 目的地はどちらですか。 | どちらに行かれますか。 | どこへ行きたいんですか。 | 行き先はどちらですか。
    answers: [want-to-go-to-place, want-to-go-here, basics.just-place, basics.to-place]
  - id: know-address
    by: staff
    act: ask
    en: Do you know the address? | Do you have the address?
    ja: 住所はお分かりですか。 | 住所は分かりますか。 | 住所をご存じですか。
    answers: [basics.yes, basics.no]
  - id: know-name-of-place
    by: staff
    act: ask
    en: Do you know the name of the place? | Do you know what the place is called?
    ja: その場所の名前はお分かりですか。 | 場所の名前は分かりますか。 | 行き先の名前は分かりますか。 | その場所の名前をご存じですか。
    answers: [basics.yes, basics.no, basics.just-place]
- task: ask-the-way
  subtask: lost
  title: {ja: 道に迷ったとき, en: When you are lost}
  phrases:
  - id: i-am-lost
    by: visitor
    act: inform
    en: I'm lost. | We're lost. | I've lost my way. | I think I'm lost. | I got lost. | I've got lost. | We got lost. | I seem to be lost.
    ja: 道に迷いました。 | 道が分からなくなりました。 | 道に迷ってしまいました。
    answers: [where-to-go, you-are-here]
  - id: cant-find-facility
    by: visitor
    act: inform
    en: I can't find the <facility>. | I can't find my <facility>. | I couldn't find the <facility>.
    ja: <facility>が見つかりません。 | <facility>の場所が分かりません。
  - id: is-this-place
    by: visitor
    act: ask
    en: Is this <place>? | Are we at <place>? | Am I at <place>?
    ja: ここは<place>ですか。 | ここが<place>ですか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: which-way-north
    by: visitor
    act: ask
    en: Which way is north? | Which direction is north?
    ja: 北はどちらですか。 | 北はどっちですか。
    answers: [basics.over-there]
  - id: where-am-i
    by: visitor
    act: ask
    en: Where am I now? | Where am I? | Where are we? | Where are we right now? | Where are we now? | Can you tell me where I am?
    ja: ここはどこですか。 | 今いる場所はどこですか。
    answers: [you-are-here]
  - id: where-am-i-on-map
    by: visitor
    act: ask
    en: Where am I on this map? | Where are we on the map? | Can you show me where we are on the map?
    ja: この地図で今どこにいますか。 | この地図で現在地はどこですか。
    answers: [you-are-here]
  - id: you-are-here
    by: staff
    act: answer
    en: You are here now. | This is where you are. | We're right here.
    ja: 現在地はこちらです。 | 今ここです。 | 今いるのはここです。 | 現在地はここになります。
  - id: right-way-to-place
    by: visitor
    act: ask
    en: Is this the right way to <place>? | Is this the way to <place>? | Am I going the right way for <place>? | Does this road go to <place>? | Is this the right way for <place>? | Am I going the right way to <place>?
    ja: <place>へはこの道で合っていますか。 | <place>はこっちで合っていますか。
    answers: [right-way, opposite-direction, gone-past, basics.yes, basics.no]
  - id: is-right-way
    by: visitor
    act: ask
    en: Am I going the right way? | Is this the right way? | Is this the right direction? | Am I going in the right direction? | Am I on the right road?
    ja: この道で合っていますか。 | この方向で合っていますか。
    answers: [right-way, opposite-direction]
  - id: is-it-this-way
    by: visitor
    act: ask
    en: Is it this way? | Is it in this direction? | Do I go this way?
    ja: こちらの方向ですか。 | こっちの方向ですか。
    answers: [right-way, opposite-direction]
  - id: right-way-facility
    by: visitor
    act: ask
    en: Is this the right way to the <facility>? | Is this the way to the <facility>? | Am I going the right way for the <facility>?
    ja: <facility>へはこの道で合っていますか。 | <facility>はこちらの方向ですか。
    answers: [right-way, opposite-direction]
  - id: how-to-get-back
    by: visitor
    act: ask
    en: How do I get back to <place>? | How can I get back to <place>? | What's the way back to <place>? | How do we return to <place>?
    ja: <place>へはどう戻ればいいですか。 | <place>への帰り方を教えてください。
    answers: [go-back, take-train, take-bus, follow-this-street]
  - id: right-way
    by: staff
    act: answer
    en: You're going the right way. | This is the right way.
    ja: この道で合っています。 | こちらの方向で合っています。 | この道で大丈夫です。 | この道で間違いありません。
  - id: opposite-direction
    by: staff
    act: answer
    en: It's in the opposite direction. | It's the other way.
    ja: 反対方向です。 | 逆方向です。 | 方向が逆です。 | 反対の方向になります。
  - id: gone-past
    by: staff
    act: answer
    en: You've gone past it. | You've come too far.
    ja: 通り過ぎています。 | もう通り過ぎていますよ。 | 来過ぎてしまっています。 | 行き過ぎていますよ。
  - id: go-back
    by: staff
    act: inform
    en: Please go back the way you came. | Go back the same way.
    ja: 来た道を戻ってください。 | 来た道をお戻りください。 | 今来た道を引き返してください。 | 元の道を戻ってください。
  - id: dont-know-area
    by: either
    act: answer
    en: I don't know this area well. | I'm not familiar with this area. | I don't know my way around here. | I don't really know this neighborhood.
    ja: この辺りには詳しくありません。 | この辺はよく知らないんです。 | この辺はよく分かりません。 | 土地勘がありません。 | この辺は詳しくないんです。 | この辺りのことはよく分かりません。 | この辺はよく知りません。
  - id: ask-at-facility
    by: staff
    act: inform
    en: Please ask at the <facility>. | Try asking at the <facility>.
    ja: <facility>でお尋ねください。 | <facility>で聞いてください。 | <facility>で聞いてみてください。 | <facility>でお聞きください。
- task: ask-the-way
  subtask: map
  title: {ja: 地図, en: Maps}
  phrases:
  - id: show-on-map
    by: visitor
    act: request
    en: Could you show me on the map? | Can you show me on the map? | Where is it on the map? | Can you point to it on the map? | Can you show me on this map? | Could you show me where it is on the map? | Please show me on the map. | Could you point it out on the map?
    ja: 地図で教えていただけますか。 | 地図で示してください。 | 地図だとどこですか。
    answers: [it-is-here-on-map, basics.certainly]
  - id: it-is-here-on-map
    by: staff
    act: answer
    en: It's here on the map. | On the map, it's right here.
    ja: 地図ではこちらです。 | 地図だとここです。 | 地図のこの場所です。 | 地図で言うとここになります。
  - id: draw-map
    by: visitor
    act: request
    en: Could you draw me a map? | Can you draw a map? | Please draw me a map. | Would you sketch a map for me?
    ja: 地図を描いていただけますか。 | 地図を描いてください。
    answers: [basics.certainly, basics.not-possible]
  - id: offer-draw-map
    by: staff
    act: offer
    en: Shall I draw you a map? | Would you like me to draw a map?
    ja: 地図をお描きしましょうか。 | 地図を描きましょうか。 | 地図を書きましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: write-address
    by: visitor
    act: request
    en: Could you write the address in Japanese? | Can you write down the address in Japanese? | Please write the address in Japanese. | Would you put the address in Japanese for me?
    ja: 住所を日本語で書いていただけますか。 | 日本語で住所を書いてください。
    answers: [basics.certainly, basics.not-possible]
  - id: enter-in-phone
    by: visitor
    act: request
    en: Could you enter it in the map on my phone? | Can you type it into my map app? | Can you put it into my map app for me? | Could you find it on my phone's map?
    ja: スマホの地図に入力していただけますか。 | 地図アプリに入れてください。
    answers: [basics.certainly, basics.not-possible]
  - id: will-mark-map
    by: staff
    act: offer
    en: I'll mark it on the map. | Let me mark it on the map.
    ja: 地図に印をお付けします。 | 地図に印を付けますね。 | 地図に丸を付けておきます。 | 地図にマークしておきますね。
    answers: [basics.thank-you]
  - id: will-look-up-route
    by: staff
    act: offer
    en: I'll look up how to get there. | Let me check the route.
    ja: 行き方をお調べします。 | 行き方を調べますね。 | ルートをお調べいたします。 | 経路を確認します。
    answers: [basics.thank-you]
  - id: street-name
    by: visitor
    act: ask
    en: What's the name of this street? | What street is this? | What's this road called? | Which street are we on?
    ja: この通りの名前は何ですか。 | ここは何通りですか。
    answers: [basics.dont-know, street-has-no-name]
  - id: street-has-no-name
    by: staff
    act: answer
    en: This street doesn't have a name. | This road has no name.
    ja: この通りには名前がありません。 | この道に名前はないんです。 | 名前のない通りです。 | この道は名前が付いていません。
- task: distance
  subtask: how-far
  title: {ja: 距離と時間, en: Distance and time}
  phrases:
  - id: is-it-far
    by: visitor
    act: ask
    en: Is it far from here? | Is it far? | Is it a long way? | Is it far away? | Is that far from here? | Is it a long way from here?
    ja: ここから遠いですか。 | 遠いですか。
    answers: [it-is-close, it-is-far, minutes-on-foot, basics.yes, basics.no]
  - id: is-it-near
    by: visitor
    act: ask
    en: Is it near here? | Is it close? | Is it nearby? | Is it close to here? | Is it close by? | Is it near? | Is that near here?
    ja: ここから近いですか。 | 近いですか。 | この近くですか。
    answers: [it-is-close, it-is-far, minutes-on-foot, basics.yes, basics.no]
  - id: how-far
    by: visitor
    act: ask
    en: How far is it from here? | How far is it? | How far away is it? | What's the distance from here? | How far is that from here? | How far from here?
    ja: ここからどのくらいの距離ですか。 | 距離はどのくらいありますか。
    answers: [meters-from-here, minutes-on-foot]
  - id: how-far-place
    by: visitor
    act: ask
    en: How far is <place> from here? | How far is it to <place>? | How far away is <place>?
    ja: <place>まではどのくらいの距離ですか。 | ここから<place>までの距離はどのくらいですか。
    answers: [minutes-on-foot, minutes-by-train, meters-from-here]
  - id: how-far-facility
    by: visitor
    act: ask
    en: How far is the <facility> from here? | How far is it to the <facility>? | How far away is the <facility>?
    ja: <facility>まではどのくらいの距離ですか。 | ここから<facility>までの距離はどのくらいですか。
    answers: [minutes-on-foot, meters-from-here]
  - id: place-far
    by: visitor
    act: ask
    en: Is <place> far from here? | Is it far to <place>? | Is <place> far away?
    ja: <place>はここから遠いですか。 | <place>までは遠いですか。
    answers: [it-is-close, it-is-far]
  - id: facility-far
    by: visitor
    act: ask
    en: Is the <facility> far from here? | Is it far to the <facility>? | Is the <facility> far away?
    ja: <facility>はここから遠いですか。 | <facility>までは遠いですか。
    answers: [it-is-close, it-is-far]
  - id: how-long-facility
    by: visitor
    act: ask
    en: How long does it take to get to the <facility>? | How long to the <facility>? | How long will it take to get to the <facility>? | How long does it take to the <facility>?
    ja: <facility>まで時間はどのくらいかかりますか。 | <facility>まで何分くらいですか。
    answers: [minutes-on-foot, minutes-by-car, basics.about-minutes]
  - id: walk-to-place
    by: visitor
    act: ask
    en: Can I walk to <place>? | Can I walk to <place> from here? | Is <place> within walking distance?
    ja: <place>まで歩いて行けますか。 | <place>は徒歩圏内ですか。
    answers: [within-walking-distance, too-far-to-walk]
  - id: walk-to-facility
    by: visitor
    act: ask
    en: Can I walk to the <facility>? | Can I walk to the <facility> from here? | Is the <facility> within walking distance?
    ja: <facility>まで歩いて行けますか。 | <facility>は徒歩圏内ですか。
    answers: [within-walking-distance, too-far-to-walk]
  - id: how-long-to-place
    by: visitor
    act: ask
    en: How long does it take to get to <place>? | How long does it take to <place>? | How long to <place>? | How long will it take to reach <place>? | How long does it take to go to <place>? | How long is it to <place>? | How long does it take to get to <place> from here? | How long will it take to get to <place>?
    ja: <place>まで時間はどのくらいかかりますか。 | <place>まで何分かかりますか。
    answers: [minutes-on-foot, minutes-by-train, minutes-by-bus, minutes-by-car, hours-to-get-there, basics.just-minutes]
  - id: how-long-on-foot
    by: visitor
    act: ask
    en: How long does it take on foot? | How long is the walk? | How long does it take to walk there? | How many minutes' walk is it? | How long does it take to walk? | How long is it on foot? | How long would it take to walk?
    ja: 歩いてどのくらいかかりますか。 | 徒歩で何分ですか。
    answers: [minutes-on-foot, too-far-to-walk, basics.just-minutes]
  - id: long-walk
    by: visitor
    act: ask
    en: Is it a long walk? | Is it far to walk? | Is it far on foot?
    ja: 歩くと遠いですか。 | かなり歩きますか。
    answers: [minutes-on-foot, it-is-close, too-far-to-walk]
  - id: how-long-there
    by: visitor
    act: ask
    en: How long does it take to get there? | How long will it take to get there? | How long to get there?
    ja: そこまでどのくらい時間がかかりますか。 | そこまで何分くらいかかりますか。
    answers: [basics.about-minutes, minutes-on-foot, minutes-by-car]
  - id: can-i-walk
    by: visitor
    act: ask
    en: Can I walk there? | Is it within walking distance? | Is it walkable? | Can we get there on foot? | Can I walk there from here? | Can we walk there? | Is it walking distance? | Can I get there on foot? | Is it close enough to walk?
    ja: 歩いて行けますか。 | 徒歩で行けますか。
    answers: [within-walking-distance, too-far-to-walk, basics.yes, basics.no]
  - id: within-walking-distance
    by: staff
    act: answer
    en: You can walk there. | It's within walking distance.
    ja: 歩いて行けます。 | 徒歩で行けます。 | 徒歩圏内です。 | 歩ける距離です。 | 歩いて行ける距離です。 | 歩いて行けますよ。
  - id: too-far-to-walk
    by: staff
    act: answer
    en: It's too far to walk. | It isn't within walking distance.
    ja: 歩くには遠すぎます。 | 歩いては行けません。 | 徒歩では難しいです。 | 歩ける距離ではありません。 | 歩いて行くには遠いです。
  - id: bit-far-to-walk
    by: staff
    act: answer
    en: It's a little far to walk. | It's a bit far on foot.
    ja: 歩くには少し遠いです。 | 歩くとちょっと遠いです。 | 徒歩だと少し遠いです。 | 歩いて行くにはちょっと遠いです。
  - id: bit-far
    by: staff
    act: answer
    en: It's a little far. | It's a bit far away.
    ja: 少し遠いです。 | ちょっと遠いですね。 | 少し離れています。 | 少し距離があります。
  - id: it-is-close
    by: staff
    act: answer
    en: It's very close. | It's really near.
    ja: すぐ近くです。 | とても近いです。 | 近いですよ。 | すぐそばです。 | すぐそこです。
  - id: it-is-far
    by: staff
    act: answer
    en: It's quite far. | It's a fairly long way.
    ja: かなり遠いです。 | 結構遠いです。 | だいぶ離れています。 | かなり距離があります。
  - id: minutes-on-foot
    by: staff
    act: answer
    en: It's about <minutes> on foot. | It takes about <minutes> to walk.
    ja: 歩いて<minutes>ほどです。 | 徒歩で約<minutes>です。 | 歩いて<minutes>くらいです。 | 徒歩<minutes>程度です。 | 徒歩で<minutes>ほどです。 | 歩いて<minutes>くらいかかります。 | ここから歩いて<minutes>ほどです。 | 歩いて約<minutes>です。
  - id: minutes-by-train
    by: staff
    act: answer
    en: It's about <minutes> by train. | It takes about <minutes> by train.
    ja: 電車で<minutes>ほどです。 | 電車で約<minutes>です。 | 電車で<minutes>くらいです。 | 電車だと<minutes>ぐらいかかります。 | 電車で<minutes>ほどかかります。
  - id: minutes-by-bus
    by: staff
    act: answer
    en: It's about <minutes> by bus. | It takes about <minutes> by bus.
    ja: バスで<minutes>ほどです。 | バスで約<minutes>です。 | バスで<minutes>くらいです。 | バスだと<minutes>ぐらいかかります。 | バスで<minutes>ほどかかります。
  - id: minutes-by-car
    by: staff
    act: answer
    en: It's about <minutes> by car. | It takes about <minutes> to drive.
    ja: 車で<minutes>ほどです。 | お車で約<minutes>です。 | 車で<minutes>くらいです。 | 車だと<minutes>ぐらいかかります。 | 車で<minutes>ほどかかります。
  - id: minutes-by-taxi
    by: staff
    act: answer
    en: It's about <minutes> by taxi. | It takes about <minutes> by taxi.
    ja: タクシーで<minutes>ほどです。 | タクシーで<minutes>くらいかかります。 | タクシーだと約<minutes>です。
  - id: minutes-from-here
    by: staff
    act: answer
    en: It's about <minutes> from here. | It takes about <minutes> from here.
    ja: ここから<minutes>ほどです。 | ここから<minutes>くらいかかります。 | ここから約<minutes>です。
  - id: how-long-taxi
    by: visitor
    act: ask
    en: How long does it take by taxi? | How long is it by taxi? | How long is the taxi ride?
    ja: タクシーでどのくらいかかりますか。 | タクシーだと何分くらいですか。
    answers: [minutes-by-taxi]
  - id: how-long-train
    by: visitor
    act: ask
    en: How long does it take by train? | How long is it by train? | How long is the train ride? | How long does the train take?
    ja: 電車でどのくらいかかりますか。 | 電車だと何分くらいですか。
    answers: [minutes-by-train]
  - id: walk-exact
    by: staff
    act: answer
    en: It's <minutes> on foot. | It's a walk of <minutes>.
    ja: 歩いて<minutes>です。 | 徒歩<minutes>です。 | 歩いて<minutes>かかります。
  - id: hours-to-get-there
    by: staff
    act: answer
    en: It takes about <hours> to get there. | Getting there takes around <hours>.
    ja: 着くまでに<hours>ほどかかります。 | そこまで約<hours>かかります。 | 行くのに<hours>くらいかかります。 | 到着まで<hours>程度です。
  - id: meters-from-here
    by: staff
    act: answer
    en: It's about <meters> from here. | It's around <meters> away.
    ja: ここから<meters>ほどです。 | ここから約<meters>です。 | ここから<meters>くらいです。 | <meters>ほど離れています。
- task: distance
  subtask: transport
  title: {ja: 交通手段, en: Choosing transport}
  phrases:
  - id: take-train
    by: staff
    act: answer
    en: It's best to take the train. | You should go by train.
    ja: 電車で行くのが一番です。 | 電車がおすすめです。 | 電車で行ったほうがいいです。 | 電車のご利用が便利です。 | 電車に乗ったほうがいいです。
  - id: train-fastest
    by: staff
    act: answer
    en: The train is the fastest. | It's quickest by train.
    ja: 電車が一番早いです。 | 電車で行くのが一番早いです。 | 一番早いのは電車です。
  - id: take-subway
    by: staff
    act: answer
    en: It's best to take the subway. | You should go by subway. | The metro is best.
    ja: 地下鉄で行くのが一番です。 | 地下鉄がおすすめです。 | 地下鉄で行ったほうがいいです。 | 地下鉄のご利用が便利です。
  - id: take-bus
    by: staff
    act: answer
    en: It's best to take the bus. | You should go by bus.
    ja: バスで行くのが一番です。 | バスがおすすめです。 | バスで行ったほうがいいです。 | バスのご利用が便利です。 | バスに乗ったほうがいいです。
  - id: better-by-taxi
    by: staff
    act: answer
    en: It's best to take a taxi. | You should go by taxi.
    ja: タクシーで行くのが一番です。 | タクシーがおすすめです。 | タクシーで行ったほうがいいです。 | タクシーのご利用が便利です。
  - id: train-or-bus
    by: visitor
    act: ask
    en: Is it better to go by train or by bus? | Should I take the train or the bus? | Which is better, the train or the bus? | Train or bus, which do you recommend?
    ja: 電車とバスではどちらがいいですか。 | 電車とバス、どっちがおすすめですか。
    answers: [take-train, take-subway, take-bus]
  - id: should-taxi
    by: visitor
    act: ask
    en: Should I take a taxi? | Is it better to take a taxi? | Would a taxi be better?
    ja: タクシーで行ったほうがいいですか。 | タクシーのほうがいいですか。
    answers: [better-by-taxi, within-walking-distance]
  - id: by-train-question
    by: visitor
    act: ask
    en: Can I get there by train? | Can I go by train? | Can I take a train there?
    ja: 電車で行けますか。 | そこへは電車で行けますか。
    answers: [basics.yes, basics.no, take-bus]
  - id: by-bus-question
    by: visitor
    act: ask
    en: Can I get there by bus? | Can I go by bus? | Can I take a bus there?
    ja: バスで行けますか。 | そこへはバスで行けますか。
    answers: [bus.take-numbered-bus, bus.no-bus-there]
  - id: nearest-station-to-place
    by: visitor
    act: ask
    en: Which station is closest to <place>? | What's the nearest station to <place>? | Which station do I use for <place>? | What's the closest station to <place>?
    ja: <place>の最寄り駅はどこですか。 | <place>に一番近い駅はどこですか。
    answers: [nearest-station-is, basics.just-place]
  - id: nearest-station-is
    by: staff
    act: answer
    en: The nearest station is <place>. | The closest station is <place>.
    ja: 最寄り駅は<place>です。 | 一番近い駅は<place>です。 | 最寄りは<place>になります。 | <place>が最寄り駅です。
- task: give-directions
  subtask: street
  title: {ja: 道順, en: Following the streets}
  phrases:
  - id: follow-this-street
    by: staff
    act: inform
    en: Go straight along this street. | Keep going straight on this road.
    ja: この道をまっすぐ進んでください。 | この道をまっすぐ行ってください。 | この通りを直進してください。 | この道をまっすぐです。 | この道をまっすぐお進みください。 | この通りをまっすぐ行ってください。
  - id: go-straight
    by: either
    act: inform
    en: Please go straight. | Go straight. | Go straight ahead. | Keep going straight. | Go straight on.
    ja: まっすぐ行ってください。 | まっすぐ進んでください。 | まっすぐお進みください。 | 直進してください。 | このまままっすぐ行ってください。
  - id: go-straight-meters
    by: staff
    act: inform
    en: Go straight for about <meters>. | Keep straight on for around <meters>.
    ja: <meters>ほどまっすぐ進んでください。 | まっすぐ<meters>くらい行ってください。 | 約<meters>直進してください。 | <meters>ぐらいまっすぐです。
  - id: turn-right
    by: either
    act: inform
    en: Please turn right. | Turn right. | Take a right. | Make a right. | Go right.
    ja: 右に曲がってください。 | 右折してください。 | 右へお曲がりください。 | 右へ曲がってください。 | 右に行ってください。 | 右へお進みください。
  - id: turn-left
    by: either
    act: inform
    en: Please turn left. | Turn left. | Take a left. | Make a left. | Go left.
    ja: 左に曲がってください。 | 左折してください。 | 左へお曲がりください。 | 左へ曲がってください。 | 左に行ってください。 | 左へお進みください。
  - id: right-at-next-corner
    by: either
    act: inform
    en: Turn right at the next corner. | Take the next right. | Make a right at the next corner. | Go right at the next corner.
    ja: 次の角を右に曲がってください。 | 次の角を右です。 | 次の角で右折してください。 | 次を右に曲がってください。 | 次の角を右へ曲がります。
  - id: left-at-next-corner
    by: either
    act: inform
    en: Turn left at the next corner. | Take the next left. | Make a left at the next corner. | Go left at the next corner.
    ja: 次の角を左に曲がってください。 | 次の角を左です。 | 次の角で左折してください。 | 次を左に曲がってください。 | 次の角を左へ曲がります。
  - id: second-right
    by: staff
    act: inform
    en: Turn right at the second corner. | Take the second right.
    ja: 2つ目の角を右に曲がってください。 | 2つ目の角を右です。 | 2番目の角で右折してください。 | 2本目を右に曲がってください。
  - id: second-left
    by: staff
    act: inform
    en: Turn left at the second corner. | Take the second left.
    ja: 2つ目の角を左に曲がってください。 | 2つ目の角を左です。 | 2番目の角で左折してください。 | 2本目を左に曲がってください。
  - id: right-at-light
    by: either
    act: inform
    en: Turn right at the traffic light. | Turn right at the lights. | Take a right at the light. | Go right at the signal. | Make a right at the traffic light. | Turn right at the traffic lights.
    ja: 信号を右に曲がってください。 | 信号を右です。 | 信号で右折してください。 | 信号のところを右に曲がります。 | 信号を右折してください。
  - id: left-at-light
    by: either
    act: inform
    en: Turn left at the traffic light. | Turn left at the lights. | Take a left at the light. | Go left at the signal. | Make a left at the traffic light. | Turn left at the traffic lights.
    ja: 信号を左に曲がってください。 | 信号を左です。 | 信号で左折してください。 | 信号のところを左に曲がります。 | 信号を左折してください。
  - id: right-next-light
    by: either
    act: request
    en: Turn right at the next traffic light. | Turn right at the next light. | Take a right at the next light.
    ja: 次の信号を右に曲がってください。 | 次の信号を右です。 | 次の信号で右折してください。
  - id: left-next-light
    by: either
    act: request
    en: Turn left at the next traffic light. | Turn left at the next light. | Take a left at the next light.
    ja: 次の信号を左に曲がってください。 | 次の信号を左です。 | 次の信号で左折してください。
  - id: right-second-light
    by: staff
    act: request
    en: Turn right at the second traffic light. | Turn right at the second light.
    ja: 2つ目の信号を右に曲がってください。 | 2つ目の信号を右です。 | 2番目の信号で右折してください。
  - id: left-second-light
    by: staff
    act: request
    en: Turn left at the second traffic light. | Turn left at the second light.
    ja: 2つ目の信号を左に曲がってください。 | 2つ目の信号を左です。 | 2番目の信号で左折してください。
  - id: right-at-crossing
    by: either
    act: request
    en: Turn right at the intersection. | Take a right at the junction.
    ja: 交差点を右に曲がってください。 | 交差点を右です。 | 交差点で右折してください。
  - id: left-at-crossing
    by: either
    act: request
    en: Turn left at the intersection. | Take a left at the junction.
    ja: 交差点を左に曲がってください。 | 交差点を左です。 | 交差点で左折してください。
  - id: straight-then-right
    by: staff
    act: request
    en: Go straight and turn right. | Go straight, then right.
    ja: まっすぐ行って右に曲がってください。 | まっすぐ行って右です。 | まっすぐ進んで右に曲がります。
  - id: straight-then-left
    by: staff
    act: request
    en: Go straight and turn left. | Go straight, then left.
    ja: まっすぐ行って左に曲がってください。 | まっすぐ行って左です。 | まっすぐ進んで左に曲がります。
  - id: straight-on-left
    by: staff
    act: answer
    en: Go straight and it's on your left. | It's straight ahead on the left.
    ja: まっすぐ行って、左側にございます。 | まっすぐ行って左側にあります。 | まっすぐ進むと左手にあります。
  - id: straight-on-right
    by: staff
    act: answer
    en: Go straight and it's on your right. | It's straight ahead on the right.
    ja: まっすぐ行って、右側にございます。 | まっすぐ行って右側にあります。 | まっすぐ進むと右手にあります。
  - id: see-on-right
    by: staff
    act: inform
    en: You'll see it on your right. | It will be on your right.
    ja: 右側に見えてきます。 | 右手に見えます。 | 右側に見えます。 | 右手に見えてまいります。
  - id: see-on-left
    by: staff
    act: inform
    en: You'll see it on your left. | It will be on your left.
    ja: 左側に見えてきます。 | 左手に見えます。 | 左側に見えます。 | 左手に見えてまいります。
  - id: cross-at-crosswalk
    by: staff
    act: request
    en: Please cross at the crosswalk. | Cross at the pedestrian crossing.
    ja: 横断歩道を渡ってください。 | 横断歩道をお渡りください。 | 横断歩道を渡ります。
  - id: right-at-facility
    by: staff
    act: inform
    en: Turn right at the <facility>. | Take a right at the <facility>.
    ja: <facility>のところを右に曲がってください。 | <facility>を右です。 | <facility>のところで右折してください。 | <facility>を右に曲がります。 | <facility>を右に曲がってください。 | <facility>の角を右に曲がってください。
  - id: left-at-facility
    by: staff
    act: inform
    en: Turn left at the <facility>. | Take a left at the <facility>.
    ja: <facility>のところを左に曲がってください。 | <facility>を左です。 | <facility>のところで左折してください。 | <facility>を左に曲がります。 | <facility>を左に曲がってください。 | <facility>の角を左に曲がってください。
  - id: right-at-end
    by: staff
    act: inform
    en: Turn right at the end. | Go to the end and turn right.
    ja: 突き当たりを右に曲がってください。 | 突き当たりを右です。 | 突き当たりで右折してください。 | 突き当たったら右に行ってください。
  - id: left-at-end
    by: staff
    act: inform
    en: Turn left at the end. | Go to the end and turn left.
    ja: 突き当たりを左に曲がってください。 | 突き当たりを左です。 | 突き当たりで左折してください。 | 突き当たったら左に行ってください。
  - id: cross-street
    by: staff
    act: inform
    en: Please cross the street. | Cross the road.
    ja: 道を渡ってください。 | 道路を渡ってください。 | 通りをお渡りください。 | 道を渡ります。
  - id: straight-a-while
    by: staff
    act: request
    en: Keep going straight for a while. | Go straight for some time.
    ja: しばらくまっすぐ行ってください。 | しばらく直進してください。 | しばらくまっすぐです。
  - id: to-main-street
    by: staff
    act: request
    en: Go out to the main street. | Head to the main road.
    ja: 大通りに出てください。 | 大きい通りに出てください。
  - id: first-right
    by: staff
    act: request
    en: Turn right at the first corner. | Take the first right.
    ja: 最初の角を右に曲がってください。 | 1つ目の角を右に曲がってください。 | 最初の角を右です。
  - id: first-left
    by: staff
    act: request
    en: Turn left at the first corner. | Take the first left.
    ja: 最初の角を左に曲がってください。 | 1つ目の角を左に曲がってください。 | 最初の角を左です。
  - id: right-there
    by: staff
    act: request
    en: Turn right over there. | Take a right over there.
    ja: そこを右に曲がってください。 | そこを右です。 | あそこを右に曲がってください。
  - id: left-there
    by: staff
    act: request
    en: Turn left over there. | Take a left over there.
    ja: そこを左に曲がってください。 | そこを左です。 | あそこを左に曲がってください。
  - id: cross-at-light
    by: staff
    act: request
    en: Please cross at the traffic light. | Cross at the lights.
    ja: 信号を渡ってください。 | 信号のところで渡ってください。
  - id: cross-tracks
    by: staff
    act: request
    en: Please cross the railroad crossing. | Go over the level crossing.
    ja: 踏切を渡ってください。 | 踏切を渡ります。
  - id: along-river
    by: staff
    act: request
    en: Please walk along the river. | Follow the river.
    ja: 川沿いに歩いてください。 | 川に沿って進んでください。
  - id: cross-bridge
    by: staff
    act: inform
    en: Please cross the bridge. | Go over the bridge.
    ja: 橋を渡ってください。 | 橋をお渡りください。 | 橋を渡ります。 | 橋を越えてください。
  - id: go-past-facility
    by: staff
    act: inform
    en: Go past the <facility>. | Walk past the <facility>.
    ja: <facility>の前を通り過ぎてください。 | <facility>を通り過ぎてください。 | <facility>を過ぎてください。 | <facility>の前を通り過ぎます。
  - id: go-up-hill
    by: staff
    act: inform
    en: Go up the hill. | Walk up the slope.
    ja: 坂を上ってください。 | 坂を上がってください。 | 坂道を上ります。 | 坂をお上りください。
  - id: go-down-hill
    by: staff
    act: inform
    en: Go down the hill. | Walk down the slope.
    ja: 坂を下ってください。 | 坂を下りてください。 | 坂道を下ります。 | 坂を下っていってください。
  - id: follow-signs
    by: staff
    act: inform
    en: Please follow the signs. | Just follow the signs.
    ja: 案内表示に従ってお進みください。 | 案内板に従ってください。 | 標識に沿って進んでください。 | 看板のとおりに行ってください。 | 表示に従って進んでください。 | 案内板に沿ってお進みください。
  - id: right-or-left
    by: visitor
    act: ask
    en: Is it on the right or the left? | Is it on the left or the right? | Which side is it on?
    ja: 右側ですか、左側ですか。 | 右と左、どちらですか。
    answers: [basics.on-the-right, basics.on-the-left]
  - id: where-to-turn
    by: visitor
    act: ask
    en: Where do I turn? | Where should I turn? | Which corner do I turn at? | Where do we make the turn?
    ja: どこで曲がればいいですか。 | どの角を曲がりますか。
    answers: [right-at-next-corner, left-at-next-corner, right-at-light, left-at-light, right-at-facility, left-at-facility]
  - id: which-direction
    by: visitor
    act: ask
    en: Which way should I go? | Which way? | Which direction is it? | Which way do I go?
    ja: どちらの方向に行けばいいですか。 | どっちの方向ですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, opposite-direction]
- task: give-directions
  subtask: landmarks
  title: {ja: 目印と位置, en: Landmarks and position}
  phrases:
  - id: any-landmarks
    by: visitor
    act: ask
    en: Are there any landmarks? | Is there a landmark nearby? | What landmark should I look for?
    ja: 何か目印はありますか。 | 目印は何ですか。
    answers: [landmark-is, next-to-facility, across-from-facility, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: landmark-is
    by: staff
    act: answer
    en: Look for the <facility> as a landmark. | The landmark is the <facility>.
    ja: <facility>が目印です。 | 目印は<facility>です。 | <facility>を目印にしてください。 | <facility>が目印になります。
  - id: next-to-facility
    by: staff
    act: answer
    en: It's next to the <facility>. | It's beside the <facility>.
    ja: <facility>の隣です。 | <facility>の横にあります。 | <facility>の隣にございます。 | <facility>の横です。 | <facility>の隣にあります。
  - id: across-from-facility
    by: staff
    act: answer
    en: It's across from the <facility>. | It's opposite the <facility>.
    ja: <facility>の向かいです。 | <facility>の向かい側にあります。 | <facility>の真向かいです。 | <facility>の向かいにございます。 | <facility>の向かいにあります。 | <facility>の向かい側です。
  - id: in-front-of-facility
    by: staff
    act: answer
    en: It's in front of the <facility>. | You'll find it in front of the <facility>.
    ja: <facility>の前です。 | <facility>の前にあります。 | <facility>の目の前です。 | <facility>の前にございます。
  - id: station-front
    by: staff
    act: answer
    en: It's right outside the station. | It's just outside the station.
    ja: 駅前にあります。 | 駅前です。 | 駅前にございます。
  - id: behind-facility
    by: staff
    act: answer
    en: It's behind the <facility>. | It's at the back of the <facility>.
    ja: <facility>の裏です。 | <facility>の後ろにあります。 | <facility>の裏手にございます。 | <facility>の裏側です。
  - id: just-before-facility
    by: staff
    act: answer
    en: It's just before the <facility>. | It's right before you reach the <facility>.
    ja: <facility>の手前です。 | <facility>の手前にあります。 | <facility>のすぐ手前です。 | <facility>の手前にございます。
  - id: just-past-facility
    by: staff
    act: answer
    en: It's just past the <facility>. | It's right after the <facility>.
    ja: <facility>のすぐ先です。 | <facility>を過ぎてすぐです。 | <facility>を過ぎたところにあります。
  - id: near-place
    by: staff
    act: answer
    en: It's near <place>. | It's close to <place>.
    ja: <place>の近くです。 | <place>のそばにあります。 | <place>の近くにございます。 | <place>の付近です。
  - id: inside-station
    by: staff
    act: answer
    en: It's inside the station. | It's in the station.
    ja: 駅の中にございます。 | 駅の構内です。 | 駅の中です。 | 駅構内にあります。
  - id: inside-gates
    by: staff
    act: answer
    en: It's inside the ticket gates. | It's on the inside of the ticket barriers.
    ja: 改札の中にございます。 | 改札内です。 | 改札の中です。 | 改札を入ったところにあります。
  - id: outside-gates
    by: staff
    act: answer
    en: It's outside the ticket gates. | It's outside the ticket barriers.
    ja: 改札の外にございます。 | 改札外です。 | 改札の外です。 | 改札を出たところにあります。
  - id: on-the-corner
    by: staff
    act: answer
    en: It's on the corner. | You'll find it at the corner.
    ja: 角にあります。 | 角のところです。 | 角にございます。 | 曲がり角にあります。
  - id: other-side-of-street
    by: staff
    act: answer
    en: It's on the other side of the street. | It's across the road.
    ja: 道の反対側です。 | 通りの向こう側です。 | 道を渡ったところにあります。 | 道路の反対側にございます。
  - id: other-side-facility
    by: staff
    act: answer
    en: It's on the other side of the <facility>. | It's on the far side of the <facility>.
    ja: <facility>の反対側です。 | <facility>の反対側にあります。 | <facility>の向こう側です。
  - id: at-the-end
    by: staff
    act: answer
    en: It's at the far end. | It's right at the end.
    ja: 突き当たりにございます。 | 突き当たりです。 | 突き当たりにあります。
  - id: further-on
    by: staff
    act: answer
    en: It's farther along this way. | It's up ahead.
    ja: この先にございます。 | この先にあります。 | この先です。
  - id: none-nearby
    by: staff
    act: answer
    en: There isn't one near here. | There are none nearby.
    ja: この近くにはございません。 | この近くにはありません。 | この辺にはないです。
  - id: theres-a-sign
    by: staff
    act: inform
    en: There's a sign. | You'll see a sign.
    ja: 看板が出ています。 | 看板があります。
  - id: near-facility
    by: either
    act: answer
    en: It's near the <facility>. | It's close to the <facility>.
    ja: <facility>の近くです。 | <facility>のそばにあります。 | <facility>の近くにございます。
  - id: facility-on-left
    by: staff
    act: answer
    en: There's a <facility> on your left. | You'll see a <facility> on the left.
    ja: 左手に<facility>があります。 | 左側に<facility>があります。 | 左手に<facility>が見えます。
  - id: facility-on-right
    by: staff
    act: answer
    en: There's a <facility> on your right. | You'll see a <facility> on the right.
    ja: 右手に<facility>があります。 | 右側に<facility>があります。 | 右手に<facility>が見えます。
  - id: that-building
    by: staff
    act: answer
    en: It's that building over there. | It's that building.
    ja: あちらの建物です。 | あの建物です。 | あのビルです。 | あそこに見える建物です。
  - id: is-it-easy-to-find
    by: visitor
    act: ask
    en: Is it easy to find? | Will I find it easily? | Is it easy to spot? | Can I find it easily?
    ja: すぐに見つかりますか。 | 分かりやすい場所ですか。
    answers: [easy-to-find, hard-to-find, basics.yes, basics.no]
  - id: is-it-that-building
    by: visitor
    act: ask
    en: Is it that building? | Is it that building over there? | Do you mean that building? | Is that the building?
    ja: あの建物ですか。 | あのビルですか。
    answers: [that-building, in-another-building, basics.yes, basics.no]
  - id: easy-to-find
    by: staff
    act: answer
    en: It's easy to find. | You can't miss it.
    ja: すぐに見つかります。 | 行けばすぐ分かります。 | 分かりやすい場所です。 | すぐ分かると思います。
  - id: hard-to-find
    by: staff
    act: answer
    en: It's a little hard to find. | It's a bit tricky to find.
    ja: 少し分かりにくい場所です。 | ちょっと見つけにくいです。 | 場所が少し分かりづらいです。 | ちょっと分かりにくいところにあります。
- task: give-directions
  subtask: indoors
  title: {ja: 建物の中, en: Inside a building}
  phrases:
  - id: is-it-in-building
    by: visitor
    act: ask
    en: Is it in this building? | Is it inside this building? | Is it in the same building? | Is this the right building?
    ja: この建物の中ですか。 | このビルの中にありますか。
    answers: [in-this-building, in-another-building, basics.yes, basics.no]
  - id: in-this-building
    by: staff
    act: answer
    en: It's in this building. | It's inside this building.
    ja: この建物の中にございます。 | この建物の中です。 | このビルの中にあります。 | 館内にございます。 | この建物の中にあります。
  - id: in-another-building
    by: staff
    act: answer
    en: It's in a different building. | It's in another building.
    ja: 別の建物にございます。 | 別の建物です。 | 違うビルにあります。 | 別棟になります。
  - id: which-floor-facility
    by: visitor
    act: ask
    en: Which floor is the <facility> on? | What floor is the <facility> on? | Which floor for the <facility>? | On what floor is the <facility>? | What floor is the <facility>?
    ja: <facility>は何階ですか。 | <facility>は何階にありますか。
    answers: [in-basement, basics.just-floor]
  - id: which-floor
    by: visitor
    act: ask
    en: What floor is it on? | Which floor is it on? | Which floor? | Which floor should I go to?
    ja: 何階ですか。 | 何階にありますか。
    answers: [basics.just-floor, in-basement]
  - id: in-basement
    by: staff
    act: answer
    en: It's in the basement. | It's underground.
    ja: 地下にございます。 | 地下です。 | 地下にあります。 | 地下の階になります。
  - id: go-up-stairs
    by: staff
    act: inform
    en: Please go up the stairs. | Take the stairs up.
    ja: 階段を上がってください。 | 階段を上ってください。 | 階段でお上がりください。 | 階段で上に行ってください。
  - id: escalator-up
    by: staff
    act: request
    en: Please go up the escalator. | Take the escalator up.
    ja: エスカレーターで上がってください。 | エスカレーターを上ってください。 | エスカレーターでお上がりください。
  - id: escalator-down
    by: staff
    act: request
    en: Please go down the escalator. | Take the escalator down.
    ja: エスカレーターで下りてください。 | エスカレーターを下ってください。 | エスカレーターでお下りください。
  - id: upstairs-question
    by: visitor
    act: ask
    en: Is it upstairs? | Is it on an upper floor?
    ja: 上の階ですか。 | 上の階にありますか。
    answers: [basics.just-floor, basics.yes, basics.no]
  - id: use-stairs
    by: staff
    act: request
    en: Please use the stairs. | Go by the stairs.
    ja: 階段をご利用ください。 | 階段を使ってください。 | 階段で行ってください。
  - id: go-down-stairs
    by: staff
    act: inform
    en: Please go down the stairs. | Take the stairs down.
    ja: 階段を下りてください。 | 階段をお下りください。 | 階段を下ります。 | 階段で下に行ってください。
  - id: elevator-to-floor
    by: staff
    act: inform
    en: Please take the elevator to <floor>. | Take the lift to <floor>.
    ja: エレベーターで<floor>までお越しください。 | エレベーターで<floor>に行ってください。 | エレベーターで<floor>へどうぞ。 | <floor>までエレベーターをご利用ください。
  - id: elevator-up
    by: staff
    act: request
    en: Please take the elevator up to <floor>. | Go up to <floor> by elevator.
    ja: エレベーターで<floor>までお上がりください。 | エレベーターで<floor>に上がってください。
  - id: behind-building
    by: staff
    act: answer
    en: It's behind this building. | It's at the back of this building.
    ja: この建物の裏です。 | このビルの裏にあります。 | この建物の裏側にございます。
  - id: next-building
    by: staff
    act: answer
    en: It's the building next door. | It's in the next building.
    ja: 隣の建物です。 | 隣のビルです。 | 隣の建物にございます。
  - id: floor-above
    by: staff
    act: answer
    en: It's one floor up. | It's on the floor above.
    ja: 一つ上の階です。 | この上の階にございます。 | 1つ上のフロアです。
  - id: floor-below
    by: staff
    act: answer
    en: It's one floor down. | It's on the floor below.
    ja: 一つ下の階です。 | この下の階にございます。 | 1つ下のフロアです。
  - id: end-of-corridor
    by: staff
    act: answer
    en: It's at the end of the corridor. | It's at the end of the hall.
    ja: 廊下の突き当たりです。 | 通路の突き当たりにございます。 | 廊下の一番奥です。 | 廊下の突き当たりにあります。 | 廊下の奥にあります。 | 廊下の奥です。 | この廊下の突き当たりです。
  - id: outside-to-right
    by: staff
    act: inform
    en: Go outside and turn right. | Turn right as you go out.
    ja: 外に出て右へお進みください。 | 出て右です。 | 外に出たら右に行ってください。 | 出口を出て右に曲がってください。 | 出て右に曲がってください。
  - id: outside-to-left
    by: staff
    act: inform
    en: Go outside and turn left. | Turn left as you go out.
    ja: 外に出て左へお進みください。 | 出て左です。 | 外に出たら左に行ってください。 | 出口を出て左に曲がってください。 | 出て左に曲がってください。
  - id: gates-then-right
    by: staff
    act: answer
    en: Go out of the ticket gates and turn right. | Turn right after you leave the ticket gates.
    ja: 改札を出たら右に曲がってください。 | 改札を出て右です。 | 改札を出て右に行ってください。
  - id: gates-then-left
    by: staff
    act: answer
    en: Go out of the ticket gates and turn left. | Turn left after you leave the ticket gates.
    ja: 改札を出たら左に曲がってください。 | 改札を出て左です。 | 改札を出て左に行ってください。
- task: give-directions
  subtask: station-exits
  title: {ja: 駅の出口, en: Station exits}
  phrases:
  - id: which-exit-for-place
    by: visitor
    act: ask
    en: Which exit should I take for <place>? | Which exit for <place>? | What exit do I use for <place>? | Which is the exit for <place>? | Which exit do I take for <place>? | Which exit is closest to <place>? | Which exit should I use for <place>?
    ja: <place>へはどの出口から出ればいいですか。 | <place>は何番出口ですか。
    answers: [take-exit, north-exit, south-exit, east-exit, west-exit]
  - id: which-exit
    by: visitor
    act: ask
    en: Which exit should I take? | Which exit do I use? | Which exit is it? | What exit do I need? | Which exit?
    ja: どの出口から出ればいいですか。 | 何番出口ですか。
    answers: [take-exit, north-exit, south-exit, east-exit, west-exit]
  - id: where-east-exit
    by: visitor
    act: ask
    en: Where is the east exit? | How do I get to the east exit? | Which way is the east exit?
    ja: 東口はどこですか。 | 東口はどちらですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-west-exit
    by: visitor
    act: ask
    en: Where is the west exit? | How do I get to the west exit? | Which way is the west exit?
    ja: 西口はどこですか。 | 西口はどちらですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-north-exit
    by: visitor
    act: ask
    en: Where is the north exit? | How do I get to the north exit? | Which way is the north exit?
    ja: 北口はどこですか。 | 北口はどちらですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: where-south-exit
    by: visitor
    act: ask
    en: Where is the south exit? | How do I get to the south exit? | Which way is the south exit?
    ja: 南口はどこですか。 | 南口はどちらですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left]
  - id: take-exit
    by: staff
    act: answer
    en: Please take <exit>. | Use <exit>. | Go out through <exit>.
    ja: <exit>から出てください。 | <exit>をご利用ください。 | <exit>からお出になってください。 | <exit>を出てください。
  - id: just-outside-exit
    by: staff
    act: answer
    en: It's just outside <exit>. | It's right by <exit>.
    ja: <exit>を出てすぐです。 | <exit>を出てすぐのところにあります。
  - id: north-exit
    by: staff
    act: answer
    en: Please take the north exit. | Use the north exit.
    ja: 北口から出てください。 | 北口をご利用ください。 | 北口を出てください。 | 北口へお進みください。
  - id: south-exit
    by: staff
    act: answer
    en: Please take the south exit. | Use the south exit.
    ja: 南口から出てください。 | 南口をご利用ください。 | 南口を出てください。 | 南口へお進みください。
  - id: east-exit
    by: staff
    act: answer
    en: Please take the east exit. | Use the east exit.
    ja: 東口から出てください。 | 東口をご利用ください。 | 東口を出てください。 | 東口へお進みください。
  - id: west-exit
    by: staff
    act: answer
    en: Please take the west exit. | Use the west exit.
    ja: 西口から出てください。 | 西口をご利用ください。 | 西口を出てください。 | 西口へお進みください。
  - id: where-is-numbered-exit
    by: visitor
    act: ask
    en: Where is <exit>? | How do I get to <exit>? | I'm looking for <exit>. | Which way is <exit>?
    ja: <exit>はどこですか。 | <exit>はどちらですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, follow-signs]
- task: give-directions
  subtask: assistance
  title: {ja: 付き添いと通れる道, en: Help along the way}
  phrases:
  - id: route-without-stairs
    by: visitor
    act: ask
    en: Is there a route without stairs? | Is there a step-free route? | Can I get there without using stairs? | Is there a way to avoid the stairs?
    ja: 階段を使わない行き方はありますか。 | 階段なしで行けますか。
    answers: [basics.yes, basics.no, elevator-to-floor, basics.there-is, basics.there-isnt]
  - id: can-i-go-through
    by: visitor
    act: ask
    en: Can I go through here? | Can I get through this way? | Is it okay to pass through here? | Can we cut through here?
    ja: ここは通れますか。 | ここを通ってもいいですか。
    answers: [basics.go-ahead, cannot-go-through, basics.yes, basics.no]
  - id: cannot-go-through
    by: staff
    act: answer
    en: You can't go through here. | This way is closed.
    ja: ここは通れません。 | こちらは通行止めです。 | こちらはお通りいただけません。 | ここは通り抜けできません。
  - id: walk-me-there
    by: visitor
    act: request
    en: Could you walk me there? | Could you show me the way in person? | Can you come with me and show me? | Would you mind walking there with me? | Can you walk me there?
    ja: そこまで案内していただけますか。 | そこまで一緒に来てもらえますか。
    answers: [will-walk-you, basics.not-possible]
  - id: will-walk-you
    by: staff
    act: offer
    en: I'll walk you there. | I'll go there with you.
    ja: そこまでご案内します。 | そこまでご一緒します。 | そこまで一緒に行きましょう。 | そちらまでお連れします。
    answers: [basics.thank-you, basics.no-thank-you]
  - id: part-way
    by: staff
    act: offer
    en: I'll take you part of the way. | I'll walk you partway.
    ja: 途中までご案内します。 | 途中まで一緒に行きましょう。
  - id: go-together
    by: staff
    act: offer
    en: Let's go together. | I'll come with you.
    ja: 一緒に行きましょう。 | ご一緒します。 | 一緒に行きますね。
  - id: follow-me
    by: staff
    act: request
    en: Please follow me. | Come with me.
    ja: 私についてきてください。 | ついてきてください。 | 私の後についてきてください。 | 一緒に来てください。
