# Model-written.
version: 1
scene: restaurant
title: {ja: レストラン・バー, en: Restaurant and bar}
sections:
- task: arriving
  subtask: getting-a-table
  title: {ja: 入店, en: Getting a table}
  phrases:
  - id: table-for
    by: visitor
    act: request
    en: A table for <people>, please. | Can we get a table for <people>? | We'd like a table for <people>. | Do you have a table for <people>? | Table for <people>. | Can I have a table for <people>? | I'd like a table for <people>. | Have you got a table for <people>? | A table for <people>. | Could we have a table for <people>? | We need a table for <people>.
    ja: <people>の席をお願いします。 | <people>で入れますか。
    answers: [show-to-table, full-now, wait-is]
  - id: any-tables
    by: visitor
    act: ask
    en: Do you have a table available? | Are there any tables free? | Do you have any free tables? | Can we get a table? | Is there a table available? | Do you have a free table? | Have you got a table?
    ja: 空いているテーブルはありますか。 | テーブルは空いていますか。
    answers: [show-to-table, full-now, counter-only, basics.how-many-people, basics.yes, basics.no]
  - id: booked-question
    by: staff
    act: ask
    en: Have you reserved a table? | Did you book a table?
    ja: お席のご予約はされていますか。 | お席はご予約済みですか。 | 席の予約はありますか。 | お席のご予約はいただいておりますか。
    answers: [booked-at, walk-in, basics.yes, basics.no]
  - id: booked-at
    by: visitor
    act: inform
    en: I have a table booked for <time>. | I reserved a table for <time>. | We have a table reserved at <time>. | I booked a table for <time>.
    ja: <time>に席を予約しています。 | <time>に席を予約した者です。
  - id: reservation-at
    by: visitor
    act: inform
    en: I have a reservation at <time>. | We have a booking at <time>. | I have a <time> reservation.
    ja: <time>に予約しています。 | <time>の予約があります。
  - id: walk-in
    by: visitor
    act: answer
    en: We haven't booked a table. | We didn't reserve a table. | We're walk-ins. | I don't have a table booked. | We don't have a table reservation.
    ja: 席は予約していません。 | 席の予約はしていないんですが。
  - id: full-now
    by: staff
    act: inform
    en: All our tables are taken at the moment. | We have no free tables right now.
    ja: ただいま満席でございます。 | 今は満席です。 | ただいまお席が埋まっております。 | あいにくただいま満席となっております。 | ただいま満席です。 | 満席でございます。 | ただいま満席となっております。 | 現在満席です。 | 申し訳ございません、ただいま満席です。
  - id: table-ready
    by: staff
    act: inform
    en: Your table is ready. | We have your table ready.
    ja: お席のご用意ができました。 | お席の準備ができました。
  - id: preparing-table
    by: staff
    act: request
    en: Please wait while we get your table ready. | We're preparing your table, so please wait.
    ja: ただいまお席をご用意しますのでお待ちください。 | お席を準備しますので少々お待ちください。
  - id: wait-q
    by: staff
    act: ask
    en: Would you like to wait? | Will you wait?
    ja: お待ちになりますか。 | お待ちになられますか。
    answers: [basics.ill-wait, come-another-time]
  - id: name-down
    by: visitor
    act: request
    en: Could you put our name on the list? | Can you put our name down?
    ja: 順番待ちに名前を入れていただけますか。 | リストに名前を入れてください。
    answers: [waiting-list]
  - id: seated-apart
    by: staff
    act: ask
    en: Are separate seats all right? | Is it okay if you sit apart?
    ja: お席が分かれてもよろしいでしょうか。 | 別々のお席でもいいですか。
    answers: [basics.thats-fine]
  - id: reserved-seat
    by: staff
    act: inform
    en: Those seats are reserved. | That table is reserved.
    ja: そちらはご予約席でございます。 | そちらは予約席です。
  - id: one-more-coming
    by: visitor
    act: inform
    en: One more person is coming. | Another person will join us.
    ja: あと一人来ます。 | 後からもう一人来ます。
  - id: drinks-only
    by: visitor
    act: inform
    en: We'd just like drinks. | We just want drinks. | Only drinks, please.
    ja: 飲み物だけでお願いします。 | 飲み物だけにします。
  - id: basket
    by: staff
    act: offer
    en: Please put your things in this basket. | You can use this basket for your bags.
    ja: お荷物はこちらのかごにお入れください。 | お荷物はこちらのかごにどうぞ。
  - id: sit-there-q
    by: visitor
    act: ask
    en: Can we sit over there? | May we sit over there?
    ja: あちらに座ってもいいですか。 | あそこの席でもいいですか。
    answers: [basics.go-ahead, reserved-seat]
  - id: get-seat-first
    by: staff
    act: request
    en: Please find a seat first. | Please get a table first.
    ja: 先にお席をお取りください。 | 先にお席の確保をお願いします。
  - id: reservation-only
    by: staff
    act: inform
    en: We only accept guests with reservations. | We're reservation only.
    ja: 当店は完全予約制でございます。 | ご予約のお客様のみとなっております。 | 予約のある方だけご案内しています。
  - id: wait-question
    by: visitor
    act: ask
    en: How long is the wait for a table? | How long until a table is free? | How long do we have to wait for a table? | What's the wait for a table?
    ja: 席が空くまでどのくらい待ちますか。 | 席はどのくらいで空きますか。
    answers: [wait-is, basics.just-minutes]
  - id: wait-is
    by: staff
    act: answer
    en: We can seat you in about <minutes>. | A table will be free in about <minutes>.
    ja: <minutes>ほどでお席にご案内できます。 | <minutes>くらいで席が空きます。 | お席まで<minutes>ほどお待ちいただきます。 | あと<minutes>ほどでお席をご用意できます。
  - id: will-you-wait
    by: staff
    act: ask
    en: Would you like to wait for a table? | Do you want to wait for a table?
    ja: お席が空くまでお待ちになりますか。 | 席が空くまで待ちますか。 | お席が空くのを待たれますか。
    answers: [we-will-wait, come-another-time, basics.yes, basics.no]
  - id: we-will-wait
    by: visitor
    act: answer
    en: We'll wait for a table. | We'll wait until one is free. | We don't mind waiting for a table. | I'll wait for a table.
    ja: 席が空くまで待ちます。 | 空くまで待っています。
  - id: come-another-time
    by: visitor
    act: answer
    en: We'll come another time. | We'll try another time. | We'll come some other time. | I'll come back another time.
    ja: また今度来ます。 | また別の機会に来ます。
  - id: waiting-list
    by: staff
    act: request
    en: Please write your name on this list and wait. | Put your name on the list and wait, please.
    ja: こちらの表にお名前を書いてお待ちください。 | 名前を書いてお待ちください。 | こちらにお名前をご記入の上お待ちください。 | リストに名前を書いて待っていてください。
    answers: [basics.certainly]
  - id: line-up-outside
    by: staff
    act: request
    en: Please line up outside. | Please queue outside.
    ja: 外に並んでお待ちください。 | 外の列にお並びください。 | お店の外に並んでください。 | 外でお並びいただけますか。
    answers: [basics.certainly]
  - id: show-to-table
    by: staff
    act: inform
    en: I'll show you to your table. | Let me take you to your table.
    ja: お席へご案内いたします。 | お席にご案内します。 | テーブルへご案内します。 | お席までご案内しますね。
  - id: sit-anywhere
    by: staff
    act: offer
    en: Please sit wherever you like. | Take any seat you like.
    ja: お好きなお席へどうぞ。 | お好きな席にお座りください。 | 空いているお席へどうぞ。 | どこでも好きな席に座ってください。 | お好きな席へどうぞ。 | お好きなお席におかけください。
