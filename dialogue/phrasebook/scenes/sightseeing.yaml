# Model-written.
version: 1
scene: sightseeing
title: {ja: 観光, en: Sightseeing}
sections:
- task: plan
  subtask: recommendations
  title: {ja: 見どころ, en: What to see}
  phrases:
  - id: what-to-see
    by: visitor
    act: ask
    en: What sights do you recommend around here? | What is there to see around here? | What should I see in this area? | Are there any good places to visit nearby? | What are the must-see spots here? | What do you recommend seeing around here? | What are the best sights around here? | What should I do around here? | What is there to do around here? | Where should I visit around here? | What's worth seeing around here?
    ja: この辺りでおすすめの観光スポットはどこですか。 | この辺の見どころを教えてください。
    answers: [recommend-place, what-interests]
  - id: recommend-sights
    by: visitor
    act: ask
    en: Can you recommend some places to visit? | What sights do you recommend? | What are the best places to visit? | What should I see? | Where do you recommend visiting?
    ja: おすすめの観光スポットはありますか。 | おすすめの観光地を教えてください。
    answers: [recommend-place, what-interests]
  - id: what-to-see-in
    by: visitor
    act: ask
    en: What is there to see at <place>? | What should I see in <place>? | What are the highlights of <place>? | What's worth seeing in <place>?
    ja: <place>の見どころは何ですか。 | <place>では何を見たらいいですか。
    answers: [recommend-place, what-interests]
  - id: recommend-place
    by: staff
    act: answer
    en: I recommend <place>. | You should visit <place>.
    ja: <place>がおすすめです。 | <place>をおすすめします。 | おすすめは<place>です。 | ぜひ<place>に行ってみてください。 | <place>はおすすめですよ。
  - id: what-interests
    by: staff
    act: ask
    en: What kind of places are you interested in? | What sort of things would you like to see?
    ja: どのような場所にご興味がありますか。 | どんなところを見たいですか。 | どういった所がお好きですか。 | どんなものをご覧になりたいですか。
    answers: [like-temples, like-nature, like-art, like-anime, like-history]
  - id: interested-in
    by: staff
    act: ask
    en: What are you interested in? | What kind of things are you interested in?
    ja: どのようなことにご興味がありますか。 | どんなことに興味がありますか。 | 何に興味がありますか。
    answers: [like-temples, like-nature, like-art, like-history]
  - id: want-see-facility
    by: visitor
    act: answer
    en: I'd like to visit a <facility>. | I want to visit a <facility>.
    ja: <facility>を訪れたいです。 | <facility>を訪ねたいです。
  - id: temples-only
    by: visitor
    act: answer
    en: I'm interested in temples. | I'm into temples.
    ja: お寺に興味があります。 | お寺に関心があります。
  - id: like-temples
    by: visitor
    act: answer
    en: I'd like to see temples and shrines. | I want to visit shrines and temples. | I'm interested in temples and shrines. | We want to see some temples and shrines.
    ja: お寺や神社を見たいです。 | 神社やお寺に行きたいです。
  - id: like-nature
    by: visitor
    act: answer
    en: I'd like to go somewhere I can enjoy nature. | I want to see some nature. | I'm interested in natural scenery. | We'd like to get out into nature.
    ja: 自然を楽しめる所に行きたいです。 | 自然が見たいです。
  - id: like-art
    by: visitor
    act: answer
    en: I'm interested in art. | I'd like to see some art. | I'm into art. | We want to look at art.
    ja: 美術に興味があります。 | アートを見たいです。
  - id: like-anime
    by: visitor
    act: answer
    en: I'm interested in anime and manga. | I'm into anime and manga. | I'd like to see anime and manga spots. | I'm a fan of manga and anime.
    ja: アニメや漫画に興味があります。 | 漫画やアニメが好きです。
  - id: like-history
    by: visitor
    act: answer
    en: I'd like to see historic places. | I want to visit historical sites. | I'm interested in historic sites. | We want to see places with history.
    ja: 歴史のある場所を見たいです。 | 史跡に行きたいです。
  - id: how-much-time
    by: staff
    act: ask
    en: How much time do you have for sightseeing? | How long do you have to look around?
    ja: 観光のお時間はどのくらいありますか。 | 観光に使える時間はどのくらいですか。 | どのくらい観光されるご予定ですか。 | 見て回る時間はどれくらいありますか。
    answers: [have-hours, have-all-day, basics.just-hours, basics.just-days]
  - id: have-hours
    by: visitor
    act: answer
    en: I have about <hours>. | We've got around <hours>. | I have roughly <hours> free. | We have about <hours> to spare.
    ja: 時間は<hours>ほどあります。 | <hours>くらい空いています。
  - id: have-all-day
    by: visitor
    act: answer
    en: I have all day. | We have the whole day. | I'm free all day. | I've got a full day.
    ja: 一日中時間があります。 | 丸一日あります。
  - id: half-day
    by: visitor
    act: answer
    en: I only have half a day. | We've only got half a day. | I have just half a day.
    ja: 半日しかありません。 | 時間は半日だけです。
  - id: where-first
    by: visitor
    act: ask
    en: Where should I go first? | Where should I visit first?
    ja: 最初にどこへ行けばいいですか。 | まずどこに行くのがいいですか。
    answers: [recommend-place]
  - id: where-shopping
    by: visitor
    act: ask
    en: Where is a good place to go shopping? | Is there a good place to go shopping? | Where can I go shopping? | Where's the best place to shop?
    ja: 買い物におすすめの場所はどこですか。 | 買い物はどこでできますか。
    answers: [recommend-place]
  - id: where-local-food
    by: visitor
    act: ask
    en: Where can I try the local food? | Where can I eat local food? | Where's a good place for local food?
    ja: 地元の料理はどこで食べられますか。 | 郷土料理はどこで食べられますか。
    answers: [recommend-place]
  - id: worth-visiting
    by: visitor
    act: ask
    en: Is it worth visiting? | Is it worth going? | Is it worth seeing? | Is it worth a visit?
    ja: 行く価値はありますか。 | 見に行く価値はありますか。
    answers: [basics.yes, basics.no]
  - id: best-time
    by: visitor
    act: ask
    en: When is the best time to go? | What's the best time to visit? | When should I go?
    ja: いつ行くのが一番いいですか。 | 行くのにおすすめなのはいつですか。
    answers: [go-early]
  - id: sightseeing-bus
    by: visitor
    act: ask
    en: Is there a sightseeing bus? | Is there a tour bus?
    ja: 観光バスはありますか。 | 観光バスは出ていますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: photo-spot
    by: visitor
    act: ask
    en: Where is the best spot for photos? | Where's a good place to take pictures? | Is there a good photo spot?
    ja: 写真を撮るのにいい場所はどこですか。 | おすすめの撮影スポットはどこですか。
    answers: [basics.over-there, recommend-place]
  - id: less-touristy
    by: visitor
    act: ask
    en: Is there somewhere with fewer tourists? | Do you know any less touristy places? | Is there anywhere off the beaten path? | Where can I get away from the tourist crowds? | Are there any places with fewer tourists?
    ja: 観光客の少ない場所はありますか。 | 穴場はありますか。
    answers: [recommend-place, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: evening-sights
    by: visitor
    act: ask
    en: Is there anywhere to go sightseeing at night? | What can I see in the evening? | Are any sights open at night? | Where can we go sightseeing after dark?
    ja: 夜に観光できる場所はありますか。 | 夜でも見られる所はありますか。
    answers: [recommend-place, lit-up, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: lit-up
    by: staff
    act: inform
    en: It's lit up at night. | It's illuminated at night.
    ja: 夜はライトアップされます。 | 夜間はライトアップしています。 | 夜にライトアップがあります。 | 夜はライトアップをご覧いただけます。
  - id: famous-for
    by: visitor
    act: ask
    en: What is this area famous for? | What is this town known for? | What's famous around here? | What is this region known for?
    ja: この地域は何が有名ですか。 | この辺は何で有名ですか。
    answers: [basics.dont-know]
  - id: for-children
    by: visitor
    act: ask
    en: Is there somewhere children would enjoy? | Where's a good place to take kids? | What is there for kids to do? | Are there any attractions for children?
    ja: 子どもが楽しめる場所はありますか。 | 子ども連れにおすすめの場所はどこですか。
    answers: [recommend-place, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: rainy-day
    by: visitor
    act: ask
    en: Where is a good place to go on a rainy day? | What can we do when it rains? | Is there anywhere to go in the rain? | What do you recommend for a rainy day? | What can I do on a rainy day? | Where can I go on a rainy day? | What can I do if it rains?
    ja: 雨の日におすすめの場所はどこですか。 | 雨でも楽しめる所はありますか。
    answers: [recommend-place]
  - id: night-view
    by: visitor
    act: ask
    en: Where can I get a good night view? | Where's the best night view? | Where can I see the city lights at night? | Is there a good spot for night views?
    ja: 夜景がきれいな場所はどこですか。 | 夜景はどこで見られますか。
    answers: [recommend-place]
  - id: day-trip
    by: visitor
    act: ask
    en: Can I visit <place> as a day trip? | Is <place> doable in a day? | Can I go to <place> and back in one day? | Is a day trip to <place> possible?
    ja: <place>へは日帰りで行けますか。 | <place>は日帰りできますか。
    answers: [day-trip-possible, stay-overnight, basics.yes, basics.no]
  - id: day-trip-possible
    by: staff
    act: answer
    en: You can do it as a day trip. | You can go and come back the same day.
    ja: 日帰りで行けます。 | 日帰りできます。 | 日帰り可能です。
  - id: stay-overnight
    by: staff
    act: answer
    en: I recommend staying there overnight. | It's better to spend a night there.
    ja: 現地で一泊されることをおすすめします。 | 向こうで一泊したほうがいいです。 | 泊まりがけがおすすめです。 | 泊まりで行ったほうがいいですよ。
  - id: tourist-map
    by: visitor
    act: request
    en: Could I have a sightseeing map? | Do you have a tourist map? | Can I get a map of the sights? | Is there a sightseeing map?
    ja: 観光マップをいただけますか。 | 観光地図はありますか。
    answers: [basics.here-you-are, basics.we-dont-have-it, basics.there-isnt]
  - id: city-map
    by: visitor
    act: request
    en: Could I have a city map? | Do you have a map of the city? | Can I get a town map?
    ja: 市内の地図をいただけますか。 | 街の地図はありますか。
    answers: [basics.here-you-are]
  - id: map-in-language
    by: visitor
    act: ask
    en: Do you have a map in <language>? | Do you have an <language> map? | Is there a map in <language>? | Can I get a map in <language>?
    ja: <language>の地図はありますか。 | <language>のマップはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: have-brochure
    by: staff
    act: offer
    en: Here is a brochure. | Please take this brochure.
    ja: こちらのパンフレットをどうぞ。 | パンフレットをお持ちください。 | こちらがパンフレットです。
  - id: brochure
    by: visitor
    act: ask
    en: Do you have a brochure in <language>? | Is there a pamphlet in <language>? | Can I get a leaflet in <language>? | Have you got a brochure written in <language>? | Do you have an <language> brochure? | Is there an <language> pamphlet?
    ja: <language>のパンフレットはありますか。 | <language>のパンフレットをください。
    answers: [basics.here-you-are, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: is-it-crowded
    by: visitor
    act: ask
    en: Is <place> crowded? | Does <place> get busy? | Will <place> be crowded? | Are there a lot of people at <place>?
    ja: <place>は混んでいますか。 | <place>は人が多いですか。
    answers: [very-crowded, not-crowded, go-early, basics.yes, basics.no]
  - id: crowded
    by: visitor
    act: ask
    en: Is it crowded? | Is it busy?
    ja: 混んでいますか。 | 混雑していますか。
    answers: [very-crowded, not-crowded]
  - id: very-crowded
    by: staff
    act: answer
    en: It gets very crowded. | It's very busy there.
    ja: とても混雑します。 | かなり混みます。 | すごく人が多いです。 | 大変混み合います。 | とても混んでいます。
  - id: not-crowded
    by: staff
    act: answer
    en: It isn't very crowded. | It's not that busy.
    ja: あまり混んでいません。 | それほど混みません。 | わりとすいています。 | 人はそんなに多くないです。
  - id: go-early
    by: staff
    act: answer
    en: I recommend going early in the morning. | It's best to go first thing in the morning.
    ja: 朝早く行かれるのがおすすめです。 | 早朝がおすすめです。 | 朝早めに行ったほうがいいです。 | 朝一番に行くといいですよ。 | 朝早く行くのがおすすめです。 | 朝早い時間がおすすめです。
- task: plan
  subtask: seasons
  title: {ja: 季節と催し, en: Seasons and events}
  phrases:
  - id: where-cherry-blossoms
    by: visitor
    act: ask
    en: Where can I see cherry blossoms? | Where's a good place for cherry blossoms? | Where can we see the sakura? | Where's the best cherry blossom spot?
    ja: 桜はどこで見られますか。 | 桜の名所はどこですか。
    answers: [recommend-place, too-early, season-over]
  - id: where-autumn-leaves
    by: visitor
    act: ask
    en: Where can I see the autumn leaves? | Where's a good place for fall foliage? | Where can we see the fall colors? | Where's the best spot for autumn colours?
    ja: 紅葉はどこで見られますか。 | 紅葉の名所はどこですか。
    answers: [recommend-place, too-early, season-over]
  - id: in-bloom
    by: visitor
    act: ask
    en: Are the cherry blossoms in bloom? | Are the cherry blossoms out? | Are the sakura blooming now? | Have the cherry trees bloomed? | Are the cherry trees in bloom? | Is the sakura blooming? | Have the cherry blossoms opened?
    ja: 桜は咲いていますか。 | 桜はもう咲きましたか。
    answers: [at-their-best, too-early, season-over, in-full-bloom, basics.not-yet, basics.yes, basics.no]
  - id: leaves-q
    by: visitor
    act: ask
    en: Have the autumn leaves turned? | Are the leaves changing color? | Can I see the fall colors now? | Is the fall foliage out?
    ja: 紅葉は始まっていますか。 | もう紅葉していますか。
    answers: [at-their-best, basics.not-yet, season-over, too-early, basics.yes, basics.no]
  - id: in-full-bloom
    by: staff
    act: answer
    en: They're in full bloom now. | They're in full bloom.
    ja: 今、満開です。 | 満開です。 | ちょうど満開ですよ。 | 満開を迎えています。
  - id: at-their-best
    by: staff
    act: answer
    en: They're at their best right now. | Now is the best time to see them. | They're at their best now.
    ja: 今がちょうど見頃です。 | 今が見頃です。 | 見頃を迎えています。 | 今が一番きれいです。 | ちょうど見頃です。 | 今が一番きれいな時期です。
  - id: too-early
    by: staff
    act: answer
    en: It's still a little early in the season. | They aren't at their best yet.
    ja: 見頃にはまだ少し早いです。 | 見頃はもう少し先です。 | まだ見頃ではありません。
  - id: season-over
    by: staff
    act: answer
    en: The best time to see them has passed. | They're past their best. | They're past their peak.
    ja: 見頃はもう過ぎてしまいました。 | 見頃は終わりました。 | もう見頃は過ぎました。 | 見頃を過ぎてしまいました。
  - id: any-events
    by: visitor
    act: ask
    en: Are there any festivals or events <day>? | Is there a festival or event on <day>? | Are any events or festivals happening <day>? | What events or festivals are on <day>?
    ja: <day>、お祭りやイベントはありますか。 | <day>は何かイベントやお祭りがありますか。
    answers: [festival-on, basics.no, basics.there-is, basics.there-isnt]
  - id: festivals-this-week
    by: visitor
    act: ask
    en: Are there any festivals this week? | Is there a festival this week? | Are any festivals on this week?
    ja: 今週お祭りはありますか。 | 今週は何かお祭りがありますか。
    answers: [festival-on, basics.there-isnt]
  - id: festival-on
    by: staff
    act: answer
    en: There is a festival on <date>. | A festival is being held on <date>.
    ja: <date>にお祭りがあります。 | お祭りは<date>です。 | <date>にお祭りが開催されます。 | <date>に祭りが行われます。
  - id: called-off-rain
    by: staff
    act: inform
    en: It has been canceled because of rain. | It's been rained off.
    ja: 雨のため中止になりました。 | 雨で中止です。 | 雨天のため中止となりました。
  - id: see-fuji
    by: visitor
    act: ask
    en: Can you see Mount Fuji from here? | Is Mount Fuji visible from here? | Can I see Fuji from here? | Is there a view of Mount Fuji from here?
    ja: ここから富士山は見えますか。 | ここから富士山が見られますか。
    answers: [basics.yes, basics.no, too-cloudy]
  - id: too-cloudy
    by: staff
    act: answer
    en: It's too cloudy to see it today. | It's hidden by clouds today.
    ja: 今日は曇っていて見えません。 | 今日は雲で見えません。 | 本日は雲に隠れています。 | 今日は雲がかかっていて見えないです。
- task: admission
  subtask: hours
  title: {ja: 開いている時間, en: Opening times}
  phrases:
  - id: place-open-day
    by: visitor
    act: ask
    en: Is <place> open <day>? | Will <place> be open <day>? | Can I visit <place> <day>? | Can we get into <place> <day>?
    ja: <place>は<day>開いていますか。 | <day>、<place>は見学できますか。
    answers: [open-as-usual, closed-on, closed-for-repairs, basics.yes, basics.no]
  - id: closed-day
    by: staff
    act: answer
    en: It's closed to visitors <day>. | We're closed to visitors <day>.
    ja: <day>は休館です。 | <day>は休館日です。 | <day>は休園日です。
  - id: place-hours
    by: visitor
    act: ask
    en: What are the opening hours of <place>? | What hours is <place> open? | When is <place> open? | What are the visiting times for <place>?
    ja: <place>は何時から何時まで開いていますか。 | <place>の開いている時間を教えてください。
    answers: [open-from-to]
  - id: open-from-to
    by: staff
    act: answer
    en: It's open to visitors from <time> to <time2>. | You can visit between <time> and <time2>.
    ja: 見学時間は<time>から<time2>までです。 | 開館時間は<time>から<time2>までです。 | 拝観時間は<time>から<time2>です。 | <time>から<time2>まで見学できます。
  - id: open-as-usual
    by: staff
    act: answer
    en: It's open to visitors as usual. | You can visit as normal.
    ja: 通常どおり見学できます。 | 通常どおり開館しています。 | いつもどおり見学できますよ。 | 通常どおりご覧いただけます。
  - id: closed-on
    by: staff
    act: answer
    en: It's closed to visitors every <weekday>. | You can't visit on a <weekday>.
    ja: 毎週<weekday>は休館です。 | <weekday>は休館日です。 | 休館日は<weekday>です。 | 毎週<weekday>はお休みです。 | 毎週<weekday>は休園日です。
  - id: closed-for-repairs
    by: staff
    act: answer
    en: It's closed for renovation. | It's closed for repair work.
    ja: 改修工事のため閉まっています。 | 改修中で入れません。 | 工事のため休館中です。 | 修理中のため見学できません。
  - id: last-entry
    by: visitor
    act: ask
    en: What time is the last entry? | When is last admission? | How late can I get in? | What's the latest I can enter?
    ja: 最終入場は何時ですか。 | 何時まで入場できますか。
    answers: [last-entry-at, entry-ended, basics.just-time]
  - id: last-entry-at
    by: staff
    act: answer
    en: Last entry is at <time>. | You can enter until <time>.
    ja: 最終入場は<time>です。 | 入場は<time>までです。 | 最終入館は<time>になります。 | <time>までにご入場ください。
  - id: entry-ended
    by: staff
    act: answer
    en: Admission has ended for today. | There's no more entry today.
    ja: 本日の入場は終了しました。 | 今日の入館はもう終わりました。 | 本日の入場受付は終了です。 | 今日はもう入場できません。
  - id: closing-soon
    by: staff
    act: inform
    en: We're closing to visitors soon. | We'll be closing to visitors shortly.
    ja: まもなく閉館です。 | まもなく閉館いたします。 | もうすぐ閉館時間です。 | まもなく閉園です。
  - id: how-long-to-see
    by: visitor
    act: ask
    en: How long does it take to see everything? | How long does it take to look around? | How much time should I allow for the visit? | How long does a visit take?
    ja: 全部見るのにどのくらいかかりますか。 | 見学の所要時間はどのくらいですか。
    answers: [takes-to-see, basics.just-hours, basics.just-minutes]
  - id: takes-to-see
    by: staff
    act: answer
    en: It takes about <hours> to look around. | Allow around <hours> for your visit.
    ja: 見学には<hours>ほどかかります。 | <hours>くらいで見て回れます。 | 見学の所要時間は約<hours>です。 | 一周するのに<hours>ぐらいです。 | <hours>くらいで回れます。 | <hours>ほどでご覧いただけます。 | <hours>あれば回れます。
- task: admission
  subtask: prices
  title: {ja: 入場料, en: Admission fees}
  critical: true
  phrases:
  - id: admission-fee
    by: visitor
    act: ask
    en: How much is admission? | What's the entrance fee? | How much is it to get in? | How much is the entry fee? | How much is the entrance fee? | How much is the admission fee? | How much does it cost to get in?
    ja: 入場料はいくらですか。 | 入るのにいくらかかりますか。 | 拝観料はいくらですか。
    answers: [adult-child-price, admission-is, admission-free]
  - id: admission-is
    by: staff
    act: answer
    en: Admission is <yen>. | The entrance fee is <yen>.
    ja: 入場料は<yen>です。 | 入館料は<yen>です。 | 拝観料は<yen>になります。 | 入園料は<yen>でございます。
  - id: adults-price
    by: staff
    act: answer
    en: It's <yen> for adults. | Adults are <yen>.
    ja: 大人は<yen>です。 | 大人お一人<yen>です。 | 大人料金は<yen>になります。
  - id: children-price
    by: staff
    act: answer
    en: It's <yen> for children. | Children are <yen>.
    ja: お子様は<yen>です。 | 子供は<yen>です。 | 子ども料金は<yen>になります。
  - id: child-price-question
    by: visitor
    act: ask
    en: How much is it for children? | How much for a child? | How much is a child's ticket? | What's the price for kids?
    ja: 子どもはいくらですか。 | 子ども料金はいくらですか。
    answers: [children-price, children-enter-free]
  - id: adult-price-question
    by: visitor
    act: ask
    en: How much is it for adults? | How much for an adult? | How much is an adult ticket?
    ja: 大人はいくらですか。 | 大人料金はいくらですか。
    answers: [adults-price]
  - id: children-free-question
    by: visitor
    act: ask
    en: Are children free? | Is it free for children? | Do kids get in free?
    ja: 子どもは無料ですか。 | 子どもはただですか。
    answers: [children-enter-free, schoolchildren-free, children-price]
  - id: ticket-price
    by: visitor
    act: ask
    en: How much is a ticket? | How much are the tickets? | What's the ticket price?
    ja: チケットはいくらですか。 | チケット代はいくらですか。
    answers: [adults-price, basics.just-yen]
  - id: schoolchildren-free
    by: staff
    act: answer
    en: It's free for children of elementary school age and younger. | Elementary school children and younger are free.
    ja: 小学生以下は無料です。 | 小学生以下のお子様は無料です。 | 小学生までは無料になります。
  - id: adult-child-price
    by: staff
    act: answer
    en: Admission is <yen> for adults and <yen2> for children. | Entry costs <yen> for adults and <yen2> for kids.
    ja: 入場料は大人<yen>、子ども<yen2>です。 | 入館料は大人が<yen>、お子様が<yen2>です。 | 大人<yen>、小人<yen2>で入場できます。 | 拝観料は大人<yen>、子ども<yen2>になります。
  - id: admission-free
    by: staff
    act: answer
    en: Admission is free. | There's no entrance fee.
    ja: 入場は無料です。 | 入場料はかかりません。 | 入館無料です。 | 無料で入れます。
  - id: children-enter-free
    by: staff
    act: inform
    en: Admission is free for children under <age>. | Kids under <age> get in free.
    ja: <age>未満のお子様は入場無料です。 | <age>未満は無料で入れます。 | <age>未満のお子様は入場料がかかりません。 | <age>未満は入館無料です。 | <age>未満のお子様は入場料が無料です。
  - id: student-discount
    by: visitor
    act: ask
    en: Is there a student discount? | Do you have student prices? | Do students get a discount? | Is it cheaper for students?
    ja: 学生割引はありますか。 | 学割はありますか。
    answers: [show-student-id, basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: child-discount
    by: visitor
    act: ask
    en: Is there a discount for children? | Do you have a discount for children? | Do kids get a discount?
    ja: 子ども割引はありますか。 | 子どもは割引になりますか。
    answers: [children-price, train.children-half-price]
  - id: admission-free-question
    by: visitor
    act: ask
    en: Is admission free? | Is it free to enter? | Is entry free? | Is it free to get in?
    ja: 入場は無料ですか。 | 無料で入れますか。
    answers: [admission-free, admission-is]
  - id: combined-ticket
    by: staff
    act: inform
    en: The combined ticket is better value. | You save with the combination ticket.
    ja: 共通券がお得です。 | セット券のほうがお得です。
  - id: senior-discount
    by: visitor
    act: ask
    en: Is there a senior discount? | Do you have senior prices? | Do seniors get a discount? | Is it cheaper for pensioners?
    ja: シニア割引はありますか。 | 高齢者の割引はありますか。
    answers: [basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: show-student-id
    by: staff
    act: request
    en: May I see your student ID? | Please show your student card.
    ja: 学生証を拝見できますか。 | 学生証を見せてください。 | 学生証のご提示をお願いします。 | 学生証をお願いします。
    answers: [basics.here-you-are]
  - id: have-student-id
    by: staff
    act: ask
    en: Do you have a student ID? | Have you got a student card?
    ja: 学生証はお持ちですか。 | 学生証はありますか。 | 学生証を持っていますか。
    answers: [basics.here-you-are, basics.no]
  - id: exhibition-included
    by: visitor
    act: ask
    en: Does this ticket include the special exhibition? | Is the special exhibition included? | Can I see the special exhibit with this ticket? | Does admission cover the special exhibition?
    ja: このチケットで特別展も見られますか。 | 特別展は料金に含まれていますか。
    answers: [exhibition-is-included, exhibition-extra, basics.yes, basics.no]
  - id: exhibition-is-included
    by: staff
    act: answer
    en: The special exhibition is included. | Your ticket covers the special exhibition.
    ja: 特別展も料金に含まれております。 | 特別展もこのチケットで見られます。 | 特別展込みです。 | そのチケットで特別展もご覧いただけます。
  - id: exhibition-extra
    by: staff
    act: answer
    en: There is a separate charge for the special exhibition. | The special exhibition isn't included.
    ja: 特別展は別料金です。 | 特別展は料金に含まれていません。 | 特別展は別途料金がかかります。 | 特別展は別のチケットが必要です。
- task: admission
  subtask: tickets
  title: {ja: 入場券, en: Getting in}
  phrases:
  - id: where-admission-tickets
    by: visitor
    act: ask
    en: Where can I buy admission tickets? | Where do I get an entrance ticket? | Where are entry tickets sold? | Where do I pay to get in?
    ja: 入場券はどこで買えますか。 | 入場券の売り場はどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead, book-online-only]
  - id: adult-tickets
    by: visitor
    act: request
    en: <tickets> for adults, please. | I'd like <tickets> for adults. | Can I get <tickets> at the adult price? | We need <tickets> for adults. | Can I have <tickets> for adults? | <tickets> adult tickets, please. | <tickets> adult ticket, please.
    ja: 大人<tickets>お願いします。 | 大人を<tickets>ください。
    answers: [basics.certainly]
  - id: student-tickets
    by: visitor
    act: request
    en: <tickets> for students, please. | <tickets> student ticket, please. | <tickets> student tickets, please.
    ja: 学生<tickets>お願いします。 | 学生券を<tickets>ください。
    answers: [show-student-id]
  - id: timed-ticket
    by: staff
    act: inform
    en: The tickets are for a set time. | These are timed-entry tickets.
    ja: 時間指定のチケットです。 | チケットは時間指定制です。
  - id: next-session
    by: staff
    act: inform
    en: The next session starts at <time>. | The next slot is at <time>.
    ja: 次の回は<time>からです。 | 次の回は<time>に始まります。
  - id: adult-and-child-tickets
    by: visitor
    act: request
    en: <tickets> for adults and <tickets2> for children, please. | I'd like <tickets> for adults and <tickets2> for kids. | Can I get <tickets> for adults and <tickets2> for children? | We need <tickets> for adults and <tickets2> for kids.
    ja: 大人<tickets>と子ども<tickets2>をお願いします。 | 大人<tickets>、子ども<tickets2>ください。
    answers: [basics.certainly]
  - id: need-advance-ticket
    by: visitor
    act: ask
    en: Do I need to buy tickets in advance? | Do I have to book tickets ahead? | Are advance tickets required? | Should I pre-book tickets?
    ja: チケットは事前に買う必要がありますか。 | 前売り券が必要ですか。
    answers: [book-online-only, same-day-tickets, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: book-online-only
    by: staff
    act: answer
    en: You need to book tickets online in advance. | Tickets must be reserved online beforehand.
    ja: チケットは事前にオンラインでの予約が必要です。 | チケットはネットで事前予約してください。 | 入場はウェブでの事前予約制です。 | 前もってネットでチケットを予約する必要があります。
  - id: same-day-tickets
    by: staff
    act: answer
    en: You can buy tickets on the day. | Same-day tickets are available.
    ja: 当日券をお買い求めいただけます。 | 当日券があります。 | チケットは当日買えます。 | 当日券もございます。
  - id: sold-out-today
    by: staff
    act: inform
    en: Today's tickets are sold out. | There are no tickets left for today.
    ja: 本日のチケットは完売しました。 | 今日のチケットは売り切れです。 | 当日券は完売です。 | 本日分のチケットは終了しました。
  - id: show-admission-ticket
    by: staff
    act: request
    en: May I see your admission ticket? | Your entry ticket, please.
    ja: 入場券を拝見できますか。 | 入場券を見せてください。 | 入場券をお願いします。 | 入館券をご提示ください。
    answers: [basics.here-you-are]
  - id: bought-online
    by: visitor
    act: inform
    en: I bought tickets online. | I booked my ticket online. | I already bought a ticket online. | I have an online ticket.
    ja: チケットはネットで買いました。 | オンラインでチケットを購入しました。
    answers: [show-qr]
  - id: show-qr
    by: staff
    act: request
    en: Please show me the QR code. | May I see your QR code?
    ja: QRコードをお見せください。 | QRコードを見せてください。 | QRコードをご提示ください。 | QRコードをお願いします。
  - id: have-ticket-question
    by: staff
    act: ask
    en: Do you have a ticket? | Have you got your ticket?
    ja: チケットはお持ちですか。 | チケットを持っていますか。 | チケットはお持ちでしょうか。
    answers: [bought-online, basics.yes, basics.no]
  - id: show-your-ticket
    by: staff
    act: request
    en: May I see your ticket? | Your ticket, please.
    ja: チケットを拝見できますか。 | チケットを拝見します。 | チケットを見せてください。 | チケットをご提示ください。
    answers: [basics.here-you-are]
  - id: how-many-tickets
    by: staff
    act: ask
    en: How many tickets? | How many tickets would you like?
    ja: チケットは何枚ですか。 | チケットは何枚ご購入ですか。
    answers: [basics.just-tickets, adult-tickets]
  - id: wait-to-enter
    by: staff
    act: inform
    en: The wait to get in is about <minutes>. | You'll wait around <minutes> to enter.
    ja: 入場まで<minutes>ほどお待ちいただきます。 | 入場は約<minutes>待ちです。 | 入るまで<minutes>くらいかかります。 | 入場の待ち時間は<minutes>程度です。
  - id: wait-is
    by: staff
    act: answer
    en: The wait is <minutes>. | There's a wait of <minutes>.
    ja: 待ち時間は<minutes>です。 | <minutes>待ちです。 | ただいま<minutes>待ちとなっております。
  - id: re-enter
    by: visitor
    act: ask
    en: Can I leave and come back in? | Is re-entry allowed? | Can I re-enter? | Can I get back in with the same ticket? | Can I come back in later? | Can I go out and come back in?
    ja: 再入場はできますか。 | 一度出てもまた入れますか。
    answers: [re-entry-allowed, no-re-entry, basics.yes, basics.no]
  - id: re-entry-allowed
    by: staff
    act: answer
    en: You can re-enter if you show your ticket. | Show your ticket to get back in.
    ja: チケットをご提示いただければ再入場できます。 | チケットを見せれば再入場できます。 | 半券があれば再入場可能です。 | 再入場の際はチケットをお見せください。 | チケットがあれば再入場できます。
  - id: no-re-entry
    by: staff
    act: answer
    en: Re-entry isn't allowed. | You can't come back in once you leave.
    ja: 再入場はできません。 | 再入場はお断りしております。 | 一度出ると入れません。 | 再入場不可です。
- task: visit
  subtask: rules
  title: {ja: 見学のマナー, en: Rules for visitors}
  phrases:
  - id: can-take-photos
    by: visitor
    act: ask
    en: Can I take photos here? | Is photography allowed? | Is it okay to take pictures? | May I take a picture here? | Are photos allowed? | Can I take pictures here? | Can I take a photo? | Can I take pictures? | Am I allowed to take photos?
    ja: ここで写真を撮ってもいいですか。 | 写真撮影はできますか。 | 写真を撮ってもいいですか。
    answers: [photos-allowed, no-photos, no-flash, basics.yes, basics.no]
  - id: photos-inside
    by: visitor
    act: ask
    en: Can I take photos inside? | Is it okay to take pictures inside? | Is photography allowed inside?
    ja: 中で写真を撮ってもいいですか。 | 館内は撮影できますか。
    answers: [photos-allowed, no-photos-inside]
  - id: photos-allowed
    by: staff
    act: answer
    en: You may take photos. | Photography is allowed.
    ja: 写真はお撮りいただけます。 | 写真を撮っても大丈夫です。 | 撮影可能です。 | 撮影はご自由にどうぞ。
  - id: no-photos
    by: staff
    act: answer
    en: Photography isn't allowed here. | No photos here, please.
    ja: こちらは撮影禁止です。 | 写真はご遠慮ください。 | ここでは写真を撮らないでください。 | 撮影はお断りしております。 | 撮影は禁止です。 | 写真撮影はご遠慮ください。 | 写真撮影は禁止されています。 | 撮影禁止となっております。
  - id: no-photos-inside
    by: staff
    act: inform
    en: Photography isn't allowed inside. | No photos inside.
    ja: 館内は撮影禁止です。 | 中は撮影禁止です。 | 館内での撮影はご遠慮ください。 | 中では写真を撮らないでください。
  - id: can-film
    by: visitor
    act: ask
    en: Can I take videos here? | Can I film here? | Is filming allowed? | Can I record a video?
    ja: ここで動画を撮ってもいいですか。 | 動画撮影はできますか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: no-flash
    by: staff
    act: request
    en: Please don't use flash. | No flash photography.
    ja: フラッシュは使わないでください。 | フラッシュはご遠慮ください。 | フラッシュ撮影は禁止です。 | フラッシュなしでお願いします。
  - id: need-remove-shoes
    by: visitor
    act: ask
    en: Do I need to take off my shoes? | Should I take my shoes off? | Do we have to remove our shoes? | Is it shoes off here?
    ja: 靴を脱ぐ必要はありますか。 | 靴は脱いだほうがいいですか。
    answers: [remove-shoes, keep-shoes-on, basics.needed, basics.not-needed, basics.yes, basics.no]
  - id: remove-shoes
    by: staff
    act: request
    en: Please take off your shoes here. | Remove your shoes here, please.
    ja: こちらで靴をお脱ぎください。 | ここで靴を脱いでください。 | ここから先は土足禁止です。 | お履物はこちらでお脱ぎください。 | 靴を脱いでください。 | 靴をお脱ぎください。 | 靴を脱いでお入りください。 | 靴を脱いでお上がりください。 | 土足禁止です。
  - id: keep-shoes-on
    by: staff
    act: answer
    en: You can keep your shoes on. | There's no need to take off your shoes.
    ja: 靴のままで大丈夫です。 | 靴は脱がなくていいです。 | 土足のままどうぞ。 | お履物のままお入りください。
  - id: do-not-touch
    by: staff
    act: request
    en: Please don't touch the exhibits. | Don't touch the displays.
    ja: 展示品には触れないでください。 | 展示物に触らないでください。 | 作品にはお手を触れないようお願いします。 | 展示品に手を触れないでください。 | 展示品には触らないでください。 | 作品に触らないでください。
  - id: dont-touch-it
    by: staff
    act: request
    en: Please don't touch. | Do not touch it.
    ja: 触らないでください。 | お手を触れないでください。 | 触れないようにお願いします。
  - id: no-food-inside
    by: staff
    act: request
    en: Please don't eat or drink inside. | No food or drink inside.
    ja: 中での飲食はご遠慮ください。 | 館内は飲食禁止です。 | 中では食べたり飲んだりしないでください。 | 館内でのご飲食はお控えください。
  - id: no-eating
    by: staff
    act: request
    en: Please don't eat or drink. | No eating or drinking.
    ja: 飲食はご遠慮ください。 | 飲食禁止です。 | ご飲食はお控えください。
  - id: keep-quiet
    by: staff
    act: request
    en: Please keep quiet. | Please be quiet.
    ja: お静かにお願いします。 | 静かにしてください。 | お静かに願います。
  - id: can-go-inside
    by: visitor
    act: ask
    en: Can I go inside and look around? | Can visitors go inside? | Is the inside open to the public? | May we see the inside?
    ja: 中に入って見学できますか。 | 中は見学できますか。
    answers: [basics.go-ahead, off-limits, basics.yes, basics.no]
  - id: off-limits
    by: staff
    act: answer
    en: This area is closed to visitors. | This area is off limits.
    ja: こちらは立ち入り禁止です。 | ここから先は入れません。 | 一般の方はお入りいただけません。
  - id: follow-route
    by: staff
    act: request
    en: Please follow the marked route. | Keep to the visitor route.
    ja: 順路に沿ってお進みください。 | 順路どおりに進んでください。 | 順路に従ってください。 | 順路に沿ってご覧ください。
  - id: route-this-way
    by: staff
    act: inform
    en: The route continues this way. | The visitor route is this way.
    ja: 順路はこちらです。 | 順路はこちらになります。 | こちらが順路です。
  - id: bags-in-locker
    by: staff
    act: request
    en: Please leave large bags in a locker. | Put big bags in the lockers.
    ja: 大きなお荷物はロッカーにお預けください。 | 大きい荷物はロッカーに入れてください。 | 大きなかばんはロッカーをご利用ください。 | 大きいお荷物はロッカーにお願いします。
  - id: bag-check
    by: staff
    act: request
    en: Please let us check your bags. | We need to inspect your bags.
    ja: 手荷物検査にご協力ください。 | 手荷物検査をお願いします。 | 手荷物検査を行っております。
  - id: umbrella-stand
    by: staff
    act: request
    en: Please put your umbrella in the umbrella stand. | Leave your umbrella in the stand.
    ja: 傘は傘立てにお入れください。 | 傘は傘立てに入れてください。 | 傘は傘立てにお願いします。
  - id: no-tripods
    by: staff
    act: inform
    en: Tripods aren't allowed. | You can't use a tripod.
    ja: 三脚はご使用いただけません。 | 三脚は使えません。 | 三脚の使用は禁止です。
  - id: no-feeding
    by: staff
    act: request
    en: Please don't feed the animals. | Do not give food to the animals.
    ja: 動物にえさをあげないでください。 | えさをやらないでください。 | 餌を与えないでください。
  - id: bring-in
    by: visitor
    act: ask
    en: Can I bring my <belonging> in? | Can I take my <belonging> inside? | Can I go in with my <belonging>?
    ja: <belonging>は中に持ち込めますか。 | <belonging>を持って入ってもいいですか。
    answers: [basics.go-ahead, basics.not-possible, bags-in-locker]
  - id: bring-drinks
    by: visitor
    act: ask
    en: Can I bring drinks inside? | Can I take my drink in? | Are drinks allowed inside?
    ja: 飲み物は持ち込めますか。 | 飲み物を持って入ってもいいですか。
    answers: [basics.go-ahead, no-food-inside]
  - id: can-touch
    by: visitor
    act: ask
    en: May I touch it? | Can I touch this? | Is it okay to touch?
    ja: 触ってもいいですか。 | 触っても大丈夫ですか。
    answers: [basics.go-ahead, dont-touch-it]
  - id: where-leave-bag
    by: visitor
    act: ask
    en: Is there somewhere I can leave my bag? | Can I leave my bag somewhere? | Where can I leave my luggage? | Where can I store my bags?
    ja: 荷物を預けられる場所はありますか。 | 荷物はどこに預けられますか。
    answers: [bags-in-locker, basics.over-there, basics.on-the-right, basics.on-the-left]
- task: visit
  subtask: looking-around
  title: {ja: 見学, en: Looking around}
  phrases:
  - id: take-our-photo
    by: visitor
    act: request
    en: Could you take a picture of us? | Can you take our photo? | Would you mind taking our picture? | Please take a photo of us. | Can you take a picture of us? | Could you take a photo of us?
    ja: 私たちの写真を撮っていただけますか。 | 私たちの写真を撮ってください。
    answers: [basics.certainly]
  - id: take-my-photo
    by: visitor
    act: request
    en: Could you take a picture of me? | Can you take my photo? | Would you mind taking my picture? | Please take a photo of me. | Can you take a picture of me? | Could you take a photo of me?
    ja: 私の写真を撮っていただけますか。 | 私の写真を撮ってください。
    answers: [basics.certainly]
  - id: offer-photo
    by: staff
    act: offer
    en: Shall I take a picture for you? | Would you like me to take your photo?
    ja: お写真をお撮りしましょうか。 | 写真を撮りましょうか。 | シャッターを押しましょうか。 | お撮りしましょうか。 | 写真をお撮りしましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: taking-photo
    by: either
    act: inform
    en: I'm taking the picture now. | Say cheese!
    ja: 写真を撮りますね。 | はい、チーズ。 | 写真を撮りますよ。
  - id: one-more-photo
    by: visitor
    act: request
    en: One more photo, please. | Can you take one more picture? | Could you take another photo?
    ja: 写真をもう1枚お願いします。 | もう一枚撮ってください。
    answers: [basics.certainly]
  - id: audio-guide
    by: visitor
    act: ask
    en: Is there an audio guide in <language>? | Do you have an audio guide in <language>? | Can I get an audio guide in <language>? | Does the audio tour come in <language>? | Do you have an <language> audio guide? | Is there an <language> audio guide?
    ja: <language>の音声ガイドはありますか。 | 音声ガイドは<language>に対応していますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: any-audio-guide
    by: visitor
    act: ask
    en: Is there an audio guide? | Do you have audio guides? | Can I get an audio guide? | Can I rent an audio guide?
    ja: 音声ガイドはありますか。 | オーディオガイドはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: wheelchair-visit
    by: visitor
    act: ask
    en: Can I tour it in a wheelchair? | Can I look around in a wheelchair? | Can wheelchair users see the site? | Is it possible to visit in a wheelchair?
    ja: 車いすで見学できますか。 | 車いすでも見て回れますか。
    answers: [basics.yes, basics.no, many-steps]
  - id: accessible
    by: visitor
    act: ask
    en: Is it wheelchair accessible? | Is there wheelchair access? | Is it accessible by wheelchair? | Is it wheelchair friendly?
    ja: 車いすで利用できますか。 | 車いすに対応していますか。
    answers: [basics.yes, basics.no, many-steps]
  - id: many-steps
    by: staff
    act: inform
    en: There are a lot of steps. | It has many stairs.
    ja: 階段がたくさんあります。 | 階段が多いです。 | 階段が多くなっております。 | 石段が多いです。
  - id: world-heritage
    by: staff
    act: inform
    en: It's a World Heritage Site. | It's listed as World Heritage.
    ja: 世界遺産です。 | 世界遺産に登録されています。 | 世界遺産になっています。 | こちらは世界遺産でございます。
  - id: when-built
    by: visitor
    act: ask
    en: When was this built? | How old is this building? | When was it constructed? | How long ago was this built?
    ja: これはいつ建てられたのですか。 | この建物はいつできたんですか。
    answers: [built-years-ago, basics.dont-know]
  - id: what-building
    by: visitor
    act: ask
    en: What is this building? | What kind of building is this?
    ja: これは何の建物ですか。 | この建物は何ですか。
    answers: [basics.dont-know, world-heritage]
  - id: how-old-facility
    by: visitor
    act: ask
    en: How old is this <facility>? | When was this <facility> built?
    ja: この<facility>はいつ建てられたのですか。 | この<facility>はいつできましたか。
    answers: [built-years-ago]
  - id: explanation-language
    by: visitor
    act: ask
    en: Is there an explanation in <language>? | Is there an <language> explanation? | Are there descriptions in <language>?
    ja: <language>の説明はありますか。 | <language>の解説はありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: press-button
    by: either
    act: request
    en: Just press this button. | Press this button, please.
    ja: このボタンを押してください。 | こちらのボタンを押してください。
  - id: enjoy-visit
    by: staff
    act: greet
    en: Please take your time and enjoy. | Enjoy your visit.
    ja: ごゆっくりお楽しみください。 | 楽しんでいってください。
  - id: built-years-ago
    by: staff
    act: answer
    en: It was built about <years> ago. | The building is about <years> old.
    ja: 建てられてから約<years>たちます。 | 約<years>前に建てられました。 | 築<years>ほどの建物です。 | <years>ほど前の建物です。 | できたのは<years>くらい前です。 | 築約<years>です。
  - id: how-to-pray
    by: visitor
    act: ask
    en: How do I pray here? | What's the proper way to pray? | How should I pay my respects? | Can you show me how to pray?
    ja: お参りの仕方を教えてください。 | どうやってお参りすればいいですか。
    answers: [shrine-custom, temple-custom]
  - id: shrine-custom
    by: staff
    act: answer
    en: Bow twice, clap twice, then bow once more. | Two bows, two claps and one bow.
    ja: 2回お辞儀をして、2回手をたたき、最後にもう1回お辞儀をします。 | 二礼二拍手一礼です。 | 二拝二拍手一拝でお参りします。 | 二礼、二拍手、一礼の順です。
  - id: temple-custom
    by: staff
    act: answer
    en: Put your hands together quietly, without clapping. | Don't clap, just join your hands quietly.
    ja: 手はたたかず、静かに手を合わせてください。 | 拍手はせずに静かに合掌します。 | 手をたたかないで、静かに合わせます。 | 柏手は打たず、静かに合掌してください。
  - id: goshuin
    by: visitor
    act: ask
    en: Where can I get a goshuin stamp? | Where do I get a goshuin? | Where can I get my goshuin book stamped? | Where do they do goshuin?
    ja: 御朱印はどこでいただけますか。 | 御朱印の受付はどこですか。
    answers: [basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: want-goshuin
    by: visitor
    act: request
    en: I'd like a goshuin, please. | Can I get a goshuin? | I'd like a goshuin stamp.
    ja: 御朱印をお願いします。 | 御朱印をいただけますか。
    answers: [basics.certainly, basics.not-possible]
  - id: next-show
    by: visitor
    act: ask
    en: What time is the next show? | When does the next show start? | When is the next performance? | What time does the next performance begin?
    ja: 次の公演は何時ですか。 | 次のショーは何時からですか。
    answers: [next-show-at, basics.just-time]
  - id: next-show-at
    by: staff
    act: answer
    en: The next show starts at <time>. | The next performance is at <time>.
    ja: 次の公演は<time>からです。 | 次のショーは<time>に始まります。 | 次回の開演は<time>です。 | 次の上演は<time>からになります。
- task: activities
  subtask: tours
  title: {ja: ツアー, en: Tours}
  phrases:
  - id: tour-in-language
    by: visitor
    act: ask
    en: Is there a guided tour in <language>? | Do you have tours in <language>? | Can I take a tour in <language>? | Do you offer guided tours in <language>? | Is there an <language> tour? | Do you have an <language> guided tour?
    ja: <language>のガイドツアーはありますか。 | <language>で案内してくれるツアーはありますか。
    answers: [basics.yes, basics.no, tour-starts, japanese-only, basics.there-is, basics.there-isnt]
  - id: any-tours
    by: visitor
    act: ask
    en: Are there any guided tours? | Do you have guided tours? | Do you offer guided tours?
    ja: ガイドツアーはありますか。 | ガイド付きのツアーはありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: japanese-only
    by: staff
    act: answer
    en: The tour is in Japanese only. | We only give the tour in Japanese.
    ja: ツアーは日本語のみです。 | ツアーのご案内は日本語だけです。 | ガイドは日本語のみになります。 | 日本語のツアーしかありません。
  - id: book-tour
    by: visitor
    act: request
    en: I'd like to book this tour. | Can I sign up for this tour? | I want to join this tour. | We'd like to reserve this tour.
    ja: このツアーを予約したいのですが。 | このツアーに申し込みたいです。
    answers: [basics.certainly, tour-full]
  - id: tour-full
    by: staff
    act: answer
    en: That tour is fully booked. | There are no places left on that tour.
    ja: そのツアーは満員です。 | そのツアーは予約でいっぱいです。 | そちらのツアーは定員に達しました。 | そのツアーには空きがございません。
  - id: when-tour-starts
    by: visitor
    act: ask
    en: What time does the tour start? | When does the tour begin? | When does the tour leave? | What time is the tour?
    ja: ツアーは何時に始まりますか。 | ツアーの出発は何時ですか。
    answers: [tour-starts, basics.just-time]
  - id: next-tour
    by: visitor
    act: ask
    en: When is the next tour? | What time is the next tour? | When does the next tour start?
    ja: 次のツアーは何時ですか。 | 次のツアーはいつ始まりますか。
    answers: [tour-starts]
  - id: tour-starts
    by: staff
    act: answer
    en: The tour starts at <time>. | The tour leaves at <time>.
    ja: ツアーは<time>に始まります。 | ツアーは<time>からです。 | ツアーの出発は<time>です。 | ツアーは<time>開始です。
  - id: tour-length
    by: visitor
    act: ask
    en: How long is the tour? | How long does the tour take? | How long does the tour last? | How many hours is the tour?
    ja: ツアーの所要時間はどのくらいですか。 | ツアーは何時間ですか。
    answers: [basics.just-hours, basics.just-minutes]
  - id: lunch-on-tour
    by: visitor
    act: ask
    en: Does the tour include lunch? | Is lunch included in the tour? | Do we get lunch on the tour? | Does the tour come with lunch?
    ja: ツアーに昼食は付いていますか。 | 昼食付きのツアーですか。
    answers: [tour-with-lunch, tour-without-lunch, basics.yes, basics.no]
  - id: tour-with-lunch
    by: staff
    act: answer
    en: The tour includes lunch. | Lunch is included in the tour.
    ja: ツアーには昼食が付いております。 | 昼食付きのツアーです。 | ツアーは昼食込みです。 | ツアーにお昼ご飯も含まれています。
  - id: tour-without-lunch
    by: staff
    act: answer
    en: The tour doesn't include lunch. | Lunch isn't included in the tour.
    ja: ツアーに昼食は付いておりません。 | 昼食なしのツアーです。 | ツアーの昼食は別です。 | ツアーにお昼ご飯は含まれていません。
  - id: tour-in-rain
    by: visitor
    act: ask
    en: Does the tour run if it rains? | Will the tour go ahead in the rain? | Is the tour still on if it's raining? | Do you run the tour in wet weather?
    ja: 雨でもツアーはありますか。 | 雨の場合もツアーは行われますか。
    answers: [runs-in-rain, basics.yes, basics.no]
  - id: runs-in-rain
    by: staff
    act: answer
    en: It goes ahead even if it rains. | It runs rain or shine.
    ja: 雨天でも実施いたします。 | 雨天決行です。 | 雨でも行います。 | 雨が降っても開催します。
  - id: where-meet
    by: visitor
    act: ask
    en: Where do we meet for the tour? | Where is the meeting point for the tour? | Where does the tour start? | Where does the tour group gather?
    ja: ツアーの集合場所はどこですか。 | ツアーはどこに集合ですか。
    answers: [meet-here-at, basics.just-place]
  - id: meeting-point
    by: visitor
    act: ask
    en: Where do we meet? | Where is the meeting point? | Where should we meet? | What's the meeting place?
    ja: 集合場所はどこですか。 | どこに集まればいいですか。
    answers: [meet-here-at, basics.over-there]
  - id: meet-here-at
    by: staff
    act: answer
    en: Please meet here at <time>. | We'll gather here at <time>.
    ja: <time>にこちらにお集まりください。 | <time>にここに集合してください。 | <time>にここ集合です。 | 集合は<time>にこちらです。 | <time>にこちらに集合してください。
- task: activities
  subtask: experiences
  title: {ja: 体験, en: Things to try}
  phrases:
  - id: rent-kimono
    by: visitor
    act: ask
    en: Where can I rent a kimono? | Where can I hire a kimono? | Is there a kimono rental shop? | I'm looking for kimono rental.
    ja: 着物はどこでレンタルできますか。 | 着物を借りられる所はありますか。
    answers: [it-can-be-arranged, recommend-place]
  - id: rent-bicycle
    by: visitor
    act: ask
    en: Where can I rent a bicycle? | Where can I hire a bike? | Is there a bike rental nearby? | I'm looking for bicycle rental.
    ja: 自転車はどこで借りられますか。 | レンタサイクルはありますか。
    answers: [it-can-be-arranged, basics.over-there, basics.on-the-right, basics.on-the-left, basics.straight-ahead]
  - id: tea-ceremony
    by: visitor
    act: ask
    en: Where can I try a tea ceremony? | Where can I experience a tea ceremony? | Is there a tea ceremony I can join? | Where can we do a tea ceremony?
    ja: 茶道はどこで体験できますか。 | 茶道体験ができる所はありますか。
    answers: [it-can-be-arranged, recommend-place]
  - id: it-can-be-arranged
    by: staff
    act: offer
    en: You can book that at this desk. | I can arrange that from this desk. | We can book that for you here.
    ja: こちらの窓口でご予約いただけます。 | この窓口で予約できます。 | こちらの窓口でお申し込みいただけます。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: book-here
    by: visitor
    act: ask
    en: Can I book it here? | Can I reserve it here? | Can I make a booking here?
    ja: ここで予約できますか。 | こちらで予約は可能ですか。
    answers: [it-can-be-arranged, book-online-only]
  - id: day-hot-spring
    by: visitor
    act: ask
    en: Is there a hot spring I can use without staying overnight? | Is there a day-use onsen? | Can I visit a hot spring just for the day? | Are there any onsen open to day visitors?
    ja: 日帰りで入れる温泉はありますか。 | 日帰り温泉はありますか。
    answers: [recommend-place, basics.yes, basics.no, basics.there-is, basics.there-isnt]