- task: arriving
  subtask: seating
  title: {ja: 席の希望, en: Where to sit}
  phrases:
  - id: counter-or-table
    by: staff
    act: ask
    en: Would you prefer the counter or a table? | Counter or table?
    ja: カウンター席とテーブル席、どちらがよろしいですか。 | カウンターとテーブル、どちらにしますか。 | テーブルとカウンター、どちらになさいますか。 | カウンターですか、テーブルですか。
    answers: [prefer-table, prefer-counter]
  - id: prefer-table
    by: visitor
    act: answer
    en: We'd prefer a table. | We'd like to sit at a table. | I'd rather have a table. | A table rather than the counter, please.
    ja: テーブル席をお願いします。 | テーブル席がいいです。
  - id: prefer-counter
    by: visitor
    act: answer
    en: We'd like to sit at the counter. | The counter, please. | We'd prefer the counter. | Counter seats, please.
    ja: カウンター席をお願いします。 | カウンターがいいです。
  - id: counter-fine
    by: visitor
    act: answer
    en: The counter is fine. | We're fine with the counter.
    ja: カウンター席で構いません。 | カウンターで大丈夫です。
  - id: counter-only
    by: staff
    act: inform
    en: We only have counter seats available. | Only the counter is free.
    ja: 空いているのはカウンター席のみでございます。 | カウンターしか空いていません。 | カウンター席のみのご案内になります。 | 空きはカウンターだけです。 | カウンター席しか空いておりません。
  - id: counter-ok-q
    by: staff
    act: ask
    en: Is the counter all right? | Would counter seats be okay?
    ja: カウンター席でもよろしいでしょうか。 | カウンターでもいいですか。 | カウンター席でよろしいですか。
    answers: [basics.thats-fine, prefer-table]
  - id: seat-taken-q
    by: visitor
    act: ask
    en: Is this seat taken? | Is anyone sitting here? | Is someone using this seat?
    ja: この席は誰か使っていますか。 | ここは誰か座っていますか。
    answers: [basics.yes, basics.no]
  - id: seat-free-q
    by: visitor
    act: ask
    en: Is this seat free? | Is this seat available? | Is this table free?
    ja: この席は空いていますか。 | こちらの席は空いていますか。
    answers: [basics.yes, basics.no]
  - id: sit-outside
    by: visitor
    act: ask
    en: Can we sit outside? | Do you have outdoor seating? | Can we get a table outside?
    ja: 外の席に座れますか。 | テラス席はありますか。
    answers: [basics.possible, basics.not-possible]
  - id: this-table
    by: staff
    act: inform
    en: Please take this seat. | Please sit at this table. | Please take this table.
    ja: こちらのお席へどうぞ。 | こちらのテーブルへどうぞ。 | こちらのお席にお願いします。
  - id: share-table
    by: staff
    act: ask
    en: Are you okay with sharing a table? | Is it all right if you share a table?
    ja: ご相席でもよろしいでしょうか。 | 相席でもいいですか。 | 相席をお願いできますか。 | 相席になりますが大丈夫ですか。
    answers: [basics.thats-fine, sit-by-ourselves, basics.yes, basics.no]
  - id: sit-by-ourselves
    by: visitor
    act: answer
    en: We'd rather not share a table. | We'd like a table to ourselves. | We don't want to share a table. | I'd prefer not to share a table.
    ja: 相席は遠慮したいです。 | 相席ではない席がいいです。
  - id: window-table
    by: visitor
    act: request
    en: Could we have a table by the window? | A table by the window, please. | Can we get a window table? | We'd like a table near the window.
    ja: 窓際のテーブルをお願いできますか。 | 窓のそばのテーブルがいいです。
    answers: [basics.certainly, basics.not-possible]
  - id: private-room
    by: visitor
    act: ask
    en: Do you have a private dining room? | Is there a private dining room? | Can we eat in a private room? | Do you have private rooms for dining?
    ja: 食事ができる個室はありますか。 | 個室の席はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: smoking-question
    by: staff
    act: ask
    en: Would you like a smoking or non-smoking table? | Smoking or non-smoking section?
    ja: 喫煙席と禁煙席、どちらになさいますか。 | 禁煙席と喫煙席、どちらがいいですか。 | お席は禁煙と喫煙、どちらがよろしいですか。 | 禁煙席ですか、喫煙席ですか。
    answers: [non-smoking-table, smoking-table]
  - id: non-smoking-table
    by: visitor
    act: answer
    en: A non-smoking table, please. | The non-smoking section, please. | We'd like a non-smoking table. | We'd like to sit in the non-smoking area.
    ja: 禁煙席をお願いします。 | 禁煙席がいいです。
  - id: smoking-table
    by: visitor
    act: answer
    en: A smoking table, please. | The smoking section, please. | We'd like a table where we can smoke. | We'd like to sit in the smoking area.
    ja: 喫煙席をお願いします。 | 喫煙席がいいです。
  - id: all-non-smoking
    by: staff
    act: inform
    en: All our tables are non-smoking. | The whole restaurant is non-smoking.
    ja: 当店は全席禁煙でございます。 | 全席禁煙です。 | お席はすべて禁煙です。 | 全席禁煙となっております。
  - id: high-chair
    by: visitor
    act: request
    en: Could we have a high chair? | Do you have a high chair? | Can we get a chair for our child? | We need a high chair. | Can we have a high chair? | Do you have a baby chair?
    ja: 子ども用の椅子をお願いできますか。 | ベビーチェアはありますか。
    answers: [basics.certainly, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt]
  - id: children-welcome
    by: visitor
    act: ask
    en: Can we dine here with children? | Are children allowed in the restaurant? | Can kids eat here? | Is it okay to eat here with kids?
    ja: 子ども連れでも食事できますか。 | 子どもと一緒にお店に入れますか。
    answers: [basics.yes, basics.no]
  - id: shoes-off
    by: staff
    act: request
    en: Please take off your shoes before going to your table. | Please remove your shoes before you sit down.
    ja: 靴を脱いでお席へお上がりください。 | お席へは靴を脱いでお上がりください。 | 靴を脱いでから席へどうぞ。 | お履物を脱いでお席へお進みください。
    answers: [basics.certainly]
  - id: time-limit
    by: staff
    act: inform
    en: Tables are limited to <hours>. | You can have the table for <hours>.
    ja: お席のご利用は<hours>までとなっております。 | お席は<hours>制です。 | 席は<hours>までです。
  - id: change-table
    by: visitor
    act: request
    en: Could we move to another table? | Can we change tables? | Can we switch tables? | We'd like a different table.
    ja: 別のテーブルに移ってもいいですか。 | テーブルを替えてもらえますか。
    answers: [basics.go-ahead, basics.not-possible]
- task: booking
  subtask: reserving
  title: {ja: 席の予約, en: Booking a table}
  phrases:
  - id: book-table
    by: visitor
    act: request
    en: I'd like to book a table. | I'd like to reserve a table. | Can I book a table? | I want to make a table reservation. | I want to book a table. | Could I reserve a table? | Could you book a table for us?
    ja: 席を予約したいのですが。 | テーブルの予約をお願いします。
    answers: [booking-time, basics.how-many-people, basics.certainly, basics.not-possible]
  - id: book-table-for
    by: visitor
    act: request
    en: I'd like to book a table for <people> at <time>. | Can I reserve a table for <people> at <time>? | A table for <people> at <time>, please. | I'd like a table at <time> for <people>.
    ja: <time>に<people>で席を予約したいのですが。 | <time>から<people>で席の予約をお願いします。
    answers: [table-booked, no-table-then, table-free-at]
  - id: book-table-day
    by: visitor
    act: request
    en: I'd like to book a table for <day>. | Can I reserve a table for <day>? | I'd like a table for <day>. | Could I book a table <day>?
    ja: <day>の席を予約したいのですが。 | <day>の席の予約をお願いします。
    answers: [booking-time, basics.how-many-people, basics.certainly, basics.not-possible]
  - id: booking-time
    by: staff
    act: ask
    en: What time would you like the table? | What time shall I book the table for?
    ja: お席は何時からご希望ですか。 | 何時のご来店ですか。 | 何時からのお席でしょうか。 | ご来店は何時になさいますか。
    answers: [basics.just-time]
  - id: table-booked
    by: staff
    act: inform
    en: Your table is booked for <people> at <time>. | We've reserved a table for <people> at <time>.
    ja: <time>に<people>様でお席を承りました。 | <time>から<people>様でお席をお取りしました。 | <time>に<people>で席を予約しました。 | <people>様、<time>でお席をご用意いたします。
  - id: no-table-then
    by: staff
    act: answer
    en: We have no tables available at that time. | All our tables are booked then.
    ja: そのお時間はお席に空きがございません。 | その時間は席がいっぱいです。 | その時間帯はお席が埋まっております。 | その時間は空いているテーブルがありません。
  - id: table-free-at
    by: staff
    act: offer
    en: We have a table available at <time>. | We could seat you at <time>.
    ja: <time>でしたらお席をご用意できます。 | <time>なら席が空いています。 | <time>からならお席がございます。 | <time>でしたらお席にご案内できます。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: no-bookings
    by: staff
    act: inform
    en: We don't take table reservations. | We don't book tables.
    ja: お席のご予約は承っておりません。 | 席の予約は受け付けていません。 | お席の予約はできません。 | 席の予約はやっていないんです。
  - id: cancel-table
    by: visitor
    act: request
    en: I'd like to cancel my table reservation. | Please cancel my table. | I need to cancel our table. | Can I cancel my table booking?
    ja: 席の予約をキャンセルしたいのですが。 | 席の予約を取り消してください。
    answers: [basics.certainly]
- task: ordering
  subtask: menu
  title: {ja: メニュー, en: The menu}
  phrases:
  - id: menu-please
    by: visitor
    act: request
    en: Could I see the menu? | The menu, please. | Can we have a menu? | Can I get a menu? | Can I see the menu? | Can I have the menu, please? | Could we have the menu? | May I see the menu? | I'd like to see the menu.
    ja: メニューを見せていただけますか。 | メニューをください。 | メニューをお願いします。
    answers: [here-is-menu, basics.certainly]
  - id: menu-in-language
    by: visitor
    act: ask
    en: Do you have a menu in <language>? | Have you got a menu in <language>? | Is there a menu in <language>? | Can I get a menu in <language>? | Do you have an <language> menu? | Do you have a <language> menu? | Is there an <language> menu? | Can I have an <language> menu? | Could I see an <language> menu? | An <language> menu, please.
    ja: <language>のメニューはありますか。 | <language>のメニューをもらえますか。
    answers: [here-is-menu, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: bring-language-menu
    by: staff
    act: inform
    en: I'll bring a menu in <language>. | I'll get you the <language> menu.
    ja: <language>のメニューをお持ちいたします。 | <language>のメニューを持ってきます。
  - id: no-language-menu
    by: staff
    act: answer
    en: I'm afraid we don't have a menu in <language>. | There is no <language> menu.
    ja: あいにく<language>のメニューはございません。 | <language>のメニューはありません。
  - id: lunch-menu-q
    by: visitor
    act: ask
    en: Is there a lunch menu? | Do you have a lunch menu?
    ja: ランチメニューはありますか。 | ランチはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: lunch-until
    by: staff
    act: inform
    en: Lunch is served until <time>. | Lunch ends at <time>.
    ja: ランチは<time>まででございます。 | ランチは<time>までです。
  - id: recommend-drink-q
    by: visitor
    act: ask
    en: Which <drink> do you recommend? | What <drink> would you recommend? | Can you recommend a <drink>?
    ja: おすすめの<drink>はどれですか。 | <drink>は何がおすすめですか。
    answers: [basics.recommend-this]
  - id: popular-q
    by: visitor
    act: ask
    en: What's popular here? | What's popular?
    ja: ここでは何が人気ですか。 | 人気のものは何ですか。
    answers: [popular-food, basics.most-popular]
  - id: how-spicy
    by: visitor
    act: ask
    en: How spicy is it? | How spicy is this?
    ja: どのくらい辛いですか。 | 辛さはどのくらいですか。
    answers: [is-spicy, little-spicy, not-spicy]
  - id: big-portion-q
    by: visitor
    act: ask
    en: Is it a big portion? | Are the portions large?
    ja: 量は多いですか。 | ボリュームはありますか。
    answers: [basics.yes, basics.no]
  - id: how-many-pieces
    by: visitor
    act: ask
    en: How many pieces are there? | How many pieces do you get?
    ja: 何個入りですか。 | いくつ入っていますか。
    answers: [basics.just-pieces]
  - id: picture-menu
    by: visitor
    act: ask
    en: Do you have a menu with pictures? | Is there a picture menu? | Do you have a menu with photos? | Can I see a menu with pictures?
    ja: 写真付きのメニューはありますか。 | 写真のあるメニューはありますか。
    answers: [here-is-menu, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: kids-menu
    by: visitor
    act: ask
    en: Do you have a children's menu? | Is there a kids' menu? | Do you have kids' meals? | Do you have any meals for children?
    ja: 子ども用のメニューはありますか。 | お子様メニューはありますか。
    answers: [here-is-menu, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: drink-menu
    by: visitor
    act: request
    en: Could I see the drinks menu? | The drinks menu, please. | Do you have a drink list? | Can we have the drink menu?
    ja: 飲み物のメニューを見せていただけますか。 | ドリンクメニューをください。
    answers: [here-is-menu, basics.certainly]
  - id: dessert-menu
    by: visitor
    act: request
    en: Could I see the dessert menu? | The dessert menu, please. | Do you have a dessert menu? | Can we have the dessert menu?
    ja: デザートのメニューを見せていただけますか。 | デザートメニューをください。
    answers: [here-is-menu, basics.certainly]
  - id: here-is-menu
    by: staff
    act: inform
    en: Here is the menu. | This is our menu.
    ja: こちらがメニューでございます。 | メニューをどうぞ。 | メニューはこちらです。 | こちらメニューになります。 | メニューでございます。
  - id: recommend-dish
    by: visitor
    act: ask
    en: Which dish do you recommend? | What's good to eat here? | What do you recommend from the menu? | What should I order? | What dish would you recommend? | What do you recommend to eat? | Can you recommend a dish?
    ja: おすすめの料理はどれですか。 | おすすめのメニューは何ですか。
    answers: [recommend-food]
  - id: recommend-food
    by: staff
    act: answer
    en: I recommend the <food>. | I'd suggest the <food>.
    ja: <food>がおすすめでございます。 | おすすめは<food>です。 | <food>をおすすめします。 | <food>がおすすめですよ。
  - id: popular-dish
    by: visitor
    act: ask
    en: What's your most popular dish? | Which dish is the most popular? | What do most people order? | What's the best-selling dish?
    ja: 一番人気の料理は何ですか。 | 一番よく出る料理はどれですか。
    answers: [popular-food]
  - id: popular-food
    by: staff
    act: answer
    en: Our most popular dish is the <food>. | Most people order the <food>.
    ja: 一番人気は<food>でございます。 | <food>が一番人気です。 | <food>が一番よく出ます。 | 一番人気のメニューは<food>です。
  - id: special-question
    by: visitor
    act: ask
    en: What's today's special? | What's the daily special? | What's the dish of the day? | What are the specials today?
    ja: 本日のおすすめ料理は何ですか。 | 今日の日替わりは何ですか。
    answers: [todays-special]
  - id: todays-special
    by: staff
    act: answer
    en: Today's special is the <food>. | The dish of the day is <food>.
    ja: 本日のおすすめ料理は<food>でございます。 | 今日の日替わりは<food>です。 | 本日のおすすめは<food>です。 | 本日の日替わりは<food>になります。
  - id: special-here
    by: staff
    act: inform
    en: These are today's recommendations. | Here are today's specials.
    ja: 本日のおすすめはこちらでございます。 | 本日のおすすめはこちらです。
  - id: what-dish
    by: visitor
    act: ask
    en: What kind of dish is this? | What's this dish? | Can you explain this dish? | What sort of food is this?
    ja: これはどんな料理ですか。 | これは何の料理ですか。
    answers: [this-is-food]
  - id: this-is-food
    by: staff
    act: inform
    en: This dish is called <food>. | This dish is <food>.
    ja: こちらは<food>というお料理です。 | こちらのお料理は<food>でございます。 | この料理は<food>です。 | これは<food>という料理です。
  - id: serve-food
    by: visitor
    act: ask
    en: Do you serve <food>? | Do you have <food>? | Do you have <food> on the menu? | Do you do <food>?
    ja: <food>はありますか。 | メニューに<food>はありますか。
    answers: [food-sold-out, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: food-sold-out
    by: staff
    act: inform
    en: We've run out of the <food>. | We've run out of <food>. | We're out of <food>.
    ja: <food>は売り切れてしまいました。 | <food>は品切れです。 | <food>は終わってしまいました。 | <food>はもうないんです。 | <food>は売り切れです。 | 申し訳ございません、<food>は売り切れです。 | <food>は終了しました。 | <food>は切らしております。
  - id: sold-out-today
    by: staff
    act: inform
    en: It's sold out for today. | It has sold out for today.
    ja: 本日は売り切れでございます。 | 本日は売り切れです。 | 本日分は終了しました。 | 今日は品切れです。
  - id: sold-out
    by: staff
    act: inform
    en: It's sold out. | It has sold out.
    ja: 売り切れでございます。 | 売り切れてしまいました。 | そちらは品切れです。 | 完売しました。
  - id: serve-drink
    by: visitor
    act: ask
    en: Do you serve <drink>? | Do you have <drink>? | Do you have any <drink>?
    ja: <drink>はありますか。 | <drink>は置いていますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: kinds-of-drink
    by: visitor
    act: ask
    en: What kinds of <drink> do you have? | What <drink> do you have? | What types of <drink> are there?
    ja: <drink>はどんな種類がありますか。 | どんな<drink>がありますか。
  - id: what-is-food
    by: visitor
    act: ask
    en: What is <food>? | What kind of dish is <food>? | Can you explain what <food> is?
    ja: <food>とは何ですか。 | <food>はどんな料理ですか。
  - id: which-fish
    by: visitor
    act: ask
    en: What kind of fish is this? | What fish is this? | Which fish is it?
    ja: これは何の魚ですか。 | 何という魚ですか。
  - id: which-meat
    by: visitor
    act: ask
    en: What kind of meat is this? | What meat is this? | Which meat is it?
    ja: これは何の肉ですか。 | 何のお肉ですか。
    answers: [allergies.its-chicken, allergies.its-pork, allergies.its-beef]
  - id: kitchen-open-q
    by: visitor
    act: ask
    en: Are you still serving food? | Is the kitchen still open? | Can we still order food?
    ja: まだ食事はできますか。 | まだ料理は注文できますか。
    answers: [basics.yes, basics.no]
  - id: spicy-question
    by: visitor
    act: ask
    en: Is this spicy? | Is it spicy? | Is this dish spicy? | Is this a spicy one? | Is that spicy? | Is this food spicy? | Is the dish spicy?
    ja: これは辛いですか。 | この料理は辛いですか。
    answers: [is-spicy, little-spicy, not-spicy, basics.yes, basics.no]
  - id: is-spicy
    by: staff
    act: answer
    en: It's very spicy. | It's really spicy.
    ja: かなり辛いお料理です。 | とても辛いです。 | かなり辛いです。 | すごく辛いですよ。
  - id: little-spicy
    by: staff
    act: answer
    en: It's a little spicy. | It's slightly spicy.
    ja: 少し辛いお料理です。 | ちょっと辛いです。 | ピリ辛です。 | 少し辛めです。
  - id: not-spicy
    by: staff
    act: answer
    en: It isn't spicy. | It's not a spicy dish.
    ja: 辛くはありません。 | 辛くないです。 | 辛くありません。 | 辛い料理ではありません。 | 辛くはございません。
  - id: raw-question
    by: visitor
    act: ask
    en: Is this raw? | Is it served raw? | Is this dish raw? | Is this uncooked?
    ja: これは生ですか。 | これは生ものですか。
    answers: [is-raw, is-cooked, basics.yes, basics.no]
  - id: is-raw
    by: staff
    act: answer
    en: It's served raw. | It's raw.
    ja: 生でお出ししております。 | 生ものです。 | 火は通っていません。 | 生のままです。
  - id: is-cooked
    by: staff
    act: answer
    en: It's cooked. | It's been cooked.
    ja: 火を通してあります。 | 火は通っています。 | 加熱してあります。 | 加熱済みです。 | 火を通してございます。
  - id: serves-question
    by: visitor
    act: ask
    en: How many people does this serve? | How many people is this dish for? | How many does it feed? | How many servings is this?
    ja: これは何人前ですか。 | この料理は何人分ですか。
    answers: [serves, basics.just-people]
  - id: serves
    by: staff
    act: answer
    en: This serves <people>. | This is enough food for <people>.
    ja: こちらは<people>分の量でございます。 | <people>分の量です。 | <people>で召し上がれる量です。 | <people>様分のお料理です。
  - id: set-question
    by: visitor
    act: ask
    en: What comes with the set meal? | What's in the set meal? | What does the set include? | What's included in the set?
    ja: セットには何が付きますか。 | 定食には何が付いていますか。
    answers: [set-includes, set-drink]
  - id: comes-with-q
    by: visitor
    act: ask
    en: What does it come with? | What comes with it? | Does it come with anything?
    ja: 何が付いていますか。 | 何か付きますか。
    answers: [set-includes, set-drink]
  - id: comes-with-food-q
    by: visitor
    act: ask
    en: Does it come with <food>? | Does this come with <food>? | Is <food> included?
    ja: <food>は付いていますか。 | <food>は付きますか。
    answers: [basics.yes, basics.no]
  - id: enough-for-q
    by: visitor
    act: ask
    en: Is it enough for <people>? | Will this be enough for <people>? | Is this enough to feed <people>?
    ja: <people>で足りる量ですか。 | <people>分ありますか。
    answers: [basics.yes, basics.no]
  - id: set-includes
    by: staff
    act: answer
    en: It comes with rice and miso soup. | Rice and miso soup are included.
    ja: ご飯とおみそ汁が付いております。 | ご飯とみそ汁付きです。 | ライスとみそ汁が付きます。 | ご飯とおみそ汁がセットになっています。 | ご飯と味噌汁が付きます。
  - id: set-drink
    by: staff
    act: answer
    en: It comes with a drink. | A drink is included.
    ja: お飲み物が付いております。 | ドリンク付きです。 | 飲み物が付きます。 | ドリンクがセットになっています。
  - id: lunch-only
    by: staff
    act: inform
    en: That is only served at lunchtime. | That's only on the lunch menu.
    ja: そちらはランチタイムのみのご提供です。 | それはランチ限定です。 | お昼だけのメニューです。 | ランチの時間しかお出ししていません。
- task: ordering
  subtask: how-to-order
  title: {ja: 注文のしかた, en: How to order}
  phrases:
  - id: how-to-order
    by: visitor
    act: ask
    en: How do I order? | How do we order here? | How does ordering work? | How do I place an order?
    ja: どうやって注文すればいいですか。 | 注文の方法を教えてください。
    answers: [order-tablet, order-qr, buy-meal-ticket, press-button, order-at-register]
  - id: order-tablet
    by: staff
    act: request
    en: Please order on the tablet. | Use the touch screen to order.
    ja: タブレットでご注文ください。 | ご注文はタッチパネルでお願いします。 | タブレットから注文してください。 | タッチパネルからご注文いただけます。
  - id: order-qr
    by: staff
    act: request
    en: Please scan this QR code to order. | Order using this QR code.
    ja: こちらのQRコードを読み取ってご注文ください。 | ご注文はQRコードからお願いします。 | QRコードで注文してください。 | こちらのQRコードからご注文いただけます。
  - id: buy-meal-ticket
    by: staff
    act: request
    en: Please buy a meal ticket from the machine first. | Get a meal ticket from the machine first.
    ja: 先に券売機で食券をお買い求めください。 | 先に券売機で食券を買ってください。 | まず券売機で食券をお願いします。 | 食券を先に券売機でご購入ください。
  - id: ticket-from-machine
    by: staff
    act: request
    en: Please buy a meal ticket from the machine. | Get a meal ticket at the machine, please.
    ja: 券売機で食券をお買い求めください。 | 券売機で食券を買ってください。
  - id: ticket-first
    by: staff
    act: request
    en: Please buy a meal ticket first. | You need to buy a meal ticket first.
    ja: 先に食券をお買い求めください。 | 先に食券を買ってください。 | まず食券をご購入ください。
  - id: press-button
    by: staff
    act: request
    en: Please press this button when you're ready to order. | Press the button when you've decided.
    ja: ご注文がお決まりになりましたら、こちらのボタンを押してください。 | お決まりになりましたらボタンでお呼びください。 | 決まったらボタンを押してください。 | お決まりの際はボタンでお知らせください。
  - id: order-at-register
    by: staff
    act: request
    en: Please order at the register. | Order at the till, please.
    ja: レジでご注文をお願いいたします。 | ご注文はレジで承ります。 | レジで注文してください。 | 注文はレジでお願いします。
  - id: call-when-ready
    by: staff
    act: request
    en: Please call us when you're ready to order. | Let us know when you're ready to order.
    ja: ご注文がお決まりになりましたらお呼びください。 | お決まりになりましたらお呼びください。 | 注文が決まったら呼んでください。 | お決まりの頃にお声がけください。 | ご注文がお決まりになりましたらお声がけください。
  - id: one-order-each
    by: staff
    act: request
    en: We ask each guest to order at least one item. | Everyone needs to order at least one item.
    ja: お一人様一品以上のご注文をお願いしております。 | ワンオーダー制です。 | 一人一品は注文してください。 | お一人様ワンオーダーお願いします。
  - id: one-drink-each
    by: staff
    act: request
    en: We ask each guest to order at least one drink. | There is a one-drink minimum.
    ja: お一人様一杯以上のお飲み物のご注文をお願いしております。 | ワンドリンク制です。 | ワンドリンクのご注文をお願いします。
- task: ordering
  subtask: taking-the-order
  title: {ja: 注文, en: Ordering}
  phrases:
  - id: ready-question
    by: staff
    act: ask
    en: Are you ready to order? | May I take your order?
    ja: ご注文はお決まりでしょうか。 | ご注文をお伺いします。 | 注文は決まりましたか。 | ご注文をどうぞ。 | ご注文は何になさいますか。 | ご注文はお決まりですか。 | ご注文をお伺いしてもよろしいですか。 | ご注文はいかがなさいますか。 | ご注文はお決まりになりましたか。
    answers: [order-food, order-this, need-more-time, ready-to-order, basics.this-please, basics.yes, basics.no]
  - id: ready-to-order
    by: visitor
    act: request
    en: We'd like to order, please. | We're ready to order. | Can we order? | I'd like to order. | I'm ready to order. | Can I order, please? | Could you take our order? | We'd like to order now. | Can I order now?
    ja: 注文をお願いします。 | 注文してもいいですか。
    answers: [basics.certainly, basics.one-moment]
  - id: need-more-time
    by: visitor
    act: answer
    en: We need a little more time to order. | We're not ready to order yet. | We're still looking at the menu. | Give us a bit longer with the menu. | We need a few more minutes to order. | We haven't decided what to order yet.
    ja: 注文はもう少し待ってください。 | まだ注文が決まっていません。
  - id: few-more-minutes
    by: visitor
    act: request
    en: We need a little more time. | We need a few more minutes. | Can we have a few more minutes? | Give us a few more minutes. | I need another minute. | Could you give us another minute?
    ja: もう少し時間をください。 | もう少し時間が欲しいです。
  - id: order-food
    by: visitor
    act: request
    en: I'll have the <food>, please. | I'd like the <food>. | Can I get the <food>? | <food>, please. | Could I have the <food>? | I'll have <food>. | I'd like <food>. | Can I have the <food>? | I'll take the <food>. | The <food>, please. | I'd like to order the <food>. | I'll have a <food>. | Can I get a <food>? | I'll go with the <food>. | I'll try the <food>. | Let me have the <food>. | I'll get the <food>.
    ja: <food>をお願いします。 | <food>をください。 | <food>にします。
    answers: [basics.certainly, food-sold-out]
  - id: order-food-count
    by: visitor
    act: request
    en: We'll have <pieces> of the <food>, please. | <pieces> <food>, please. | Can we get <pieces> of the <food>? | I'd like <pieces> of the <food>. | I'll have <pieces> <food>. | Can I have <pieces> <food>? | <pieces> orders of <food>, please.
    ja: <food>を<pieces>お願いします。 | <food>を<pieces>ください。
    answers: [basics.certainly, food-sold-out]
  - id: order-food-drink
    by: visitor
    act: request
    en: I'll have the <food> and the <drink>, please. | <food> and <drink>, please. | Can I get the <food> and a <drink>? | I'd like the <food> and a <drink>.
    ja: <food>と<drink>をお願いします。 | <food>と<drink>をください。
    answers: [basics.certainly]
  - id: order-two-foods
    by: visitor
    act: request
    en: I'll have the <food> and the <food2>, please. | <food> and <food2>, please. | Can I get the <food> and the <food2>? | I'd like <food> and <food2>.
    ja: <food>と<food2>をお願いします。 | <food>と<food2>をください。
  - id: food-instead
    by: visitor
    act: ask
    en: Can I have <food> instead? | Could I get <food> instead?
    ja: 代わりに<food>にできますか。 | <food>に変更できますか。
    answers: [basics.possible, basics.not-possible]
  - id: sauce-on-side
    by: visitor
    act: request
    en: Could I have the sauce on the side? | Sauce on the side, please.
    ja: ソースは別添えにしていただけますか。 | ソースは別でお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: spice-level-q
    by: staff
    act: ask
    en: How spicy would you like it? | What level of spice would you like?
    ja: 辛さはいかがなさいますか。 | 辛さはどうされますか。
    answers: [not-spicy-please, less-spicy]
  - id: not-spicy-please
    by: visitor
    act: request
    en: Not spicy, please. | Please don't make it spicy. | No spice, please.
    ja: 辛くしないでください。 | 辛くないものでお願いします。
  - id: toppings-q
    by: staff
    act: ask
    en: Would you like any toppings? | What toppings would you like?
    ja: トッピングはいかがなさいますか。 | トッピングはどうされますか。
    answers: [basics.no-thank-you, basics.this-please]
  - id: salt-or-sauce
    by: staff
    act: ask
    en: Would you like salt or sauce? | Salt or sweet soy glaze?
    ja: 塩とタレ、どちらになさいますか。 | 塩ですか、タレですか。
    answers: [with-salt, with-sauce]
  - id: with-salt
    by: visitor
    act: answer
    en: With salt, please. | I'll have it with salt.
    ja: 塩でお願いします。 | 塩にします。
  - id: with-sauce
    by: visitor
    act: answer
    en: With the sweet soy glaze, please. | I'll have it with the sweet soy glaze.
    ja: タレでお願いします。 | タレにします。
  - id: warm-or-cold
    by: staff
    act: ask
    en: Would you like it warm or cold? | Warm or cold?
    ja: 温かいものと冷たいもの、どちらになさいますか。 | 温かいのと冷たいの、どちらにしますか。
    answers: [warm-one, cold-one]
  - id: warm-one
    by: visitor
    act: answer
    en: I'd like the warm one. | I'll have the warm one.
    ja: 温かいほうをお願いします。 | 温かいほうにします。
  - id: cold-one
    by: visitor
    act: answer
    en: I'd like the cold one. | I'll have the cold one.
    ja: 冷たいほうをお願いします。 | 冷たいほうにします。
  - id: rice-large-ok
    by: staff
    act: offer
    en: You can have a large portion of rice. | We can make the rice a large portion.
    ja: ご飯は大盛りにできます。 | ご飯の大盛りもできます。
    answers: [large-portion, regular-portion]
  - id: order-later-q
    by: visitor
    act: ask
    en: Can we order more later? | Can I add to the order later?
    ja: 後で追加注文できますか。 | 後から追加できますか。
    answers: [basics.possible, basics.not-possible]
  - id: add-order
    by: visitor
    act: request
    en: I'd like to add to my order. | We'd like to order more.
    ja: 追加の注文をお願いします。 | 追加で注文したいのですが。
  - id: order-this
    by: visitor
    act: request
    en: I'd like to order this dish. | I'll have this dish. | This dish, please. | Can I order this one? | I'd like to order this. | I want to order this one.
    ja: この料理をお願いします。 | これを注文します。
    answers: [basics.certainly]
  - id: one-of-these
    by: visitor
    act: request
    en: One of these, please. | I'll have one of these. | Can I get one of these?
    ja: これを一つお願いします。 | これを一つください。
  - id: order-same
    by: visitor
    act: request
    en: I'll have the same. | The same for me, please. | Same for me. | I'll have the same thing. | I'll have the same, please.
    ja: 私も同じものをお願いします。 | 私も同じもので。
    answers: [basics.certainly]
  - id: chefs-choice
    by: visitor
    act: request
    en: I'll leave it to the chef. | Chef's choice, please. | Omakase, please. | I'd like the omakase.
    ja: 料理はおまかせでお願いします。 | シェフにおまかせします。
    answers: [basics.certainly]
  - id: to-share
    by: visitor
    act: inform
    en: We're going to share the dishes. | We'll share the food. | It's to share. | We'd like to share the dishes.
    ja: 料理はみんなで分けます。 | 料理はシェアします。
  - id: set-or-single
    by: staff
    act: ask
    en: Would you like the set meal or just the dish? | As a set or on its own?
    ja: セットと単品、どちらになさいますか。 | セットですか、単品ですか。 | 単品とセット、どちらにしますか。 | 単品でしょうか、セットでしょうか。
    answers: [as-set, single-item]
  - id: make-it-set-q
    by: staff
    act: ask
    en: Would you like it as a set? | Would you like to make it a set meal?
    ja: セットになさいますか。 | セットにしますか。 | セットはいかがですか。
    answers: [as-set, single-item]
  - id: as-set
    by: visitor
    act: answer
    en: I'll have the set meal. | The set, please. | Make it a set. | I'd like the combo. | I'd like the set meal.
    ja: セットでお願いします。 | セットにします。
  - id: single-item
    by: visitor
    act: answer
    en: Just the dish on its own, please. | Just the dish. | A la carte, please. | On its own, not the set. | I'll have just the dish, not the set.
    ja: 単品でお願いします。 | 単品にします。
  - id: portion-question
    by: staff
    act: ask
    en: What size portion would you like? | Which portion size?
    ja: 量はいかがなさいますか。 | 盛りはどうしますか。 | 量はどのくらいにしますか。 | 盛りのサイズはどうされますか。 | 量はどうしますか。
    answers: [large-portion, regular-portion, small-portion]
  - id: rice-amount-q
    by: staff
    act: ask
    en: How much rice would you like? | What size of rice would you like?
    ja: ご飯の量はいかがなさいますか。 | ご飯の量はどうされますか。 | ライスのサイズはどうしますか。
    answers: [large-portion, regular-portion, small-portion]
  - id: size-q
    by: staff
    act: ask
    en: What size would you like? | Which size would you like?
    ja: サイズはいかがなさいますか。 | サイズはどうされますか。 | どのサイズになさいますか。 | サイズはどれにしますか。 | サイズはどうなさいますか。 | サイズはいかがいたしますか。
    answers: [size-small, size-medium, size-large]
  - id: size-small
    by: visitor
    act: answer
    en: The small size, please. | A small, please. | I'll have a small one.
    ja: Sサイズでお願いします。 | 小さいサイズでお願いします。
  - id: size-medium
    by: visitor
    act: answer
    en: The medium size, please. | A medium one, please. | I'll have a medium size.
    ja: Mサイズでお願いします。 | 中くらいのサイズでお願いします。
  - id: size-large
    by: visitor
    act: answer
    en: The large size, please. | A large, please. | I'll have a large one.
    ja: Lサイズでお願いします。 | 大きいサイズでお願いします。
  - id: large-portion
    by: visitor
    act: request
    en: A large portion, please. | I'd like a large serving. | Can I get a big portion? | Make it a large portion.
    ja: 大盛りでお願いします。 | 大盛りにしてください。
  - id: regular-portion
    by: visitor
    act: answer
    en: A regular portion, please. | A normal portion is fine. | I'd like a regular serving. | The standard portion, please.
    ja: 普通盛りでお願いします。 | 並でお願いします。
  - id: small-portion
    by: visitor
    act: request
    en: A small portion, please. | I'd like a small serving. | Can I get a smaller portion? | Make it a small portion.
    ja: 量は少なめでお願いします。 | 小盛りにしてください。
  - id: rice-or-bread
    by: staff
    act: ask
    en: Would you like rice or bread? | Rice or bread?
    ja: ライスとパン、どちらになさいますか。 | パンとライス、どちらにしますか。 | ライスですか、パンですか。 | ご飯とパン、どちらがよろしいですか。
    answers: [with-rice, with-bread]
  - id: with-rice
    by: visitor
    act: answer
    en: With rice, please. | I'll have it with rice. | I'd like it with rice. | I'll go with rice.
    ja: ライスでお願いします。 | ご飯のほうでお願いします。
  - id: with-bread
    by: visitor
    act: answer
    en: With bread, please. | I'll have it with bread. | I'd like it with bread. | I'll go with bread.
    ja: パンでお願いします。 | パンのほうでお願いします。
  - id: doneness
    by: staff
    act: ask
    en: How would you like it cooked? | How do you want your meat done?
    ja: 焼き加減はいかがなさいますか。 | 焼き加減はどうしますか。 | お肉の焼き方はどうされますか。 | 焼き加減のご希望はございますか。
    answers: [rare, medium-rare, medium-done, well-done]
  - id: rare
    by: visitor
    act: answer
    en: Rare, please. | I'd like it rare. | I'll have it rare. | Cook it rare, please. | I'd like my steak rare.
    ja: レアでお願いします。 | 焼き加減はレアで。
  - id: medium-rare
    by: visitor
    act: answer
    en: Medium rare, please. | I'd like it medium rare. | I'll have it medium rare. | Cook it medium rare, please.
    ja: ミディアムレアでお願いします。 | 焼き加減はミディアムレアで。
  - id: medium-done
    by: visitor
    act: answer
    en: Cooked medium, please. | I'd like it cooked medium. | I'll have it done medium. | Cook it medium, please. | I'd like my steak medium.
    ja: 焼き加減はミディアムでお願いします。 | ミディアムで焼いてください。
  - id: well-done
    by: visitor
    act: answer
    en: Well done, please. | I'd like it well done. | I'll have it well done. | Cook it well done, please.
    ja: ウェルダンでお願いします。 | よく焼いてください。
  - id: noodle-firmness
    by: staff
    act: ask
    en: How firm would you like your noodles? | How do you want your noodles?
    ja: 麺の硬さはいかがなさいますか。 | 麺の硬さはどうしますか。 | 麺のゆで加減はどうされますか。 | 麺の硬さのお好みはありますか。
    answers: [firm-noodles, regular-noodles, soft-noodles]
  - id: firm-noodles
    by: visitor
    act: answer
    en: Firm noodles, please. | I'd like the noodles firm. | Hard noodles, please. | Make the noodles firm.
    ja: 麺は硬めでお願いします。 | 麺硬めで。
  - id: regular-noodles
    by: visitor
    act: answer
    en: Regular firmness, please. | Normal noodles, please. | I'd like the noodles regular. | Normal firmness is fine.
    ja: 麺の硬さは普通でお願いします。 | 麺は普通で。
  - id: soft-noodles
    by: visitor
    act: answer
    en: Soft noodles, please. | I'd like the noodles soft. | Make the noodles soft. | I prefer soft noodles.
    ja: 麺は柔らかめでお願いします。 | 麺柔らかめで。
  - id: wasabi-question
    by: staff
    act: ask
    en: Would you like wasabi? | Do you want wasabi with it?
    ja: わさびはお付けしますか。 | わさびは入れますか。 | わさびを入れてもよろしいですか。 | わさびありでよろしいですか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: less-spicy
    by: visitor
    act: request
    en: Could you make it less spicy? | Not too spicy, please. | Can you make it mild? | Less spicy, please. | Can you make it less spicy?
    ja: 辛さを控えめにしていただけますか。 | あまり辛くしないでください。
    answers: [basics.certainly, basics.not-possible]
  - id: more-to-order
    by: staff
    act: ask
    en: Would you like to order anything else? | Anything else to order?
    ja: ほかにご注文はございますか。 | 追加のご注文はありますか。 | ほかに何か注文されますか。 | ほかのご注文はいかがですか。 | ほかにご注文はありますか。
    answers: [order-complete, order-food, order-drink]
  - id: is-that-all
    by: staff
    act: ask
    en: Will that be all? | Is that everything?
    ja: 以上でよろしいでしょうか。 | 以上でよろしいですか。 | ご注文は以上でよろしいですか。 | ご注文は以上ですか。
    answers: [basics.thats-all, order-complete]
  - id: dessert-offer
    by: staff
    act: offer
    en: Would you like dessert? | How about some dessert?
    ja: デザートはいかがですか。 | デザートはいかがなさいますか。 | 食後のデザートはいかがでしょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: drink-offer
    by: staff
    act: offer
    en: Would you like some <drink>? | How about some <drink>?
    ja: <drink>はいかがですか。 | <drink>はいかがでしょうか。 | <drink>をお持ちしましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: order-complete
    by: visitor
    act: answer
    en: That's all we'd like to order. | That's our whole order. | That's it for our order. | We don't want to order anything else.
    ja: 注文は以上です。 | 注文はそれで全部です。
  - id: repeat-order
    by: staff
    act: inform
    en: Let me repeat your order. | I'll read your order back.
    ja: ご注文を繰り返します。 | ご注文を読み上げます。 | ご注文を復唱します。 | 注文を確認させていただきます。
  - id: takes-to-cook
    by: staff
    act: inform
    en: It takes about <minutes> to prepare. | It needs about <minutes> to cook.
    ja: お作りするのに<minutes>ほどかかります。 | 調理に<minutes>ほどお時間をいただきます。 | できあがりまで<minutes>くらいかかります。 | ご提供まで<minutes>ほどかかります。
  - id: change-order
    by: visitor
    act: request
    en: Could I change my order? | I'd like to change my order. | Can I order something else instead? | I want to change my order.
    ja: 注文を変更できますか。 | 注文を変えたいのですが。
    answers: [already-cooking, basics.certainly, basics.not-possible]
  - id: cancel-order
    by: visitor
    act: request
    en: Could I cancel my order? | I'd like to cancel my order. | Please cancel that order. | Can you cancel the order?
    ja: 注文をキャンセルできますか。 | 注文を取り消してください。
    answers: [already-cooking, basics.certainly, basics.not-possible]
  - id: already-cooking
    by: staff
    act: answer
    en: We've already started making it. | It's already being prepared.
    ja: すでにお作りしております。 | もう作り始めています。 | すでに調理に入っております。 | もう調理を始めてしまいました。
- task: ordering
  subtask: takeaway
  title: {ja: 持ち帰り, en: Takeaway}
  phrases:
  - id: here-or-to-go
    by: staff
    act: ask
    en: Is that for here or to go? | Eat in or take away?
    ja: 店内でお召し上がりですか、お持ち帰りですか。 | 店内ですか、お持ち帰りですか。 | イートインですか、テイクアウトですか。 | こちらでお召し上がりですか、お持ち帰りですか。 | 店内でお召し上がりですか、テイクアウトですか。 | お持ち帰りですか、店内でお召し上がりですか。 | 店内ご利用ですか、お持ち帰りですか。
    answers: [for-here, to-go]
  - id: eat-in-q
    by: staff
    act: ask
    en: Will you be eating here? | Is that for here?
    ja: 店内でお召し上がりですか。 | 店内をご利用ですか。 | こちらでお召し上がりですか。
    answers: [for-here, to-go]
  - id: to-go-q
    by: staff
    act: ask
    en: Is that for takeout? | Is that for takeaway?
    ja: お持ち帰りですか。 | テイクアウトですか。 | お持ち帰りでよろしいですか。
    answers: [to-go, for-here]
  - id: for-here
    by: visitor
    act: answer
    en: For here, please. | I'll eat here. | Eat in, please. | We're dining in. | For here. | To eat here, please. | I'll eat in. | To have here, please.
    ja: 店内でお願いします。 | ここで食べます。
  - id: to-go
    by: visitor
    act: answer
    en: To go, please. | Takeaway, please. | For takeout. | I'll take it to go. | To go. | To take away, please. | Take out, please. | I'd like it to go.
    ja: 持ち帰りでお願いします。 | テイクアウトでお願いします。
  - id: takeaway-question
    by: visitor
    act: ask
    en: Do you do takeout? | Do you do takeaway? | Can I get this to go? | Is takeout available? | Can I take this away? | Can I get takeout? | Can I order to go?
    ja: テイクアウトはできますか。 | 持ち帰りはできますか。
    answers: [no-takeaway, basics.yes, basics.no]
  - id: leftovers
    by: visitor
    act: request
    en: Could I take the leftovers home? | Can I get a box for the leftovers? | Can I have a doggy bag? | Could you box up the rest? | Can I take the rest home? | Can I take the rest to go? | Could you pack up the leftovers?
    ja: 残った料理を持ち帰れますか。 | 残りを包んでもらえますか。
    answers: [no-takeaway, basics.certainly]
  - id: no-takeaway
    by: staff
    act: answer
    en: Food can't be taken out. | We don't do takeaway.
    ja: お料理のお持ち帰りはできません。 | テイクアウトはやっていません。 | お持ち帰りはお断りしております。 | 持ち帰りはできないんです。
  - id: call-your-number
    by: staff
    act: inform
    en: We'll call your number when your order is ready. | Your number will be called when it's ready.
    ja: できあがりましたら番号でお呼びします。 | できたら番号で呼びます。 | ご用意ができましたら番号をお呼びいたします。 | できあがり次第、番号でお呼びします。
  - id: call-by-number
    by: staff
    act: inform
    en: We'll call you by your number. | We'll call your number.
    ja: 番号でお呼びいたします。 | 番号でお呼びします。 | こちらの番号でお呼びします。
  - id: number-waiting
    by: staff
    act: request
    en: Customer number <number>, please. | Number <number>, please come forward.
    ja: <number>番でお待ちのお客様。 | <number>番のお客様。
  - id: collect-at-counter
    by: staff
    act: request
    en: Please pick it up at the counter over there. | You can collect it at that counter.
    ja: あちらのカウンターでお受け取りください。 | あちらのカウンターでお渡しします。
  - id: bring-to-table
    by: staff
    act: inform
    en: We'll bring it to your seat. | We'll bring it to your table. | I'll bring it over to your seat.
    ja: お席までお持ちいたします。 | お席にお持ちします。
  - id: tray-where
    by: visitor
    act: ask
    en: Where do I put the tray? | Where should I return my tray?
    ja: トレーはどこに返せばいいですか。 | トレーはどこに置けばいいですか。
    answers: [return-dishes]
  - id: which-button
    by: visitor
    act: ask
    en: Which button do I press? | Which button should I push?
    ja: どのボタンを押せばいいですか。 | どのボタンですか。
    answers: [money.press-color, basics.this-one]
  - id: take-ticket
    by: staff
    act: request
    en: May I have your meal ticket? | Your meal ticket, please.
    ja: 食券をお預かりいたします。 | 食券をお願いします。
  - id: return-dishes
    by: staff
    act: request
    en: Please take your dishes to the return counter. | Please bring your dishes to the return area.
    ja: 食器は返却口へお願いいたします。 | 食器は返却口にお戻しください。 | お済みの食器は返却口へお持ちください。
- task: ordering
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: large-free
    by: staff
    act: inform
    en: A large portion is free of charge. | There's no extra charge for a large portion.
    ja: 大盛りは無料でございます。 | 大盛りは無料です。 | 大盛り無料です。
- task: drinks
  subtask: ordering-drinks
  title: {ja: 飲み物, en: Drinks}
  phrases:
  - id: want-a-drink-q
    by: staff
    act: offer
    en: Would you like something to drink? | Would you like a drink?
    ja: お飲み物はいかがですか。 | 何かお飲み物はいかがですか。 | お飲み物はいかがでしょうか。
    answers: [order-drink, basics.yes-please, basics.no-thank-you]
  - id: drink-question
    by: staff
    act: ask
    en: What would you like to drink? | What can I get you to drink?
    ja: お飲み物は何になさいますか。 | お飲み物はいかがなさいますか。 | 飲み物は何にしますか。 | ドリンクはどうされますか。 | お飲み物は何にされますか。 | お飲み物はどうされますか。 | お飲み物は何がよろしいですか。 | お飲み物はどうなさいますか。
    answers: [order-drink, order-drink-count, just-water]
  - id: order-drink
    by: visitor
    act: request
    en: I'll have the <drink>, please. | <drink>, please. | Can I get a <drink>? | I'd like a <drink>. | I'll have a <drink>. | I'd like <drink>. | I'll have <drink>. | Can I have a <drink>? | A <drink>, please. | Could I have some <drink>? | Can I get some <drink>? | Could I get a <drink>?
    ja: <drink>をお願いします。 | <drink>をください。
    answers: [basics.certainly]
  - id: start-with-drink
    by: visitor
    act: request
    en: I'll start with the <drink>. | I'll start with a <drink>. | A <drink> to start, please.
    ja: まず<drink>をお願いします。 | とりあえず<drink>をください。
  - id: drink-to-go
    by: visitor
    act: request
    en: I'll have the <drink> to go, please. | A <drink> to go, please. | One <drink> to go, please. | Can I get a <drink> to take away?
    ja: <drink>を持ち帰りでお願いします。 | <drink>をテイクアウトでください。
  - id: drink-large
    by: visitor
    act: request
    en: I'll have the large <drink>, please. | A large <drink>, please. | Can I get a large <drink>?
    ja: <drink>のLサイズをお願いします。 | <drink>を大きいサイズでください。
  - id: drink-medium
    by: visitor
    act: request
    en: I'll have the medium <drink>, please. | A medium <drink>, please. | Can I get a medium <drink>?
    ja: <drink>のMサイズをお願いします。 | <drink>を中くらいのサイズでください。
  - id: drink-small
    by: visitor
    act: request
    en: I'll have the small <drink>, please. | A small <drink>, please. | Can I get a small <drink>?
    ja: <drink>のSサイズをお願いします。 | <drink>を小さいサイズでください。
  - id: with-milk
    by: visitor
    act: request
    en: With milk, please. | I'll have it with milk.
    ja: ミルク入りでお願いします。 | ミルクを入れてください。
  - id: refill
    by: visitor
    act: request
    en: Could I have a refill of my drink? | Can I get a drink refill? | Could you refill my glass?
    ja: 飲み物のおかわりをいただけますか。 | 飲み物のおかわりをお願いします。
  - id: same-again
    by: visitor
    act: request
    en: The same again, please. | Same again. | Another one of the same, please.
    ja: 同じものをもう一つお願いします。 | 同じものをもう一つください。
  - id: refill-offer
    by: staff
    act: offer
    en: Would you like some more <drink>? | More <drink>?
    ja: <drink>のおかわりはいかがですか。 | <drink>のおかわりをお持ちしましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: drinks-first
    by: staff
    act: ask
    en: May I take your drink order first? | Can I start with your drinks?
    ja: 先にお飲み物をお伺いいたします。 | お先にお飲み物をお伺いします。 | まずお飲み物はいかがなさいますか。
    answers: [order-drink]
  - id: order-drink-count
    by: visitor
    act: request
    en: We'll have <pieces> of the <drink>, please. | <pieces> <drink>, please. | Can we get <pieces> of the <drink>? | I'd like <pieces> of the <drink>. | Can I have <pieces> <drink>? | We'll have <pieces> <drink>.
    ja: <drink>を<pieces>お願いします。 | <drink>を<pieces>ください。
    answers: [basics.certainly]
  - id: just-water
    by: visitor
    act: answer
    en: Just water, please. | I'll just have water. | Only water for me. | Just water for me, thanks.
    ja: お水だけで結構です。 | 水でいいです。
  - id: another-drink
    by: visitor
    act: request
    en: Another <drink>, please. | Can I get another <drink>? | One more <drink>, please. | I'll have another <drink>.
    ja: <drink>をもう一杯お願いします。 | <drink>のおかわりをください。
    answers: [basics.certainly]
  - id: offer-another
    by: staff
    act: offer
    en: Would you like another drink? | Can I get you another drink?
    ja: お飲み物のおかわりはいかがですか。 | もう一杯いかがですか。 | ドリンクのおかわりはいかがでしょうか。 | おかわりのお飲み物をお持ちしましょうか。
    answers: [another-drink, basics.yes-please, basics.no-thank-you]
  - id: hot-or-iced
    by: staff
    act: ask
    en: Would you like it hot or iced? | Hot or iced?
    ja: ホットとアイス、どちらになさいますか。 | ホットですか、アイスですか。 | アイスとホット、どちらにしますか。 | ホットかアイス、どちらがよろしいですか。 | ホットとアイスがございますが。
    answers: [hot, iced]
  - id: hot
    by: visitor
    act: answer
    en: Hot, please. | I'd like it hot. | I'll have it hot.
    ja: ホットでお願いします。 | ホットにします。
  - id: iced
    by: visitor
    act: answer
    en: Iced, please. | I'd like it iced. | I'll have it iced.
    ja: アイスでお願いします。 | アイスのほうでお願いします。
  - id: no-ice
    by: visitor
    act: request
    en: No ice, please. | Without ice, please. | Can I have it without ice? | Hold the ice.
    ja: 氷なしでお願いします。 | 氷は入れないでください。
    answers: [basics.certainly]
  - id: milk-sugar
    by: staff
    act: ask
    en: Would you like milk and sugar? | Do you take milk and sugar?
    ja: ミルクとお砂糖はお付けしますか。 | 砂糖とミルクはお使いですか。 | ミルクと砂糖はいりますか。 | お砂糖とミルクはご利用ですか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: drink-when
    by: staff
    act: ask
    en: Would you like your drink before or after your meal? | Shall I bring the drink before or after the food?
    ja: お飲み物は食前と食後、どちらにお持ちしますか。 | ドリンクは食前ですか、食後ですか。 | お飲み物は先にお持ちしますか、食後にしますか。 | 飲み物は食前と食後、どちらがいいですか。
    answers: [drink-before, drink-after]
  - id: drink-before
    by: visitor
    act: answer
    en: Before the meal, please. | Bring it before the food, please. | I'd like it before the meal.
    ja: 食前にお願いします。 | 食事の前にお願いします。
  - id: drink-after
    by: visitor
    act: answer
    en: After the meal, please. | Bring it after the food, please. | After we eat, please. | I'd like it after the meal.
    ja: 食後にお願いします。 | 食事の後にお願いします。
  - id: water-self-service
    by: staff
    act: inform
    en: Water is self-service. | Please help yourself to water.
    ja: お水はセルフサービスとなっております。 | お水はセルフです。 | お冷やはセルフでお願いします。 | お水はご自分でお取りください。
- task: drinks
  subtask: bar
  title: {ja: バー・居酒屋, en: At the bar}
  phrases:
  - id: non-alcoholic
    by: visitor
    act: ask
    en: Do you have any non-alcoholic drinks? | Do you have anything alcohol-free? | Is there anything to drink without alcohol? | Do you have soft drinks? | Do you have any drinks without alcohol? | Do you have anything non-alcoholic?
    ja: ノンアルコールの飲み物はありますか。 | ソフトドリンクはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: local-sake
    by: visitor
    act: ask
    en: Do you have any local sake? | Is there a local sake? | Do you serve sake from this area? | Can I try a local sake?
    ja: 地酒はありますか。 | 地元の日本酒はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: sake-temperature
    by: staff
    act: ask
    en: Would you like your sake warm or chilled? | Warm or cold sake?
    ja: 日本酒は燗と冷酒、どちらになさいますか。 | 熱燗ですか、冷酒ですか。 | お酒は温めますか、冷たいままにしますか。 | 冷酒と熱燗、どちらにしますか。
    answers: [sake-warm, sake-chilled]
  - id: sake-warm
    by: visitor
    act: answer
    en: Warm sake, please. | I'd like the sake warm. | Hot sake, please. | Can you heat the sake?
    ja: お燗でお願いします。 | 熱燗でお願いします。
  - id: sake-chilled
    by: visitor
    act: answer
    en: Chilled sake, please. | I'd like the sake cold. | Cold sake, please. | I'll have the sake chilled.
    ja: 冷酒でお願いします。 | 日本酒は冷たいのをください。
  - id: glass-or-bottle
    by: staff
    act: ask
    en: Would you like a glass or a bottle? | By the glass or the bottle?
    ja: グラスとボトル、どちらになさいますか。 | グラスですか、ボトルですか。 | ボトルとグラス、どちらにしますか。 | グラスかボトル、どちらがよろしいですか。
    answers: [by-glass, by-bottle]
  - id: by-glass
    by: visitor
    act: answer
    en: By the glass, please. | I'll have it by the glass.
    ja: グラスでお願いします。 | グラスにします。
  - id: by-bottle
    by: visitor
    act: answer
    en: A bottle, please. | We'll have a bottle. | We'll take the bottle. | By the bottle, please. | I'd like a bottle.
    ja: ボトルでお願いします。 | ボトルにします。
  - id: how-served
    by: staff
    act: ask
    en: How would you like your drink served? | How do you take your drink?
    ja: お酒の飲み方はいかがなさいますか。 | 飲み方はどうしますか。 | 割り方はどうされますか。 | 何で割りますか。
    answers: [on-the-rocks, with-soda, with-water, neat]
  - id: on-the-rocks
    by: visitor
    act: answer
    en: On the rocks, please. | I'll have it on the rocks. | Over ice, please. | I'd like it on the rocks.
    ja: ロックでお願いします。 | オンザロックでください。
  - id: with-soda
    by: visitor
    act: answer
    en: With soda water, please. | Mixed with soda, please. | I'll have it with soda. | With club soda, please.
    ja: ソーダ割りでお願いします。 | 炭酸で割ってください。
  - id: with-water
    by: visitor
    act: answer
    en: Mixed with water, please. | Cut with water, please. | I'd like it mixed with water.
    ja: 水割りでお願いします。 | 水で割ってください。
  - id: neat
    by: visitor
    act: answer
    en: Neat, please. | I'll have it neat. | I'd like it straight. | I'll drink it straight.
    ja: ストレートでお願いします。 | ストレートでください。
  - id: drinking-age
    by: staff
    act: inform
    en: We can't serve alcohol to anyone under 20. | You must be 20 or over to be served alcohol.
    ja: 20歳未満の方にはお酒をお出しできません。 | お酒のご提供は20歳以上の方のみです。 | 20歳未満の方へのアルコールの提供はできません。 | 20歳未満にはお酒を出せません。
  - id: driving-question
    by: staff
    act: ask
    en: Will you be driving after this? | Are you driving afterwards?
    ja: このあとお車を運転されますか。 | このあと運転はしますか。 | お帰りは運転されますか。 | このあと運転のご予定はありますか。 | このあと運転されますか。
    answers: [basics.yes, basics.no]
- task: drinks
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: drink-free-q
    by: visitor
    act: ask
    en: Is the <drink> free? | Is the <drink> complimentary?
    ja: <drink>は無料ですか。 | <drink>は無料でもらえますか。
    answers: [basics.its-free, basics.its-not-free, basics.just-yen]
- task: dining
  subtask: at-the-table
  title: {ja: 食事中, en: During the meal}
  phrases:
  - id: here-is-food
    by: staff
    act: inform
    en: I've brought your <food>. | Here is your <food>.
    ja: <food>をお持ちいたしました。 | お待たせしました、<food>です。 | こちら<food>になります。 | ご注文の<food>です。 | こちら<food>でございます。
  - id: here-is-drink
    by: staff
    act: inform
    en: I've brought your <drink>. | Here is your <drink>.
    ja: <drink>をお持ちいたしました。 | お待たせしました、<drink>です。 | 失礼します、<drink>です。 | こちら<drink>になります。
  - id: who-ordered
    by: staff
    act: ask
    en: Who ordered the <food>? | Who's having the <food>?
    ja: <food>をご注文のお客様はどちらですか。 | <food>はどなたですか。 | <food>をご注文の方は。 | <food>をご注文のお客様。 | <food>のお客様。
    answers: [my-order, not-ordered]
  - id: my-order
    by: visitor
    act: answer
    en: That's my order. | I ordered that.
    ja: それは私が注文したものです。 | それを頼んだのは私です。
  - id: careful-hot
    by: staff
    act: inform
    en: It's hot, so please be careful. | Careful, it's hot.
    ja: お熱いのでお気をつけください。 | 熱いので気をつけてください。 | 熱くなっておりますのでご注意ください。 | 熱いのでご注意ください。 | お熱いのでご注意ください。
  - id: everything-arrived
    by: staff
    act: ask
    en: Have you received everything you ordered? | Has all your food arrived?
    ja: ご注文の品はすべておそろいでしょうか。 | ご注文は以上でおそろいですか。 | お料理は全部来ていますか。 | ご注文の品はおそろいですか。 | ご注文はお揃いでしょうか。 | ご注文のお品は以上でお揃いでしょうか。 | 以上でお揃いですか。
    answers: [food-not-come, basics.yes, basics.no]
  - id: enjoy-meal
    by: staff
    act: greet
    en: Enjoy your meal. | Please enjoy your food.
    ja: ごゆっくりお召し上がりください。 | どうぞお召し上がりください。 | お食事をお楽しみください。 | どうぞ召し上がってください。 | ごゆっくりどうぞお召し上がりください。
  - id: how-to-eat
    by: visitor
    act: ask
    en: How do I eat this? | How should I eat this? | What's the right way to eat this? | Can you show me how to eat this? | How do you eat this?
    ja: これはどうやって食べるのですか。 | 食べ方を教えてください。
    answers: [dip-in-sauce, eat-as-is]
  - id: dip-in-sauce
    by: staff
    act: answer
    en: Please dip it in this sauce. | Eat it dipped in this sauce.
    ja: こちらのたれにつけてお召し上がりください。 | このたれにつけて食べてください。 | こちらのソースにつけてどうぞ。 | こちらのつゆにつけて召し上がってください。
  - id: dip-in-soy-sauce
    by: staff
    act: request
    en: Please dip it in soy sauce. | Eat it with soy sauce.
    ja: お醤油をつけてお召し上がりください。 | 醤油をつけて食べてください。 | お醤油でどうぞ。
  - id: can-eat-this-part
    by: visitor
    act: ask
    en: Is this edible? | Can you eat this part? | Is this part edible?
    ja: これは食べられるものですか。 | この部分は食べられますか。
    answers: [basics.yes, basics.no]
  - id: dropped-chopsticks
    by: visitor
    act: inform
    en: I dropped my chopsticks. | My chopsticks fell on the floor.
    ja: お箸を落としてしまいました。 | 箸を落としました。
  - id: spilled
    by: visitor
    act: apologise
    en: I spilled my drink. | I've spilt my drink. | I knocked over my drink.
    ja: 飲み物をこぼしてしまいました。 | 飲み物をこぼしました。
  - id: eat-as-is
    by: staff
    act: answer
    en: Please eat it just as it is. | Eat it as it is.
    ja: そのままお召し上がりください。 | そのまま食べてください。 | そのままで召し上がれます。
  - id: mix-well
    by: staff
    act: request
    en: Please mix it well before eating. | Stir it well before you eat.
    ja: よく混ぜてお召し上がりください。 | よく混ぜて食べてください。
  - id: to-taste
    by: staff
    act: offer
    en: Please add it to taste. | Use it as you like.
    ja: お好みでお使いください。 | お好みでどうぞ。
  - id: cook-ourselves
    by: visitor
    act: ask
    en: Do we cook it ourselves? | Do I cook this myself?
    ja: 自分で調理するのですか。 | 自分たちで焼くのですか。
    answers: [basics.yes, basics.no]
  - id: ready-to-eat
    by: visitor
    act: ask
    en: Is it ready to eat? | Can I eat it yet?
    ja: もう食べられますか。 | もう食べてもいいですか。
    answers: [basics.go-ahead, basics.not-yet]
  - id: what-sauce
    by: visitor
    act: ask
    en: What is this sauce? | What kind of sauce is this?
    ja: これは何のソースですか。 | これは何のたれですか。
  - id: wipe-table
    by: visitor
    act: request
    en: Could you wipe the table? | Can you clean the table?
    ja: テーブルを拭いていただけますか。 | テーブルを拭いてください。
  - id: finished-q
    by: staff
    act: ask
    en: Have you finished? | Are you done?
    ja: お済みでしょうか。 | お済みですか。 | お食事はお済みでしょうか。
    answers: [finished-eating, still-eating]
  - id: cook-through
    by: staff
    act: request
    en: Please cook it thoroughly before eating. | Make sure it's cooked through before you eat it.
    ja: よく火を通してからお召し上がりください。 | しっかり焼いてから食べてください。 | 十分に加熱してお召し上がりください。 | 中まで火を通して食べてください。
  - id: small-plates
    by: visitor
    act: request
    en: Could we have some plates for sharing? | Can we get some small plates? | Could you bring some sharing plates?
    ja: 取り皿をいただけますか。 | 小皿をください。
    answers: [basics.certainly]
  - id: rice-refill
    by: visitor
    act: request
    en: Could I have more rice? | More rice, please. | Can I get a refill of rice? | Another bowl of rice, please. | Can I get some more rice?
    ja: ご飯のおかわりをいただけますか。 | ライスのおかわりをください。
    answers: [basics.certainly, refills-free, refills-charged]
  - id: clear-plates
    by: staff
    act: offer
    en: May I clear your plates? | Can I take these plates away?
    ja: お皿をお下げしてもよろしいでしょうか。 | 空いたお皿をお下げしてもいいですか。 | お済みのお皿を下げてもいいですか。 | 空いたお皿をお下げします。 | お済みのお皿をお下げします。 | 空いたお皿をお下げしてよろしいですか。
    answers: [still-eating, basics.yes-please, basics.go-ahead]
  - id: take-this-away
    by: staff
    act: ask
    en: May I clear this? | Shall I clear this?
    ja: こちらをお下げしてもよろしいでしょうか。 | お下げしてもよろしいですか。 | お下げしましょうか。
    answers: [basics.yes-please, still-eating]
  - id: still-eating
    by: visitor
    act: answer
    en: I'm still eating. | I haven't finished eating. | I'm not done eating yet.
    ja: まだ食べています。 | まだ食べ終わっていません。
  - id: finished-eating
    by: visitor
    act: answer
    en: I've finished eating. | We're done eating. | I'm finished with my meal.
    ja: 食べ終わりました。 | もう食べ終えました。
  - id: im-full
    by: visitor
    act: answer
    en: I'm full. | I'm stuffed. | We're so full. | I've had enough to eat.
    ja: お腹がいっぱいです。 | もう満腹です。
  - id: last-order-question
    by: visitor
    act: ask
    en: What time is last order? | When are last orders? | How late can we order? | When is last order? | What time do you stop taking orders?
    ja: ラストオーダーは何時ですか。 | 何時まで注文できますか。
    answers: [last-order-at, basics.just-time]
  - id: last-order-at
    by: staff
    act: inform
    en: Last orders are at <time>. | You can order until <time>.
    ja: ラストオーダーは<time>でございます。 | <time>がラストオーダーです。 | ご注文は<time>までです。 | <time>でオーダーストップです。
  - id: last-order-now
    by: staff
    act: ask
    en: This is the last call. Would you like to order anything else? | Last orders. Anything else?
    ja: ラストオーダーですが、追加のご注文はございますか。 | ラストオーダーになりますが、何かございますか。 | ラストオーダーのお時間ですが、ご注文はありますか。 | ラストオーダーですが、何か頼まれますか。
    answers: [order-complete, order-drink, order-food, basics.no-thank-you]
  - id: last-order-time
    by: staff
    act: inform
    en: It's time for last orders. | This is the last call for orders.
    ja: ラストオーダーのお時間でございます。 | ラストオーダーです。 | ラストオーダーになります。
  - id: delicious
    by: visitor
    act: inform
    en: That was delicious. | The food was delicious. | Everything tasted great. | The meal was excellent. | It was delicious. | The food was great. | It was very tasty.
    ja: おいしかったです。 | 料理はとてもおいしかったです。
  - id: taste-q
    by: staff
    act: ask
    en: How does it taste? | How is the food?
    ja: お味はいかがですか。 | お口に合いますか。 | お料理はいかがですか。
    answers: [is-delicious]
  - id: is-delicious
    by: visitor
    act: answer
    en: It's delicious. | This is delicious. | It tastes great. | This is really tasty.
    ja: おいしいです。 | とてもおいしいです。
  - id: thanks-for-meal
    by: visitor
    act: thank
    en: Thank you for the meal. | Thanks for the food. | Thank you for the lovely meal.
    ja: ごちそうさまでした。 | ごちそうさま。
- task: dining
  subtask: problems
  title: {ja: 料理のトラブル, en: Problems with the order}
  phrases:
  - id: food-not-come
    by: visitor
    act: complain
    en: My food hasn't come yet. | We're still waiting for our food. | Our order hasn't arrived. | I haven't got my food yet. | Our food hasn't come yet. | My order hasn't come yet. | We haven't received our food yet. | We're still waiting on our food.
    ja: 料理がまだ来ていません。 | 注文したものがまだ来ません。
    answers: [check-order, bring-right-away]
  - id: food-how-long
    by: visitor
    act: ask
    en: How much longer will the food take? | How long until the food comes?
    ja: 料理はあとどのくらいかかりますか。 | 料理はあとどれくらいで来ますか。
    answers: [being-made, basics.minutes-more]
  - id: being-made
    by: staff
    act: answer
    en: It's being made now. | We're preparing it now.
    ja: ただいまお作りしております。 | 今作っているところです。
  - id: one-missing
    by: visitor
    act: complain
    en: We're still waiting for one dish. | One dish hasn't come yet.
    ja: 料理が一品まだ来ていません。 | 一品だけまだです。
    answers: [check-order]
  - id: hair
    by: visitor
    act: complain
    en: There's a hair in my food. | I found a hair in my food.
    ja: 料理に髪の毛が入っています。 | 髪の毛が入っていました。
    answers: [remake]
  - id: too-salty
    by: visitor
    act: complain
    en: It's too salty. | This is too salty.
    ja: 塩辛すぎます。 | しょっぱすぎます。
  - id: too-spicy
    by: visitor
    act: complain
    en: It's too spicy. | It's too spicy for me.
    ja: 辛すぎます。 | 私には辛すぎます。
  - id: not-ordered
    by: visitor
    act: complain
    en: I didn't order this. | This isn't what I ordered. | This is the wrong order. | We didn't order this. | That's not what I ordered.
    ja: これは注文していません。 | 注文したものと違います。
    answers: [check-order, remake]
  - id: dont-think-ordered
    by: visitor
    act: complain
    en: I don't think we ordered this. | I don't think I ordered that.
    ja: これは注文していないと思います。 | これは頼んでいないと思います。
  - id: food-cold
    by: visitor
    act: complain
    en: My food is cold. | This dish has gone cold. | The food is cold. | This dish isn't hot.
    ja: 料理が冷めています。 | 料理が冷たいです。
    answers: [remake]
  - id: this-is-cold
    by: visitor
    act: complain
    en: This was served cold. | This came out cold.
    ja: これは冷たい状態で出てきました。 | これは冷たいまま出てきました。
  - id: undercooked
    by: visitor
    act: complain
    en: This isn't cooked through. | This is undercooked. | It's still raw inside. | This isn't cooked enough.
    ja: 中まで火が通っていません。 | これは生焼けです。
    answers: [remake]
  - id: something-in-food
    by: visitor
    act: complain
    en: There's something in my food that shouldn't be there. | I found something in my food. | There's a foreign object in my food. | There's something strange in this dish.
    ja: 料理に異物が入っています。 | 料理に何か変なものが入っています。
    answers: [remake]
  - id: check-order
    by: staff
    act: answer
    en: I'll check on your order. | Let me check your order.
    ja: ご注文の状況を確認してまいります。 | オーダーを確認してきます。 | 注文が通っているか確認します。 | ご注文がどうなっているか見てまいります。
  - id: bring-right-away
    by: staff
    act: answer
    en: I'll bring your food right away. | Your food is coming right up.
    ja: お料理をすぐにお持ちいたします。 | すぐに料理をお持ちします。 | ただいまお料理をお持ちします。 | 料理はすぐにお出しします。
  - id: remake
    by: staff
    act: apologise
    en: I'm very sorry. We'll make you a new one. | Sorry, we'll remake it.
    ja: 申し訳ございません。お作り直しいたします。 | すみません、作り直します。 | 申し訳ありません、新しくお作りします。 | 失礼しました、作り直してまいります。
- task: paying
  subtask: the-bill
  title: {ja: 会計, en: The bill}
  critical: true
  phrases:
  - id: bill-please
    by: visitor
    act: request
    en: Could we have the bill, please? | Check, please. | The bill, please. | Can we get the check? | Can I have the bill, please? | Can I get the check, please? | Could I have the check? | I'd like the bill, please. | Could we get the bill? | Can we have the bill? | The check, please.
    ja: お会計をお願いします。 | お勘定をお願いします。
    answers: [bill-to-register, pay-at-table, basics.certainly]
  - id: bill-to-register
    by: staff
    act: request
    en: Please take this slip to the register. | Bring this bill to the till, please.
    ja: こちらの伝票をレジまでお持ちください。 | 伝票をレジに持っていってください。 | 伝票を持ってレジへお願いします。 | この伝票をレジでお出しください。
  - id: pay-at-table
    by: staff
    act: inform
    en: You can pay at your table. | Please pay at the table.
    ja: お会計はお席で承ります。 | テーブル会計です。 | お席でお会計をお願いします。 | お支払いはテーブルでできます。
  - id: pay-at-table-q
    by: visitor
    act: ask
    en: Can I pay at the table? | Do we pay at the table?
    ja: 会計はテーブルでできますか。 | テーブルで払うのですか。
    answers: [pay-at-table, money.pay-at-register]
  - id: pay-at-register-q
    by: visitor
    act: ask
    en: Do we pay at the register? | Do we pay at the counter? | Should I pay at the till?
    ja: 会計はレジですか。 | レジで払えばいいですか。
    answers: [money.pay-at-register, pay-at-table]
  - id: cover-question
    by: visitor
    act: ask
    en: Is there a cover charge? | Do you have a table charge? | Is there a seating fee? | Do you charge for the table?
    ja: 席料はかかりますか。 | テーブルチャージはありますか。
    answers: [cover-is, no-cover, basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: cover-is
    by: staff
    act: inform
    en: There is a cover charge of <yen> per person. | The table charge is <yen> each.
    ja: お一人様<yen>の席料をいただいております。 | 席料がお一人<yen>かかります。 | テーブルチャージはお一人様<yen>です。
  - id: no-cover
    by: staff
    act: answer
    en: There is no cover charge. | We don't have a table charge.
    ja: 席料はいただいておりません。 | テーブルチャージはありません。 | 席料はかかりません。
  - id: otoshi
    by: staff
    act: inform
    en: This is a small appetizer served to every guest, and it costs <yen> per person. | This is the otoshi appetizer, at <yen> each.
    ja: こちらは皆様にお出しするお通しで、お一人様<yen>でございます。 | お通し代は一人<yen>です。 | こちらはお通しで、お一人<yen>です。 | お通しがお一人様<yen>かかります。 | お通し代としてお一人様<yen>いただきます。
  - id: this-is-otoshi
    by: staff
    act: inform
    en: This is the small appetizer served to every guest. | This is the otoshi appetizer.
    ja: こちらはお通しでございます。 | お通しです。 | こちらお通しになります。
  - id: all-you-can-drink-question
    by: visitor
    act: ask
    en: Do you have an all-you-can-drink plan? | Do you do all-you-can-drink? | Is there an unlimited drinks option? | Do you have nomihodai?
    ja: 飲み放題はありますか。 | 飲み放題のプランはありますか。
    answers: [all-you-can-drink, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: all-you-can-drink
    by: staff
    act: inform
    en: All-you-can-drink is <yen> for <minutes>. | Unlimited drinks cost <yen> for <minutes>.
    ja: 飲み放題は<minutes>で<yen>でございます。 | <minutes>飲み放題で<yen>です。 | 飲み放題は<minutes><yen>になります。 | <yen>で<minutes>飲み放題です。
  - id: all-you-can-eat-question
    by: visitor
    act: ask
    en: Do you have an all-you-can-eat plan? | Do you do all-you-can-eat? | Is there an all-you-can-eat option? | Do you have tabehodai?
    ja: 食べ放題はありますか。 | 食べ放題のプランはありますか。
    answers: [all-you-can-eat, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: all-you-can-eat
    by: staff
    act: inform
    en: All-you-can-eat is <yen> for <minutes>. | Unlimited food costs <yen> for <minutes>.
    ja: 食べ放題は<minutes>で<yen>でございます。 | <minutes>食べ放題で<yen>です。 | 食べ放題は<minutes><yen>になります。 | <yen>で<minutes>食べ放題です。
  - id: refills-free
    by: staff
    act: inform
    en: Refills are free. | There's no charge for refills.
    ja: おかわりは無料でございます。 | おかわり自由です。 | おかわりは無料です。 | 無料でおかわりできます。
  - id: refills-charged
    by: staff
    act: inform
    en: Refills cost <yen>. | A refill is <yen>.
    ja: おかわりは<yen>でございます。 | おかわりは<yen>かかります。 | おかわりは<yen>になります。 | おかわりには<yen>いただきます。
  - id: pay-before-eating
    by: staff
    act: request
    en: Please pay before your meal. | You pay before you eat.
    ja: お食事の前にお会計をお願いいたします。 | お食事は先払いです。 | 食べる前にお支払いください。 | お会計はお食事の前にお願いします。
  - id: pay-after-eating
    by: staff
    act: request
    en: Please pay after your meal. | You pay after you eat.
    ja: お会計はお食事の後にお願いいたします。 | お食事は後払いです。 | 食べ終わってからお支払いください。 | お支払いは食後で結構です。
  - id: bill-not-ordered
    by: visitor
    act: complain
    en: The bill includes something we didn't order. | We've been charged for something we didn't order. | There's an item on the check we didn't order. | We didn't order this item on the bill.
    ja: 注文していないものが伝票に入っています。 | 頼んでいないものが会計に入っています。
    answers: [basics.one-moment, basics.sorry]
