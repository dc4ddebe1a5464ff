# Model-written.
version: 1
scene: hotel
title: {ja: ホテル, en: Hotel}
sections:
- task: booking
  subtask: availability
  title: {ja: 空室の確認, en: Asking for a room}
  phrases:
  - id: any-rooms
    by: visitor
    act: ask
    en: Do you have any rooms available? | Do you have any vacancies? | Is there a room available? | Have you got a room free? | Do you have a room available? | Do you have any free rooms? | Are there any rooms available? | Have you got any vacancies? | Do you have any rooms? | Do you have any rooms left? | Do you have any availability?
    ja: 空いている部屋はありますか。 | 空室はありますか。
    answers: [rooms-available, fully-booked, basics.yes, basics.no]
  - id: room-for-day
    by: visitor
    act: ask
    en: Do you have a room for <day>? | Do you have any rooms available <day>? | Any vacancies for <day>? | Is there a room free <day>? | Do you have a room available for <day>? | Have you got a room for <day>? | I need a room for <day>. | I'd like a room for <day>. | Can I book a room for <day>? | Do you have any vacancies <day>? | Can I get a room for <day>?
    ja: <day>、部屋は空いていますか。 | <day>、空室はありますか。
    answers: [rooms-available, fully-booked, basics.yes, basics.no]
  - id: room-people-day
    by: visitor
    act: ask
    en: Do you have a room for <people> <day>? | I need a room for <people> <day>. | Is there a room available for <people> <day>?
    ja: <day>、<people>で泊まれる部屋はありますか。 | <day>、<people>で空きはありますか。
    answers: [rooms-available, fully-booked]
  - id: check-vacancy
    by: staff
    act: inform
    en: Let me check what rooms are available. | I'll check our availability.
    ja: 空室を確認いたします。 | 空き状況をお調べします。 | お部屋の空きを確認します。
  - id: room-for-date
    by: visitor
    act: ask
    en: Do you have a room for <date>? | Do you have any rooms available on <date>? | Any vacancies for <date>? | Is there a room free on <date>?
    ja: <date>に部屋は空いていますか。 | <date>に空室はありますか。
    answers: [rooms-available, fully-booked, basics.yes, basics.no]
  - id: rooms-available
    by: staff
    act: answer
    en: Yes, we have a room available. | We have vacancies.
    ja: はい、お部屋の空きがございます。 | 空室がございます。 | お部屋をご用意できます。 | お部屋は空いております。
  - id: fully-booked
    by: staff
    act: answer
    en: I'm sorry, we're fully booked. | We have no vacancies.
    ja: 申し訳ございませんが、満室です。 | あいにく満室でございます。 | 満室です。 | 空いているお部屋がございません。 | 申し訳ございません、満室となっております。 | 空室はございません。 | 全室満室でございます。 | お部屋はすべて埋まっております。
  - id: fully-booked-day
    by: staff
    act: answer
    en: I'm sorry, we're fully booked <day>. | We have no rooms <day>.
    ja: 申し訳ございませんが、<day>は満室でございます。 | <day>は満室です。 | <day>は満室となっております。 | <day>は空いているお部屋がございません。 | <day>はあいにく満室です。
  - id: book-room
    by: visitor
    act: request
    en: I'd like to book a room. | I'd like to reserve a room. | Can I book a room? | I want to make a room reservation. | I want to book a room. | Could I reserve a room?
    ja: 部屋を予約したいのですが。 | 宿泊の予約をお願いします。
    answers: [which-dates, how-many-nights, fully-booked]
  - id: room-for-people
    by: visitor
    act: request
    en: I'd like a room for <people>. | A room for <people>, please. | We need a room for <people>. | Can I get a room for <people>?
    ja: <people>で泊まれる部屋をお願いします。 | <people>で一部屋お願いします。
    answers: [rooms-available, fully-booked]
  - id: which-dates
    by: staff
    act: ask
    en: What date would you like to stay? | When would you like to stay?
    ja: ご宿泊日はいつでしょうか。 | いつのご宿泊ですか。 | ご宿泊のお日にちを教えてください。 | いつお泊まりになりますか。
    answers: [basics.just-date, basics.just-day]
  - id: how-many-nights
    by: staff
    act: ask
    en: How many nights will you be staying? | How many nights? | How many nights are you staying?
    ja: 何泊のご予定ですか。 | 何泊されますか。 | 何泊ですか。 | 何泊のご利用でしょうか。 | 何泊なさいますか。 | 何泊のご宿泊ですか。 | 何泊お泊まりですか。 | 何泊をご希望ですか。
    answers: [staying-nights, basics.just-nights, basics.not-decided]
  - id: staying-nights
    by: visitor
    act: answer
    en: I'm staying for <nights>. | I'll be staying <nights>. | We're staying for <nights>. | It's a stay of <nights>. | I'd like to stay <nights>. | We'll be staying for <nights>. | I'm staying <nights>.
    ja: <nights>の予定です。 | <nights>します。 | <nights>の滞在です。
  - id: guests-q
    by: staff
    act: ask
    en: How many people will be staying? | How many guests will there be?
    ja: 何名様でのご宿泊でしょうか。 | 何名様でのご宿泊ですか。 | 何名様でお泊まりですか。
    answers: [basics.just-people, basics.adults-and-children]
- task: booking
  subtask: room-type
  title: {ja: 部屋の種類, en: Kinds of room}
  phrases:
  - id: which-room-type
    by: staff
    act: ask
    en: What type of room would you like? | What kind of room do you want?
    ja: どのようなお部屋をご希望ですか。 | お部屋のタイプはいかがなさいますか。 | ご希望のお部屋タイプはございますか。 | どんなお部屋がよろしいですか。
    answers: [want-single, want-double, want-twin, want-japanese-room, want-western-room]
  - id: want-single
    by: visitor
    act: request
    en: I'd like a single room. | A single room, please. | I need a single room. | Can I get a single room?
    ja: シングルルームをお願いします。 | シングルの部屋をお願いします。
    answers: [basics.certainly]
  - id: want-double
    by: visitor
    act: request
    en: I'd like a double room. | A double room, please. | Can I get a double room? | I'd like a room with a double bed.
    ja: ダブルルームをお願いします。 | ダブルの部屋をお願いします。
    answers: [basics.certainly]
  - id: want-twin
    by: visitor
    act: request
    en: I'd like a twin room. | A twin room, please. | A twin, please. | I'd like a room with two beds. | I'd like a room with twin beds.
    ja: ツインルームをお願いします。 | ツインでお願いします。
    answers: [basics.certainly]
  - id: have-single-q
    by: visitor
    act: ask
    en: Do you have a single room? | Is there a single room available?
    ja: シングルルームはありますか。 | シングルは空いていますか。
    answers: [single-available, fully-booked]
  - id: have-double-q
    by: visitor
    act: ask
    en: Do you have a double room? | Is there a double room available? | Do you have a room with a double bed?
    ja: ダブルルームはありますか。 | ダブルは空いていますか。
    answers: [double-available, fully-booked]
  - id: have-twin-q
    by: visitor
    act: ask
    en: Do you have a twin room? | Is there a twin room available? | Do you have a room with two beds?
    ja: ツインルームはありますか。 | ツインは空いていますか。
    answers: [twin-available, fully-booked]
  - id: booked-double
    by: visitor
    act: inform
    en: I booked a double room. | I asked for a double bed. | We reserved a double.
    ja: ダブルルームを予約しました。 | ダブルでお願いしていました。
  - id: booked-twin
    by: visitor
    act: inform
    en: I booked a twin room. | I asked for twin beds.
    ja: ツインルームを予約しました。 | ツインでお願いしていました。
  - id: confirm-double
    by: staff
    act: ask
    en: A double room, is that correct? | Is a double room all right?
    ja: ダブルのお部屋でよろしいでしょうか。 | ダブルルームでお間違いないですか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: confirm-twin
    by: staff
    act: ask
    en: A twin room, is that correct? | Is a twin room all right?
    ja: ツインのお部屋でよろしいでしょうか。 | ツインルームでお間違いないですか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: confirm-single
    by: staff
    act: ask
    en: A single room, is that correct? | Is a single room all right?
    ja: シングルのお部屋でよろしいでしょうか。 | シングルルームでお間違いないですか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: only-smoking
    by: staff
    act: inform
    en: We only have smoking rooms available. | Only smoking rooms are left.
    ja: 喫煙のお部屋しか空いておりません。 | 空いているのは喫煙ルームのみです。
  - id: fit-people-q
    by: visitor
    act: ask
    en: Can <people> stay in one room? | Can <people> share a room?
    ja: 一部屋に<people>で泊まれますか。 | <people>で同じ部屋に泊まれますか。
    answers: [basics.possible, basics.not-possible]
  - id: want-low-floor
    by: visitor
    act: request
    en: I'd like a room on a low floor. | Can I get a room on a lower floor? | A low floor, please.
    ja: 低い階の部屋をお願いします。 | 下の階の部屋がいいです。
    answers: [basics.certainly, basics.not-possible]
  - id: quieter-q
    by: visitor
    act: ask
    en: Is there a quieter room? | Do you have a quieter room? | Can I get a quieter room?
    ja: もっと静かな部屋はありますか。 | もう少し静かな部屋はありますか。
    answers: [offer-other-room, fully-booked]
  - id: connecting-q
    by: visitor
    act: ask
    en: Do you have connecting rooms? | Can we get connecting rooms?
    ja: コネクティングルームはありますか。 | 中でつながっている部屋はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: single-available
    by: staff
    act: answer
    en: We have a single room available. | A single room is available.
    ja: シングルルームでしたらご用意できます。 | シングルでしたら空いております。 | シングルなら空きがございます。 | シングルのお部屋がご用意できます。
  - id: double-available
    by: staff
    act: answer
    en: We have a double room available. | A double room is available.
    ja: ダブルルームでしたらご用意できます。 | ダブルでしたら空いております。 | ダブルなら空きがございます。 | ダブルのお部屋がご用意できます。
  - id: twin-available
    by: staff
    act: answer
    en: We have a twin room available. | A twin room is available.
    ja: ツインルームでしたらご用意できます。 | ツインでしたら空いております。 | ツインなら空きがございます。 | ツインのお部屋がご用意できます。
  - id: room-is-single
    by: staff
    act: inform
    en: Your room is a single. | You have a single room.
    ja: お部屋はシングルルームでございます。 | シングルルームでご用意しております。 | シングルのお部屋です。
  - id: room-is-double
    by: staff
    act: inform
    en: Your room is a double. | You have a double room.
    ja: お部屋はダブルルームでございます。 | ダブルルームでご用意しております。 | ダブルのお部屋です。
  - id: room-is-twin
    by: staff
    act: inform
    en: Your room is a twin. | You have a twin room.
    ja: お部屋はツインルームでございます。 | ツインルームでご用意しております。 | ツインのお部屋です。
  - id: room-is-non-smoking
    by: staff
    act: inform
    en: Your room is non-smoking. | It's a non-smoking room.
    ja: お部屋は禁煙でございます。 | 禁煙のお部屋です。 | 禁煙ルームでご用意しております。 | お部屋は禁煙となっております。
  - id: do-you-smoke
    by: staff
    act: ask
    en: Do you smoke? | Are you a smoker?
    ja: おたばこはお吸いになりますか。 | おタバコは吸われますか。 | たばこは吸いますか。
    answers: [basics.yes, basics.no]
  - id: smoking-or-not
    by: staff
    act: ask
    en: Smoking or non-smoking? | Would you like smoking or non-smoking?
    ja: 禁煙と喫煙、どちらがよろしいですか。 | 禁煙ですか、喫煙ですか。 | 禁煙と喫煙のどちらになさいますか。
    answers: [non-smoking-please, want-smoking]
  - id: non-smoking-please
    by: visitor
    act: answer
    en: Non-smoking, please. | I'd like non-smoking. | I'd prefer non-smoking. | A non-smoking one, please.
    ja: 禁煙でお願いします。 | 禁煙がいいです。
  - id: upgrade-q
    by: visitor
    act: ask
    en: Can I get an upgrade? | Could I upgrade my room? | Is an upgrade available? | Is it possible to upgrade? | Can I get a room upgrade?
    ja: アップグレードはできますか。 | 部屋をアップグレードできますか。
    answers: [basics.possible, basics.not-possible]
  - id: upgraded
    by: staff
    act: inform
    en: We've upgraded your room. | Your room has been upgraded.
    ja: お部屋をアップグレードさせていただきました。 | お部屋をアップグレードしております。
  - id: bigger-room
    by: visitor
    act: ask
    en: Do you have a bigger room? | Is there a larger room? | Can I get a bigger room?
    ja: もっと広い部屋はありますか。 | もっと大きい部屋はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: pets-q
    by: visitor
    act: ask
    en: Are pets allowed? | Do you allow pets? | Can I bring my pet?
    ja: ペットを連れて入れますか。 | ペットは同伴できますか。
    answers: [basics.possible, basics.not-possible]
  - id: want-japanese-room
    by: visitor
    act: request
    en: I'd like a Japanese-style room. | A Japanese-style room, please. | I'd like a tatami room. | Can I get a tatami room?
    ja: 和室をお願いします。 | 和室がいいです。
    answers: [basics.certainly]
  - id: want-western-room
    by: visitor
    act: request
    en: I'd like a Western-style room. | A Western-style room, please. | Can I get a Western-style room? | I'd prefer a Western room.
    ja: 洋室をお願いします。 | 洋室がいいです。
    answers: [basics.certainly]
  - id: smoking-preference
    by: staff
    act: ask
    en: Would you like a smoking or non-smoking room? | Smoking or non-smoking room?
    ja: 禁煙室と喫煙室、どちらがよろしいですか。 | お部屋は禁煙と喫煙のどちらになさいますか。 | 禁煙ルームと喫煙ルーム、どちらをご希望ですか。 | お部屋は禁煙ですか、喫煙ですか。
    answers: [want-non-smoking, want-smoking]
  - id: want-non-smoking
    by: visitor
    act: request
    en: I'd like a non-smoking room. | A non-smoking room, please. | Can I get a non-smoking room? | I'd prefer a non-smoking room.
    ja: 禁煙の部屋をお願いします。 | 禁煙室でお願いします。
    answers: [basics.certainly]
  - id: want-smoking
    by: visitor
    act: request
    en: I'd like a smoking room. | A smoking room, please. | Can I get a smoking room? | I'd like a room where I can smoke.
    ja: 喫煙できる部屋をお願いします。 | 喫煙室でお願いします。
    answers: [basics.certainly, all-non-smoking]
  - id: all-non-smoking
    by: staff
    act: inform
    en: All our rooms are non-smoking. | Smoking isn't allowed in any of the rooms.
    ja: 全室禁煙でございます。 | 全室禁煙です。 | お部屋はすべて禁煙です。 | 全室禁煙となっております。
  - id: want-quiet-room
    by: visitor
    act: request
    en: I'd like a quiet room. | A quiet room, please. | Can I get a quiet room? | I'd prefer a quiet room.
    ja: 静かな部屋をお願いします。 | 静かな部屋がいいです。
    answers: [basics.certainly, basics.let-me-check]
  - id: want-view
    by: visitor
    act: request
    en: I'd like a room with a nice view. | A room with a view, please. | Can I get a room with a view? | I'd prefer a room with a good view.
    ja: 眺めのいい部屋をお願いします。 | 景色のいい部屋がいいです。
    answers: [basics.certainly, basics.let-me-check]
  - id: want-high-floor
    by: visitor
    act: request
    en: I'd like a room on a high floor. | A high floor, please. | Can I get a room on an upper floor? | I'd prefer a higher floor. | Can I get a room on a higher floor? | Can I have a room on a high floor?
    ja: 高い階の部屋をお願いします。 | 高層階がいいです。
    answers: [basics.certainly, basics.let-me-check]
  - id: want-adjacent
    by: visitor
    act: request
    en: We'd like rooms next to each other. | Can we have adjacent rooms? | Can our rooms be next to each other? | Rooms side by side, please.
    ja: 隣同士の部屋をお願いします。 | 部屋を隣同士にしてもらえますか。
    answers: [basics.certainly, basics.let-me-check]
  - id: accessible-room
    by: visitor
    act: ask
    en: Do you have a wheelchair-accessible room? | Do you have an accessible room? | Is there a barrier-free room? | Have you got a room for wheelchair users?
    ja: 車椅子で使える部屋はありますか。 | バリアフリーの部屋はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: extra-bed
    by: visitor
    act: request
    en: Could you add an extra bed? | Can we get an extra bed? | We need an extra bed. | An extra bed, please. | Can you put an extra bed in the room?
    ja: エキストラベッドを入れていただけますか。 | ベッドを一台追加できますか。
    answers: [basics.possible, basics.not-possible]
  - id: see-room
    by: visitor
    act: request
    en: May I see the room? | Can I see the room? | Could I have a look at the room? | I'd like to see the room. | Can I have a look at the room?
    ja: 部屋を見せていただけますか。 | 部屋を見てもいいですか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: see-room-first
    by: visitor
    act: ask
    en: May I see the room first? | Can I look at the room first?
    ja: 先に部屋を見せていただけますか。 | まず部屋を見られますか。
    answers: [basics.certainly, basics.not-possible]
  - id: take-room
    by: visitor
    act: answer
    en: I'll take that room. | I'll take the room. | We'll take that room. | I'll go with that room.
    ja: その部屋にします。 | その部屋でお願いします。
- task: booking
  subtask: rates
  title: {ja: 宿泊料金, en: Room rates}
  critical: true
  phrases:
  - id: rate-per-night
    by: visitor
    act: ask
    en: How much is it per night? | How much for one night? | What's the nightly rate? | How much is a room per night? | How much is a room for one night? | What's the price per night? | How much is the room per night? | What's the rate per night?
    ja: 一泊いくらですか。 | 一泊の料金はいくらですか。
    answers: [rate-is, rate-per-person, basics.just-yen]
  - id: rate-is
    by: staff
    act: answer
    en: It's <yen> per night. | The rate is <yen> a night.
    ja: 一泊<yen>でございます。 | 一泊<yen>です。 | 一泊あたり<yen>です。 | 一泊<yen>になります。
  - id: rate-per-person
    by: staff
    act: answer
    en: It's <yen> per person per night. | The rate is <yen> a night for each person.
    ja: お一人様一泊<yen>でございます。 | お一人一泊<yen>です。 | 一名様一泊<yen>です。 | 一泊お一人様<yen>になります。
  - id: cheaper-room
    by: visitor
    act: ask
    en: Do you have a cheaper room? | Is there a cheaper room? | Have you got a less expensive room? | Are there any cheaper rooms? | Do you have any cheaper rooms?
    ja: もっと安い部屋はありますか。 | もう少し安い部屋はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: cheapest-room
    by: visitor
    act: ask
    en: What's your cheapest room? | Which room is the cheapest?
    ja: 一番安い部屋はどれですか。 | 一番安い部屋を教えてください。
    answers: [rate-is, single-available]
  - id: room-price-q
    by: visitor
    act: ask
    en: How much is a room? | How much are your rooms? | What are your room rates?
    ja: 部屋の料金はいくらですか。 | 宿泊料金はいくらですか。
    answers: [rate-is]
  - id: room-charge-is
    by: staff
    act: inform
    en: The room charge is <yen>. | Your stay comes to <yen>.
    ja: ご宿泊代金は<yen>でございます。 | 宿泊料金は<yen>です。 | お部屋代は<yen>になります。
  - id: room-only-rate
    by: staff
    act: inform
    en: It's <yen> without meals. | The room-only rate is <yen>.
    ja: 素泊まりで<yen>でございます。 | 素泊まりで<yen>です。 | 食事なしで<yen>です。
  - id: dinner-included-q
    by: visitor
    act: ask
    en: Is dinner included? | Does it include dinner? | Does it come with dinner?
    ja: 夕食は付いていますか。 | 夕食込みですか。
    answers: [two-meals-included, dinner-not-included]
  - id: dinner-not-included
    by: staff
    act: answer
    en: Dinner is not included. | It doesn't come with dinner.
    ja: ご夕食は含まれておりません。 | 夕食は付いておりません。 | 夕食なしのプランです。
  - id: breakfast-free-q
    by: visitor
    act: ask
    en: Is breakfast free? | Is breakfast complimentary? | Is there free breakfast?
    ja: 朝食は無料ですか。 | 朝食は無料で食べられますか。
    answers: [basics.its-free, breakfast-price]
  - id: breakfast-included-q
    by: visitor
    act: ask
    en: Is breakfast included? | Does that include breakfast? | Does it come with breakfast? | Is breakfast included in the price? | Does the price include breakfast? | Does the room include breakfast? | Is breakfast included in the rate? | Is breakfast included with the room?
    ja: 朝食は付いていますか。 | 朝食込みですか。
    answers: [breakfast-included, breakfast-not-included, basics.yes, basics.no]
  - id: breakfast-included
    by: staff
    act: answer
    en: Breakfast is included. | It comes with breakfast.
    ja: 朝食付きでございます。 | 朝食は含まれております。 | 朝食込みです。 | ご朝食が付いております。 | 朝食付きです。 | 朝食は料金に含まれています。 | 朝食付きのプランです。 | 朝食付きのプランでご予約いただいております。
  - id: breakfast-not-included
    by: staff
    act: answer
    en: Breakfast is not included. | It doesn't come with breakfast.
    ja: 朝食は含まれておりません。 | 朝食は付いておりません。 | 朝食なしのプランです。 | 朝食は別料金です。 | 朝食は含まれていません。 | 朝食は付いていません。
  - id: two-meals-included
    by: staff
    act: inform
    en: Dinner and breakfast are included. | It comes with dinner and breakfast.
    ja: 夕食と朝食が付いております。 | 夕朝食付きです。 | 夕食と朝食込みです。 | ご夕食とご朝食が含まれております。
  - id: children-charge
    by: visitor
    act: ask
    en: Is there a charge for children to stay? | Do children have to pay to stay? | Do you charge for kids staying? | Do I have to pay for my child to stay?
    ja: 子どもの宿泊料金はかかりますか。 | 子どもも宿泊料が必要ですか。
    answers: [basics.its-free, basics.its-not-free, basics.just-yen, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: accommodation-tax
    by: staff
    act: inform
    en: There is an accommodation tax of <yen>. | The accommodation tax is <yen>.
    ja: 宿泊税が<yen>かかります。 | 宿泊税は<yen>です。 | 宿泊税として<yen>頂戴いたします。 | 宿泊税を<yen>いただきます。 | 宿泊税<yen>をお願いします。 | 別途宿泊税が<yen>かかります。
  - id: only-tax
    by: staff
    act: inform
    en: You only need to pay the accommodation tax. | Only the lodging tax is due.
    ja: 宿泊税のみ頂戴いたします。 | お支払いは宿泊税のみです。
  - id: tax-per-person
    by: staff
    act: inform
    en: The accommodation tax is <yen> per person. | There is a lodging tax of <yen> each.
    ja: 宿泊税はお一人様<yen>でございます。 | 宿泊税はお一人様<yen>です。 | 宿泊税がお一人<yen>かかります。
  - id: bathing-tax
    by: staff
    act: inform
    en: There is a bathing tax of <yen>. | The hot spring tax is <yen>.
    ja: 入湯税が<yen>かかります。 | 入湯税は<yen>です。 | 入湯税として<yen>頂戴いたします。 | 入湯税を<yen>いただきます。
  - id: deposit
    by: staff
    act: inform
    en: We require a deposit of <yen>. | The deposit is <yen>.
    ja: 保証金として<yen>お預かりします。 | デポジットとして<yen>お預かりします。 | デポジットは<yen>です。 | お預かり金が<yen>必要です。
  - id: deposit-q
    by: visitor
    act: ask
    en: Is there a deposit? | Do you need a deposit? | Do I have to pay a deposit? | Is a deposit required?
    ja: 保証金は必要ですか。 | デポジットは必要ですか。
    answers: [deposit, basics.not-needed]
  - id: cancellation-fee-q
    by: visitor
    act: ask
    en: Is there a cancellation fee? | Do you charge for cancellation? | Will I be charged if I cancel? | Do I have to pay to cancel? | Is there a fee to cancel? | Is there a cancellation charge? | Is there a penalty for canceling?
    ja: キャンセル料はかかりますか。 | キャンセル料は必要ですか。
    answers: [cancellation-fee, no-cancellation-fee, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: cancel-free-q
    by: visitor
    act: ask
    en: Can I cancel for free? | Is cancellation free?
    ja: 無料でキャンセルできますか。 | キャンセルは無料ですか。
    answers: [no-cancellation-fee, cancellation-fee]
  - id: cancellation-fee
    by: staff
    act: answer
    en: There is a cancellation fee of <yen>. | The cancellation fee is <yen>.
    ja: キャンセル料が<yen>かかります。 | キャンセル料は<yen>です。 | キャンセル料として<yen>頂戴いたします。 | <yen>のキャンセル料が発生します。
  - id: cancellation-fee-applies
    by: staff
    act: inform
    en: There is a cancellation fee. | A cancellation fee applies.
    ja: キャンセル料がかかります。 | キャンセル料が発生いたします。 | キャンセル料を頂戴します。
  - id: no-cancellation-fee
    by: staff
    act: answer
    en: There is no cancellation fee. | You can cancel for free.
    ja: キャンセル料はかかりません。 | キャンセル料は無料です。 | 無料でキャンセルできます。 | キャンセル料は発生しません。
- task: booking
  subtask: changes
  title: {ja: 予約の変更, en: Changing a booking}
  phrases:
  - id: cancel-reservation
    by: visitor
    act: request
    en: I'd like to cancel my reservation. | Please cancel my booking. | I need to cancel my reservation. | Can I cancel my booking? | I want to cancel my reservation. | I'd like to cancel my booking.
    ja: 予約をキャンセルしたいのですが。 | 予約を取り消してください。
    answers: [basics.certainly, cancellation-fee]
  - id: change-reservation
    by: visitor
    act: request
    en: I'd like to change my reservation. | Can I change my booking? | I need to change my reservation. | I want to modify my booking. | I'd like to change my booking. | I want to change my reservation.
    ja: 予約を変更したいのですが。 | 予約の変更をお願いします。
    answers: [basics.certainly, basics.let-me-check]
  - id: change-dates
    by: visitor
    act: request
    en: I'd like to change my dates. | I need to change my dates. | Can I change the dates?
    ja: 日程を変更したいのですが。 | 日にちを変えられますか。
    answers: [basics.can-change, basics.cannot-change]
  - id: cancelled
    by: staff
    act: inform
    en: I've canceled your reservation. | Your booking has been canceled.
    ja: ご予約をキャンセルいたしました。 | ご予約を取り消しました。 | キャンセルを承りました。
  - id: reservation-made
    by: staff
    act: inform
    en: Your reservation has been made. | You're booked.
    ja: ご予約を承りました。 | ご予約が完了しました。 | ご予約が取れました。
  - id: one-more-night
    by: visitor
    act: request
    en: I'd like to stay one more night. | Can I stay another night? | Can I extend my stay by one night? | We'd like to stay an extra night. | Can I stay one more night? | I'd like to stay another night. | I'd like to extend my stay by one night. | Can we stay an extra night? | Can I add another night? | I need one more night.
    ja: もう一泊したいのですが。 | 一泊延長できますか。
    answers: [basics.possible, fully-booked, must-change-rooms]
  - id: extend-nights
    by: visitor
    act: request
    en: I'd like to extend my stay by <nights>. | Can I extend for <nights>? | Can I stay another <nights>? | I'd like to add <nights>. | I'd like to extend for <nights>. | I'd like to extend my stay for <nights>.
    ja: <nights>延長したいのですが。 | あと<nights>泊まれますか。
    answers: [basics.possible, fully-booked, must-change-rooms]
  - id: extend-stay
    by: visitor
    act: request
    en: I'd like to extend my stay. | Can I extend my stay?
    ja: 延泊したいのですが。 | 滞在を延長できますか。
    answers: [how-many-nights, fully-booked]
  - id: same-room-q
    by: visitor
    act: ask
    en: Can I stay in the same room? | Can we keep the same room?
    ja: 同じ部屋に泊まれますか。 | 同じ部屋のままでいいですか。
    answers: [same-room-ok, must-change-rooms]
  - id: same-room-ok
    by: staff
    act: answer
    en: You can stay in the same room. | You can keep the same room.
    ja: 同じお部屋をご利用いただけます。 | 同じお部屋で大丈夫です。 | 同じお部屋でご用意できます。
  - id: leave-day-early
    by: visitor
    act: request
    en: I'd like to leave one day early. | I need to check out a day early. | We're leaving a day early. | Can I check out one day early? | I need to leave a day early. | I have to leave one day early.
    ja: 一日早く出発したいのですが。 | 一日早くチェックアウトしたいです。
    answers: [basics.certainly, cancellation-fee]
  - id: must-change-rooms
    by: staff
    act: inform
    en: You will need to change rooms. | You'll have to move to another room.
    ja: お部屋を移っていただく必要がございます。 | お部屋の移動が必要です。 | お部屋が変わります。 | 別のお部屋に移動していただきます。 | お部屋を移動していただくことになります。
- task: check-in
  subtask: reservation
  title: {ja: 予約の確認, en: Finding the reservation}
  phrases:
  - id: check-in
    by: visitor
    act: request
    en: I'd like to check in. | Check in, please. | Checking in. | I'm here to check in. | Can I check in? | We'd like to check in. | I want to check in. | I'm checking in. | I'd like to check in, please. | We're here to check in. | Could I check in, please? | I need to check in. | I'm ready to check in. | Can you check me in?
    ja: チェックインをお願いします。 | チェックインしたいのですが。
    answers: [reservation-name-q, basics.show-passport]
  - id: check-in-day
    by: visitor
    act: inform
    en: I'm checking in <day>. | We check in <day>.
    ja: <day>チェックインの予定です。 | <day>チェックインします。
  - id: expecting-you
    by: staff
    act: greet
    en: We've been expecting you. | We were expecting you.
    ja: お待ちしておりました。 | お待ちいたしておりました。
  - id: expecting-name
    by: staff
    act: greet
    en: We've been expecting you, <name>. | <name>, we were expecting you.
    ja: <name>様、お待ちしておりました。 | お待ちしておりました、<name>様。
  - id: which-site-q
    by: staff
    act: ask
    en: Which website did you book through? | Where did you make the booking?
    ja: どちらのサイトからご予約されましたか。 | ご予約はどちらのサイトからですか。
    answers: [booked-online]
  - id: other-name-q
    by: staff
    act: ask
    en: Could it be under another name? | Did you book under a different name?
    ja: 別のお名前でご予約されていますか。 | ほかのお名前でのご予約でしょうか。
    answers: [under-relative, basics.no]
  - id: booked-nights
    by: staff
    act: inform
    en: You're booked for <nights>. | We have you down for <nights>.
    ja: <nights>のご予約をいただいております。 | <nights>で承っております。
  - id: right-hotel-q
    by: visitor
    act: ask
    en: Am I at the right hotel? | Is this the right hotel?
    ja: このホテルで合っていますか。 | ホテルはここで合っていますか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: use-kiosk
    by: staff
    act: request
    en: Please check in at the machine over there. | Please use the check-in machine over there.
    ja: チェックインはあちらの機械でお願いいたします。 | あちらの機械でチェックインしてください。
  - id: checking-in-q
    by: staff
    act: ask
    en: Are you checking in? | Would you like to check in?
    ja: チェックインでございますか。 | チェックインですか。 | チェックインでよろしいですか。 | チェックインのお客様ですか。 | チェックインでしょうか。 | チェックインされますか。
    answers: [basics.yes, basics.no, check-in]
  - id: have-reservation-q
    by: staff
    act: ask
    en: Do you have a reservation? | Do you have a booking?
    ja: ご予約はされていますか。 | ご予約はございますか。 | 予約はありますか。 | ご予約いただいておりますか。 | ご予約はされていらっしゃいますか。 | ご予約はおありですか。 | 予約していますか。 | ご予約のお客様ですか。 | ご予約はお済みですか。
    answers: [have-reservation, reservation-under, no-reservation, basics.yes, basics.no]
  - id: have-reservation
    by: visitor
    act: inform
    en: I have a reservation. | I have a booking. | I made a reservation. | We have a reservation. | I've got a reservation. | I've made a booking. | We have a booking. | I've booked a room. | I have a room booked. | I have a room reserved. | I reserved a room.
    ja: 予約しています。 | 予約があります。 | 予約してあります。
  - id: reservation-nights
    by: visitor
    act: inform
    en: I have a reservation for <nights>. | I booked <nights>. | I've booked for <nights>. | I booked a room for <nights>.
    ja: <nights>で予約しています。 | <nights>の予約があります。
  - id: reservation-nights-under
    by: visitor
    act: inform
    en: I have a reservation for <nights> under <name>. | I booked <nights> under the name <name>. | I have a booking under <name> for <nights>.
    ja: <name>の名前で<nights>予約しています。 | <name>で<nights>の予約があります。
  - id: reservation-day
    by: visitor
    act: inform
    en: I have a reservation for <day>. | I booked for <day>. | I made a reservation for <day>. | We've got a room booked for <day>. | I booked a room for <day>.
    ja: <day>の予約をしています。 | <day>の予約があります。
  - id: no-reservation
    by: visitor
    act: answer
    en: I don't have a reservation. | I don't have a booking. | I haven't booked. | We didn't make a reservation. | We don't have a reservation. | I didn't make a reservation. | No reservation.
    ja: 予約していません。 | 予約はありません。
  - id: reservation-name-q
    by: staff
    act: ask
    en: What name is the reservation under? | What's the name on the booking?
    ja: ご予約のお名前をお願いいたします。 | ご予約のお名前を教えてください。 | どなたのお名前でご予約ですか。 | ご予約名を伺えますか。 | ご予約のお名前をお伺いできますか。 | ご予約のお名前をいただけますか。 | ご予約のお名前は何ですか。 | ご予約者様のお名前をお願いします。 | ご予約のお名前を頂戴できますか。 | ご予約のお名前をお伺いしてもよろしいですか。 | ご予約のお名前をお聞かせください。 | ご予約のお名前は？
    answers: [reservation-under, basics.my-name-is, basics.just-name]
  - id: reservation-under
    by: visitor
    act: answer
    en: I have a reservation under <name>. | The reservation is under <name>. | It's under <name>. | I have a booking under the name <name>. | I booked under <name>. | I have a reservation under the name <name>. | I have a reservation in the name of <name>. | The booking is under <name>. | We have a booking under <name>. | It should be under <name>. | I made a reservation under <name>. | It's booked under <name>. | The reservation is in the name of <name>. | Under <name>.
    ja: <name>の名前で予約しています。 | <name>で予約しています。 | 予約した<name>です。
  - id: under-relative
    by: visitor
    act: inform
    en: The reservation is under my <relative>'s name. | It's under my <relative>'s name. | It's in my <relative>'s name.
    ja: <relative>の名前で予約しています。 | 予約は<relative>の名前です。
  - id: maybe-under-relative
    by: visitor
    act: inform
    en: It might be under my <relative>'s name. | It may be in my <relative>'s name. | Maybe it's under my <relative>'s name.
    ja: <relative>の名前で予約しているかもしれません。 | <relative>の名前かもしれません。
  - id: check-under-relative
    by: visitor
    act: request
    en: Could you check under my <relative>'s name? | Can you try my <relative>'s name?
    ja: <relative>の名前で調べていただけますか。 | <relative>の名前で確認してください。
  - id: booked-online
    by: visitor
    act: inform
    en: I booked online. | I made the reservation online. | I booked on the internet. | I reserved through a website.
    ja: インターネットで予約しました。 | ネットで予約しました。
  - id: reservation-number-q
    by: staff
    act: ask
    en: May I have your reservation number? | What's your booking number?
    ja: 予約番号を教えていただけますか。 | ご予約番号をお願いします。 | 予約番号はおわかりですか。 | 予約番号は何番ですか。
    answers: [reservation-number, basics.just-code]
  - id: reservation-number
    by: visitor
    act: answer
    en: My reservation number is <code>. | The booking number is <code>. | My confirmation number is <code>. | The booking reference is <code>. | My booking number is <code>. | The reservation number is <code>.
    ja: 予約番号は<code>です。 | 予約の番号は<code>です。
  - id: show-confirmation
    by: staff
    act: request
    en: May I see your booking confirmation? | Please show me your booking confirmation.
    ja: 予約確認書を見せていただけますか。 | 予約の確認画面を見せてください。 | 予約確認メールを拝見できますか。 | 予約画面を見せていただけますか。
    answers: [here-is-confirmation, basics.here-you-are]
  - id: here-is-confirmation
    by: visitor
    act: answer
    en: Here is my booking confirmation. | This is my confirmation. | Here's my reservation confirmation. | This is my booking confirmation.
    ja: こちらが予約確認書です。 | これが予約の確認書です。
  - id: have-confirmation
    by: visitor
    act: inform
    en: I have the confirmation email. | I've got a confirmation email. | I have my booking confirmation email.
    ja: 予約確認メールがあります。 | 確認メールを持っています。
  - id: show-you-confirmation
    by: visitor
    act: offer
    en: Let me show you the confirmation. | I'll show you my booking confirmation.
    ja: 予約確認書をお見せします。 | 予約の確認画面を見せます。
  - id: check-reservation
    by: staff
    act: inform
    en: Let me check your reservation. | I'll look up your booking.
    ja: ご予約を確認いたします。 | ご予約をお調べします。 | ご予約を確認させていただきます。 | ご予約内容を確認します。
  - id: found-reservation
    by: staff
    act: inform
    en: I've found your reservation. | We have your booking.
    ja: ご予約を確認いたしました。 | ご予約の確認が取れました。 | ご予約を承っております。 | 確かにご予約いただいております。 | ご予約を確認できました。 | ご予約が確認できました。 | ご予約がございました。
  - id: cant-find-reservation
    by: staff
    act: inform
    en: I can't find your reservation. | We have no record of your booking.
    ja: ご予約が見当たりません。 | ご予約が確認できません。 | 予約が見つかりません。 | ご予約が入っていないようです。 | 申し訳ございません、ご予約が見つかりません。
    answers: [here-is-confirmation, reservation-number, basics.my-name-is]
  - id: confirm-nights
    by: staff
    act: ask
    en: You're staying for <nights>, is that correct? | That's <nights>, right?
    ja: <nights>のご宿泊でお間違いないですか。 | <nights>のご予約ですね。 | <nights>のご宿泊ですね。 | <nights>のご宿泊でよろしいですか。 | <nights>でお間違いないでしょうか。 | <nights>でよろしいですか。 | <nights>ですね。 | <nights>のご予約でお間違いないですか。 | <nights>のご利用ですね。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: confirm-from-day
    by: staff
    act: ask
    en: That's <nights> starting <day>, is that correct? | <nights> from <day>, right?
    ja: <day>から<nights>でお間違いないですか。 | <day>から<nights>ですね。 | <day>より<nights>のご予約ですね。 | <day>から<nights>のご宿泊でよろしいですか。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: confirm-people-nights
    by: staff
    act: ask
    en: That's <people> for <nights>, is that correct? | <people> for <nights>, right?
    ja: <people>様、<nights>でお間違いないですか。 | <people>様で<nights>ですね。 | <nights>、<people>様でよろしいですか。 | <people>で<nights>のご予約ですね。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: confirm-name
    by: staff
    act: ask
    en: The name is <name>, is that correct? | Your name is <name>, right?
    ja: <name>様でいらっしゃいますね。 | <name>様ですね。 | <name>様でお間違いないですか。 | <name>様でよろしいですか。
    answers: [basics.thats-right, basics.thats-wrong]
- task: check-in
  subtask: registration
  title: {ja: 宿泊の手続き, en: Registering}
  phrases:
  - id: all-passports
    by: staff
    act: request
    en: May I see the passports of all the guests? | I need everyone's passport.
    ja: ご宿泊の皆様のパスポートを拝見できますか。 | 全員分のパスポートをお願いします。 | 皆様のパスポートをお願いします。 | 全員のパスポートを見せてください。
    answers: [basics.here-you-are]
  - id: companion-passport
    by: staff
    act: request
    en: May I see your companion's passport too? | Your companion's passport too, please.
    ja: お連れ様のパスポートもお願いいたします。 | お連れ様のパスポートも拝見できますか。
  - id: relative-later
    by: visitor
    act: inform
    en: My <relative> will arrive later. | My <relative> is coming later.
    ja: <relative>は後から来ます。 | <relative>は後で到着します。
  - id: all-passports-q
    by: visitor
    act: ask
    en: Do you need everyone's passport? | Do you need all our passports? | Do you need to see everyone's passports?
    ja: 全員のパスポートが必要ですか。 | パスポートは全員分いりますか。
    answers: [all-passports, basics.not-needed]
  - id: both-passports-q
    by: visitor
    act: ask
    en: Do you need both passports? | Do you need both of our passports?
    ja: 二人分のパスポートが必要ですか。 | パスポートは二人ともいりますか。
    answers: [basics.needed, basics.not-needed]
  - id: relative-passport-q
    by: visitor
    act: ask
    en: Do you need my <relative>'s passport too? | Do you also need my <relative>'s passport? | Do you need my <relative>'s passport as well?
    ja: <relative>のパスポートも必要ですか。 | <relative>のパスポートもいりますか。
    answers: [basics.needed, basics.not-needed]
  - id: copy-passport
    by: staff
    act: request
    en: May I make a copy of your passport? | Can I photocopy your passport?
    ja: パスポートのコピーを取ってもよろしいですか。 | パスポートをコピーさせていただきます。 | パスポートのコピーを取らせてください。 | パスポートをコピーしてもいいですか。 | パスポートのコピーを取らせていただきます。 | パスポートのコピーを取らせていただいてもよろしいですか。
    answers: [basics.go-ahead]
  - id: registration-card
    by: staff
    act: request
    en: Please fill in the registration card. | Please fill out the guest card.
    ja: 宿泊カードにご記入ください。 | 宿泊者カードのご記入をお願いします。 | 宿帳にご記入ください。 | 宿泊者名簿にご記入をお願いします。
    answers: [basics.i-see]
  - id: write-name-address
    by: staff
    act: request
    en: Please write your name and address. | Please fill in your name and address.
    ja: お名前とご住所をご記入ください。 | お名前とご住所をお願いします。 | 名前と住所を書いてください。 | ご住所とお名前のご記入をお願いします。
    answers: [basics.i-see]
  - id: live-in-japan-q
    by: staff
    act: ask
    en: Do you have an address in Japan? | Do you have a Japanese address?
    ja: 日本国内にご住所はございますか。 | 日本に住所はありますか。 | 日本のご住所はお持ちですか。 | 国内にご住所はおありですか。
    answers: [basics.yes, basics.no]
  - id: check-in-time-q
    by: visitor
    act: ask
    en: What time is check-in? | When can I check in? | What time can we check in? | When does check-in start? | When is check-in? | What's the check-in time? | What time can I check in? | From what time can I check in?
    ja: チェックインは何時からですか。 | 何時からチェックインできますか。 | チェックインは何時ですか。
    answers: [check-in-from]
  - id: check-in-from
    by: staff
    act: answer
    en: Check-in is from <time>. | You can check in from <time>.
    ja: チェックインは<time>からでございます。 | チェックインは<time>からです。 | <time>からチェックインできます。 | チェックインは<time>からとなっております。 | チェックインは<time>です。 | チェックインは<time>からになります。 | <time>からお部屋にお入りいただけます。
  - id: early-check-in
    by: visitor
    act: ask
    en: Can I check in early? | Is early check-in possible? | Could we check in early? | I'd like an early check-in. | Is it possible to check in early? | Can we check in early? | Is there any chance of an early check-in? | Is early check-in available?
    ja: 早めにチェックインできますか。 | アーリーチェックインはできますか。
    answers: [basics.possible, room-not-ready, extra-charge, basics.yes, basics.no]
  - id: too-early-q
    by: visitor
    act: ask
    en: Is it too early to check in? | Am I too early to check in?
    ja: チェックインにはまだ早いですか。 | チェックインには早すぎますか。
    answers: [room-ready, check-in-from]
  - id: come-back-after
    by: staff
    act: request
    en: Please come back after <time>. | Please return after <time>.
    ja: <time>以降にお戻りください。 | <time>以降にお越しください。
  - id: wait-lobby-q
    by: visitor
    act: ask
    en: Can I wait in the lobby? | Is it okay to wait in the lobby?
    ja: ロビーで待っていてもいいですか。 | ロビーで待てますか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: room-ready-q
    by: visitor
    act: ask
    en: Is my room ready? | Is the room ready yet? | Is our room ready? | Can I get into my room now? | Is my room ready yet?
    ja: 部屋の準備はできていますか。 | もう部屋に入れますか。
    answers: [room-ready, room-not-ready, basics.yes, basics.no]
  - id: room-ready
    by: staff
    act: answer
    en: Your room is ready. | The room is ready now.
    ja: お部屋のご用意ができております。 | お部屋の準備ができました。 | お部屋のご用意が整いました。 | もうお部屋にお入りいただけます。 | お部屋のご用意ができました。 | お部屋の準備が整いました。
  - id: room-not-ready
    by: staff
    act: answer
    en: Your room isn't ready yet. | The room is still being prepared.
    ja: お部屋の準備がまだできておりません。 | お部屋はまだ準備中です。 | まだお部屋のご用意ができていません。 | ただいまお部屋を準備しております。 | お部屋はまだご用意できておりません。 | お部屋はまだ準備ができておりません。 | まだお部屋の準備が整っておりません。
  - id: room-ready-when
    by: visitor
    act: ask
    en: When will my room be ready? | What time will the room be ready? | When can I get into my room?
    ja: 部屋はいつ用意できますか。 | 部屋には何時に入れますか。
    answers: [basics.ready-at, check-in-from]
  - id: wait-in-lobby
    by: staff
    act: request
    en: Please wait in the lobby. | Could you wait in the lobby?
    ja: ロビーでお待ちください。 | ロビーで少々お待ちください。 | ロビーでお待ちいただけますか。
  - id: arrive-at
    by: visitor
    act: inform
    en: I'll arrive at the hotel around <time>. | I'll get to the hotel at about <time>. | We'll be at the hotel around <time>. | I should reach the hotel around <time>.
    ja: <time>ごろホテルに着きます。 | ホテルへの到着は<time>ごろです。
  - id: arrival-time-q
    by: staff
    act: ask
    en: About what time will you arrive? | When do you expect to arrive?
    ja: ご到着は何時ごろになりますか。 | 何時ごろ到着されますか。 | ご到着予定は何時ですか。 | 何時ごろお越しになりますか。
    answers: [arrive-at, basics.about-time]
  - id: arriving-late
    by: visitor
    act: inform
    en: I'll be arriving late. | We'll arrive late. | I'm going to arrive late. | I'll be getting in late.
    ja: 到着が遅くなります。 | 着くのが遅くなります。
- task: check-in
  subtask: key
  title: {ja: 部屋と鍵, en: The room and the key}
  phrases:
  - id: your-room-is
    by: staff
    act: inform
    en: You're in <room>. | Your room is <room>. | Your room number is <room>.
    ja: お部屋は<room>でございます。 | お部屋は<room>です。 | お部屋は<room>になります。 | <room>をご用意しております。 | お部屋番号は<room>です。 | お客様のお部屋は<room>です。
  - id: room-and-floor
    by: staff
    act: inform
    en: You're in <room> on <floor>. | Your room is <room>, on <floor>.
    ja: お部屋は<floor>の<room>でございます。 | お部屋は<floor>、<room>になります。 | お部屋は<floor>の<room>です。
  - id: room-on-floor
    by: staff
    act: inform
    en: Your room is on <floor>. | You'll find your room on <floor>.
    ja: お部屋は<floor>でございます。 | お部屋は<floor>です。 | お部屋は<floor>にございます。 | お部屋は<floor>になります。 | <floor>のお部屋です。
  - id: which-floor-room
    by: visitor
    act: ask
    en: What floor is my room on? | Which floor is our room on? | Which floor is the room? | What floor am I staying on?
    ja: 部屋は何階ですか。 | 私の部屋は何階にありますか。
    answers: [basics.just-floor, room-and-floor]
  - id: way-to-room
    by: visitor
    act: ask
    en: How do I get to my room? | Where is my room? | Which way is my room?
    ja: 部屋にはどう行けばいいですか。 | 私の部屋はどこですか。
    answers: [room-on-floor, show-to-room]
  - id: my-room-number-q
    by: visitor
    act: ask
    en: What's my room number? | Which room am I in?
    ja: 私の部屋は何号室ですか。 | 私の部屋番号を教えてください。
    answers: [your-room-is]
  - id: forgot-room-number
    by: visitor
    act: inform
    en: I forgot my room number. | I don't remember my room number.
    ja: 部屋番号を忘れました。 | 部屋番号がわかりません。
    answers: [basics.your-name]
  - id: name-and-room
    by: staff
    act: ask
    en: May I have your name and room number? | Your name and room number, please.
    ja: お名前とお部屋番号をお願いいたします。 | お部屋番号とお名前を教えてください。
    answers: [basics.my-name-is, im-in-room]
  - id: show-key
    by: staff
    act: request
    en: Please show your room key. | May I see your room key?
    ja: ルームキーをご提示ください。 | お部屋の鍵をお見せください。 | カードキーを見せてください。
  - id: front-desk-speaking
    by: staff
    act: greet
    en: This is the front desk. | Front desk speaking.
    ja: フロントでございます。 | こちらフロントです。
  - id: explain-hotel
    by: staff
    act: inform
    en: Let me tell you about the facilities. | I'll explain the hotel's facilities.
    ja: 館内のご説明をさせていただきます。 | 館内についてご案内します。 | 館内のご案内です。
  - id: here-is-key
    by: staff
    act: offer
    en: Here is your room key. | This is your key.
    ja: こちらがお部屋の鍵でございます。 | こちらがルームキーです。 | お部屋の鍵です。 | こちらがお部屋のカードキーになります。 | こちらがお部屋の鍵になります。 | こちらがカードキーです。 | お部屋の鍵をどうぞ。 | こちらがお部屋のキーです。 | ルームキーをお渡しします。 | カードキーをお渡しします。
    answers: [basics.thank-you]
  - id: another-key
    by: visitor
    act: request
    en: Could I have another key? | Can I get a second key? | Can we have an extra key card? | I need one more room key. | Can I get an extra key? | Could we have a spare key? | Can I have one more key?
    ja: 鍵をもう一つもらえますか。 | カードキーをもう一枚ください。
    answers: [basics.certainly]
  - id: keys-count
    by: visitor
    act: request
    en: Could I have keys? I need <pieces>. | Can we have <pieces> keys? | Could I get <pieces> key cards? | We need <pieces> room keys.
    ja: 鍵を<pieces>いただけますか。 | 部屋の鍵を<pieces>お願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: my-key-please
    by: visitor
    act: request
    en: May I have the room key? | Can I get my room key? | My room key, please.
    ja: 部屋の鍵をお願いします。 | 部屋の鍵をいただけますか。 | ルームキーをお願いします。
    answers: [room-number-q, basics.here-you-are]
  - id: key-for-elevator
    by: staff
    act: inform
    en: Please tap your key card in the elevator. | Touch your key card to the reader in the lift.
    ja: エレベーターではカードキーをかざしてください。 | エレベーターでカードキーをタッチしてください。 | エレベーター内でカードをかざしてください。 | エレベーターではルームキーをタッチしてください。
  - id: key-for-power
    by: staff
    act: inform
    en: Put the key in the slot to turn on the power. | Insert the key to switch on the electricity.
    ja: キーを差し込むと、お部屋の電源が入ります。 | カードキーを差すと電源が入ります。 | 電気はキーを差し込むとつきます。 | 鍵を差し込むと電気が使えます。 | キーを差し込むと電気がつきます。
  - id: auto-lock
    by: staff
    act: inform
    en: The door locks automatically. | The door is self-locking.
    ja: ドアはオートロックでございます。 | お部屋はオートロックです。 | ドアは自動で鍵がかかります。 | オートロックになっております。
  - id: leave-key
    by: staff
    act: request
    en: Please leave your key at the front desk when you go out. | Please hand in your key at reception when going out.
    ja: お出かけの際は鍵をフロントにお預けください。 | 外出の際はフロントに鍵をお預けください。 | 外出するときは鍵をフロントに預けてください。 | お出かけの際はフロントで鍵をお預かりします。
    answers: [basics.i-see]
  - id: leave-key-with-us
    by: staff
    act: request
    en: Please leave your key with us when you go out. | Hand in your key when you go out.
    ja: お出かけの際は鍵をお預けください。 | 外出の際は鍵をお預けください。
  - id: take-key
    by: staff
    act: inform
    en: I'll take your key. | Let me take your key.
    ja: 鍵をお預かりいたします。 | ルームキーをお預かりします。 | カードキーをお預かりします。 | お部屋の鍵をお預かりいたします。
  - id: show-to-room
    by: staff
    act: offer
    en: I'll show you to your room. | Let me take you to your room.
    ja: お部屋までご案内いたします。 | お部屋へご案内します。 | お部屋にご案内しますね。 | お部屋までお連れします。
    answers: [basics.thank-you]
  - id: enjoy-stay
    by: staff
    act: greet
    en: Please enjoy your stay. | Have a pleasant stay.
    ja: どうぞごゆっくりお過ごしください。 | ごゆっくりお過ごしくださいませ。 | ごゆっくりおくつろぎください。 | よいご滞在を。 | ごゆっくりお過ごしください。
    answers: [basics.thank-you]
  - id: call-front-desk
    by: staff
    act: inform
    en: Please contact the front desk if you need anything. | Let reception know if you need anything.
    ja: 何かございましたらフロントまでご連絡ください。 | 何かあればフロントにご連絡ください。 | ご用の際はフロントまでお申し付けください。 | 何かありましたらフロントまでどうぞ。 | 何かございましたらフロントまでお電話ください。 | 何かございましたらフロントまでお申し付けください。 | 何かありましたらフロントにお知らせください。
  - id: dial-front-desk
    by: staff
    act: inform
    en: Dial <number> for the front desk. | The front desk is extension <number>.
    ja: フロントは内線<number>番でございます。 | フロントは内線<number>番です。 | フロントへは<number>番を押してください。 | フロントは<number>番におかけください。 | フロントは<number>番です。 | フロントは<number>番でつながります。
  - id: call-desk-q
    by: visitor
    act: ask
    en: How do I call the front desk? | What number do I dial for the front desk? | How can I phone reception? | What's the number for the front desk?
    ja: フロントにはどうやって電話すればいいですか。 | フロントは何番ですか。
    answers: [dial-front-desk]
  - id: room-number-q
    by: staff
    act: ask
    en: May I have your room number? | What's your room number?
    ja: お部屋番号を教えていただけますか。 | お部屋番号をお願いします。 | 何号室ですか。 | お部屋は何号室でしょうか。 | お部屋番号をお伺いできますか。 | お部屋の番号を教えてください。 | お部屋番号は何番ですか。 | お部屋番号を頂戴できますか。 | お部屋番号をお伺いしてもよろしいですか。 | 何号室にお泊まりですか。 | 何号室のお客様ですか。
    answers: [im-in-room, basics.just-room]
  - id: im-in-room
    by: visitor
    act: answer
    en: I'm in <room>. | I'm staying in <room>. | We're in <room>. | My room is <room>. | My room number is <room>. | We're staying in <room>.
    ja: <room>に泊まっています。 | <room>の者です。
  - id: key-please
    by: visitor
    act: request
    en: May I have the key to <room>? | The key for <room>, please. | Can I get my key for <room>? | I'd like the key to <room>.
    ja: <room>の鍵をお願いします。 | <room>の鍵をください。
    answers: [basics.here-you-are]
  - id: staying-guest-q
    by: staff
    act: ask
    en: Are you staying with us? | Are you a guest at the hotel?
    ja: ご宿泊のお客様ですか。 | 当ホテルにお泊まりですか。 | ご宿泊でいらっしゃいますか。 | こちらにご宿泊中ですか。
    answers: [basics.yes, basics.no, im-in-room]
  - id: im-a-guest
    by: visitor
    act: answer
    en: I'm a guest here. | I'm a guest at this hotel. | I'm a hotel guest. | I'm staying at this hotel.
    ja: こちらに宿泊しています。 | ここに泊まっています。
- task: check-in
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: early-price-q
    by: visitor
    act: ask
    en: How much is early check-in? | How much does early check-in cost? | What's the fee for early check-in?
    ja: アーリーチェックインはいくらですか。 | 早めのチェックインはいくらかかりますか。
    answers: [per-hour-charge, basics.just-yen]
- task: stay
  subtask: luggage
  title: {ja: 荷物, en: Luggage}
  phrases:
  - id: keep-luggage
    by: visitor
    act: request
    en: Could you keep my luggage? | Can I leave my bags here? | Can you store my luggage? | Could you hold our bags? | Can I leave my suitcase here? | Can I leave my luggage here? | Can you keep my bags? | Can you hold my luggage? | Could I leave my bags with you? | Can I store my luggage here? | Could you look after my luggage? | I'd like to leave my luggage here. | Can I drop off my bags? | Can I leave my bag here? | Can you hold my suitcase? | Can you keep this bag for me?
    ja: 荷物を預かっていただけますか。 | 荷物を預けてもいいですか。
    answers: [will-keep-luggage, basics.not-possible]
  - id: keep-luggage-until
    by: visitor
    act: request
    en: Could you keep my luggage until <time>? | Can I leave my bags here until <time>? | Can you store my luggage till <time>? | Could you hold our bags until <time>?
    ja: <time>まで荷物を預かっていただけますか。 | <time>まで荷物を預けてもいいですか。
    answers: [will-keep-luggage, basics.not-possible]
  - id: keep-luggage-until-day
    by: visitor
    act: request
    en: Could you keep my luggage until <day>? | Can you hold our bags until <day>? | Can I leave my bags here until <day>? | Can you store my luggage till <day>?
    ja: <day>まで荷物を預かっていただけますか。 | <day>まで荷物を預けられますか。
    answers: [will-keep-luggage, basics.not-possible]
  - id: luggage-before
    by: visitor
    act: request
    en: Can I leave my luggage before check-in? | Can we drop off our bags before check-in? | Could you keep my bags until check-in? | Can you store my luggage before I check in? | Can I leave my bags here before check-in? | Can I leave my luggage here until check-in? | Could we leave our bags with you until check-in?
    ja: チェックイン前に荷物を預けられますか。 | チェックインまで荷物を預かってもらえますか。
    answers: [will-keep-luggage, basics.not-possible]
  - id: luggage-after
    by: visitor
    act: request
    en: Can I leave my luggage after check-out? | Can we leave our bags here after checking out? | Could you keep my bags after check-out? | Can you store my luggage after I check out? | Can I leave my luggage here after check-out? | Can you hold my luggage after I check out? | Can we leave our bags here after we check out?
    ja: チェックアウト後に荷物を預けられますか。 | チェックアウトの後も荷物を預かってもらえますか。
    answers: [will-keep-luggage, basics.not-possible]
  - id: will-keep-luggage
    by: staff
    act: offer
    en: We can keep your luggage for you. | We'll hold your bags.
    ja: お荷物をお預かりいたします。 | お荷物はお預かりできます。 | 荷物をお預かりします。 | お荷物はこちらでお預かりします。 | お荷物をお預かりできます。 | お荷物、お預かりしますね。 | お荷物でしたらお預かりできます。
  - id: keep-luggage-offer
    by: staff
    act: offer
    en: Shall we keep your luggage for you? | Would you like to leave your bags with us?
    ja: お荷物をお預かりしましょうか。 | お荷物はお預けになりますか。 | お預かりするお荷物はございますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: how-many-bags
    by: staff
    act: ask
    en: How many bags do you have? | How many pieces of luggage?
    ja: お荷物はおいくつですか。 | お荷物は何個ですか。 | お荷物は何点ございますか。 | 荷物はいくつありますか。
    answers: [basics.just-pieces]
  - id: bags-count
    by: visitor
    act: answer
    en: The number of bags is <pieces>. | I have <pieces> bags. | We have <pieces> pieces of luggage.
    ja: 荷物は<pieces>です。 | 荷物は<pieces>あります。
  - id: confirm-bags
    by: staff
    act: ask
    en: The number of bags is <pieces>, correct? | That's <pieces> bags, right?
    ja: お荷物は<pieces>でお間違いないですか。 | お荷物は<pieces>ですね。
    answers: [basics.thats-right, basics.thats-wrong]
  - id: all-luggage-q
    by: staff
    act: ask
    en: Is this all your luggage? | Are these all your bags?
    ja: お荷物はこちらで全部ですか。 | お荷物は以上でよろしいですか。
    answers: [basics.yes, basics.no]
  - id: keep-tag
    by: staff
    act: request
    en: Please keep this tag with you. | Please hold on to this tag.
    ja: こちらの札をお持ちください。 | こちらの番号札をお持ちになってください。
  - id: lost-tag
    by: visitor
    act: inform
    en: I lost the tag. | I can't find my claim tag.
    ja: 引換札をなくしました。 | 札をなくしてしまいました。
  - id: open-stored-bag
    by: visitor
    act: ask
    en: Can I get something out of my bag? | Can I take something out of my luggage?
    ja: 荷物から物を取り出してもいいですか。 | 荷物から少し物を出せますか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: left-bags-here
    by: visitor
    act: inform
    en: I left my luggage with you. | You're holding my luggage.
    ja: こちらに荷物を預けています。 | 荷物を預けてあります。
  - id: fetch-luggage
    by: staff
    act: inform
    en: I'll get your luggage. | I'll bring your bags.
    ja: お荷物を取ってまいります。 | お荷物を持ってまいります。
  - id: any-valuables
    by: staff
    act: ask
    en: Are there any valuables or fragile items inside? | Is there anything valuable or breakable in it?
    ja: 貴重品や壊れ物は入っていますか。 | 貴重品や割れ物はございますか。 | 中に貴重品や壊れやすいものはありますか。
    answers: [basics.yes, basics.no, basics.there-is, basics.there-isnt]
  - id: valuables-q
    by: staff
    act: ask
    en: Are there any valuables inside? | Is there anything valuable in it?
    ja: 貴重品は入っていますか。 | 貴重品はございますか。 | 中に貴重品はありますか。
    answers: [basics.yes, basics.no]
  - id: keep-valuables-with-you
    by: staff
    act: request
    en: Please keep your valuables with you. | Please take your valuables with you.
    ja: 貴重品はお手元にお持ちください。 | 貴重品はご自身でお持ちください。 | 貴重品はご自身で管理してください。 | 貴重品はお持ちください。
  - id: here-is-tag
    by: staff
    act: inform
    en: Here is your claim tag. | This is your claim ticket.
    ja: こちらが引換券でございます。 | こちらが引換札です。 | こちらがお預かり札になります。 | こちらの番号札をお渡しします。 | 引換券をお渡しします。
  - id: have-tag-q
    by: staff
    act: ask
    en: Do you have your numbered tag? | Have you got your number tag?
    ja: 番号札はお持ちですか。 | 番号札をお持ちでしょうか。 | 番号札はございますか。
    answers: [basics.here-you-are, basics.no]
  - id: tag-please
    by: staff
    act: request
    en: May I have your claim tag? | Your claim ticket, please.
    ja: 引換券をお願いいたします。 | 引換札をお見せください。 | お預かり札をお願いします。
    answers: [basics.here-you-are, lost-tag]
  - id: luggage-tag
    by: staff
    act: inform
    en: Please show this tag when you collect your luggage. | You'll need this tag to get your bags back.
    ja: お荷物のお受け取りの際にこの札をお見せください。 | お引き取りの際はこちらの番号札をお出しください。 | 荷物の受け取りにはこの札が必要です。 | お受け取りの際にこちらの引換札をお持ちください。
  - id: collect-luggage
    by: visitor
    act: request
    en: I'd like to pick up my luggage. | I'm here to collect my bags. | Can I get my luggage back? | I've come for the bags I left. | I'd like to collect my luggage. | I'm here to pick up my bags. | Can I pick up my luggage? | Can we get our bags back? | I'd like to get my suitcase back. | I'd like to pick up my suitcase. | I'd like to get our bags, please.
    ja: 預けた荷物を受け取りたいのですが。 | 荷物を取りに来ました。
    answers: [basics.certainly, basics.one-moment]
  - id: collect-at
    by: visitor
    act: inform
    en: I'll pick it up at <time>. | We'll pick them up at <time>. | I'll collect it at <time>. | I'll come and get it at <time>.
    ja: <time>に取りに来ます。 | <time>に受け取りに来ます。
  - id: carry-luggage-offer
    by: staff
    act: offer
    en: Shall I carry your luggage? | May I take your bags?
    ja: お荷物をお持ちしましょうか。 | お荷物をお運びしましょうか。 | 荷物を持ちましょうか。 | お荷物をお持ちいたしましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: luggage-to-room
    by: visitor
    act: request
    en: Could you take my luggage to my room? | Please bring my bags to the room. | Can you carry our bags to the room? | Could you have my luggage sent up?
    ja: 荷物を部屋まで運んでいただけますか。 | 荷物を部屋に運んでください。
    answers: [basics.certainly]
  - id: help-with-luggage
    by: visitor
    act: request
    en: Could someone help with my luggage? | Can you help me with my bags? | I need help with my luggage. | Could you help carry my bags? | Can someone help with my luggage?
    ja: 荷物を運ぶのを手伝っていただけますか。 | 荷物を手伝ってもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: will-put-luggage
    by: staff
    act: inform
    en: We'll take your luggage to your room. | We'll put your bags in your room.
    ja: お荷物はお部屋にお運びいたします。 | お荷物はお部屋に入れておきます。 | お荷物はお部屋までお持ちします。 | お荷物はお部屋に運んでおきます。
  - id: luggage-in-room
    by: staff
    act: inform
    en: Your luggage is already in your room. | We've put your bags in your room.
    ja: お荷物はお部屋に入れてございます。 | お荷物はお部屋に運んであります。 | お荷物はすでにお部屋にございます。 | 荷物はお部屋に入れておきました。
  - id: send-luggage
    by: visitor
    act: request
    en: I'd like to send my luggage to my next hotel. | Can you forward my bags to my next hotel? | Can I ship my suitcase to the next hotel? | Could you send our luggage on to our next hotel? | Can I send my suitcase to my next hotel? | Can I have my luggage sent to my next hotel?
    ja: 次のホテルに荷物を送りたいのですが。 | 荷物を次のホテルに送れますか。
    answers: [basics.possible, basics.not-possible]
  - id: send-luggage-to
    by: visitor
    act: request
    en: I'd like to send my luggage to <place>. | Can you forward my bags to <place>? | Can I ship my suitcase to <place>? | Could you send our luggage to <place>? | Can you ship my luggage to <place>?
    ja: <place>に荷物を送りたいのですが。 | 荷物を<place>まで送れますか。
    answers: [basics.possible, basics.not-possible]
  - id: send-luggage-to-airport
    by: visitor
    act: request
    en: I'd like to send my luggage to the airport. | Can I send my suitcase to the airport? | Can you ship my bags to the airport?
    ja: 空港に荷物を送りたいのですが。 | 空港まで荷物を送れますか。
    answers: [basics.possible, basics.not-possible]
  - id: fill-shipping-slip
    by: staff
    act: request
    en: Please fill in this slip. | Could you fill out this slip?
    ja: こちらの伝票にご記入ください。 | 伝票のご記入をお願いします。 | こちらの送り状にご記入ください。
  - id: arrives-day
    by: staff
    act: inform
    en: It will arrive <day>. | It will be delivered <day>.
    ja: <day>届きます。 | <day>に届きます。 | お届けは<day>になります。 | <day>のお届けです。
  - id: luggage-arrives
    by: staff
    act: inform
    en: Your luggage will arrive <day>. | Your bags will be delivered <day>.
    ja: お荷物は<day>届きます。 | お荷物は<day>到着します。 | お荷物のお届けは<day>です。 | 荷物は<day>着きます。
  - id: package-for-me
    by: visitor
    act: ask
    en: Has a package arrived for me? | Is there a parcel for me? | Did I get a delivery? | Have you received a package for me? | Is there a package for me?
    ja: 私宛ての荷物は届いていますか。 | 私宛ての荷物は届きましたか。
    answers: [package-arrived, package-not-arrived, basics.yes, basics.no]
  - id: expecting-package
    by: visitor
    act: inform
    en: I'm expecting a package. | I'm expecting a delivery. | A parcel is coming for me.
    ja: 荷物が届く予定です。 | 宅配便が来る予定です。
  - id: receive-package
    by: visitor
    act: request
    en: Could you receive a package for me? | Can you receive a delivery for me? | Can you accept a parcel for me?
    ja: 荷物を代わりに受け取っていただけますか。 | 宅配便を受け取ってもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: tell-when-arrives
    by: staff
    act: inform
    en: We'll let you know when it arrives. | We'll contact you when it comes.
    ja: 届きましたらご連絡いたします。 | 届いたらお知らせします。
  - id: messages-q
    by: visitor
    act: ask
    en: Are there any messages for me? | Do I have any messages? | Did anyone leave a message for me?
    ja: 私宛ての伝言はありますか。 | メッセージは届いていますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: package-arrived
    by: staff
    act: answer
    en: A package has arrived for you. | We have a parcel for you.
    ja: お客様宛てのお荷物が届いております。 | お届け物がございます。 | 宅配便が届いております。 | お荷物が届いております。 | お客様にお荷物が届いています。
  - id: package-not-arrived
    by: staff
    act: answer
    en: Your package hasn't arrived yet. | Your parcel isn't here yet.
    ja: お届け物はまだ届いておりません。 | お届け物はまだ来ておりません。 | お客様宛てのお荷物はまだ届いておりません。 | 宅配便はまだ届いていません。
- task: stay
  subtask: meals
  title: {ja: 朝食と夕食, en: Breakfast and dinner}
  phrases:
  - id: breakfast-time-q
    by: visitor
    act: ask
    en: What time is breakfast? | When is breakfast served? | What are the breakfast hours? | When is breakfast? | What time is breakfast served? | What time does breakfast start? | When does breakfast start? | What time do you serve breakfast? | When's breakfast in the morning? | What time is breakfast in the morning?
    ja: 朝食は何時ですか。 | 朝食の時間を教えてください。 | 朝食は何時からですか。
    answers: [breakfast-hours, breakfast-from]
  - id: breakfast-hours
    by: staff
    act: answer
    en: Breakfast is from <time> to <time2>. | Breakfast is served between <time> and <time2>.
    ja: ご朝食は<time>から<time2>まででございます。 | 朝食は<time>から<time2>までです。 | 朝食の時間は<time>から<time2>です。 | ご朝食は<time>から<time2>までとなっております。 | 朝食は<time>から<time2>までになります。 | 朝食のお時間は<time>から<time2>までです。 | 朝食は<time>から<time2>までご利用いただけます。
  - id: breakfast-from
    by: staff
    act: answer
    en: Breakfast starts at <time>. | Breakfast is from <time>.
    ja: ご朝食は<time>からでございます。 | 朝食は<time>からです。 | 朝食は<time>に始まります。 | ご朝食は<time>からとなっております。 | 朝食は<time>からご利用いただけます。 | 朝食は<time>からお召し上がりいただけます。
  - id: breakfast-until-q
    by: visitor
    act: ask
    en: What time does breakfast end? | Until what time is breakfast? | When does breakfast finish? | How late is breakfast served? | What time does breakfast finish?
    ja: 朝食は何時までですか。 | 朝食は何時に終わりますか。
    answers: [breakfast-until]
  - id: breakfast-until
    by: staff
    act: answer
    en: Breakfast is served until <time>. | Breakfast ends at <time>.
    ja: ご朝食は<time>まででございます。 | 朝食は<time>までです。 | 朝食は<time>に終了します。
  - id: breakfast-still-q
    by: visitor
    act: ask
    en: Is breakfast still being served? | Can I still get breakfast? | Are you still serving breakfast? | Is breakfast still available?
    ja: 朝食はまだ食べられますか。 | 朝食はまだやっていますか。
    answers: [basics.yes, breakfast-over]
  - id: breakfast-over
    by: staff
    act: answer
    en: Breakfast has finished. | Breakfast is over.
    ja: ご朝食は終了いたしました。 | 朝食は終わりました。 | 朝食の時間は終了しました。
  - id: breakfast-booking-q
    by: visitor
    act: ask
    en: Do I need to book breakfast? | Do I need a reservation for breakfast? | Do we have to reserve breakfast?
    ja: 朝食の予約は必要ですか。 | 朝食は予約がいりますか。
    answers: [basics.needed, basics.not-needed]
  - id: buffet-q
    by: visitor
    act: ask
    en: Is it a buffet? | Is it buffet style? | Is it served as a buffet?
    ja: ビュッフェ形式ですか。 | バイキングですか。
    answers: [basics.yes, basics.no]
  - id: both-styles
    by: staff
    act: inform
    en: We have both Japanese and Western dishes. | There is Japanese and Western food.
    ja: 和食と洋食がございます。 | 和食と洋食をご用意しております。 | 和食も洋食もあります。
  - id: breakfast-where-q
    by: visitor
    act: ask
    en: Where is breakfast served? | Where do we have breakfast? | Where is breakfast? | Where's the breakfast room? | Where can I have breakfast? | Where do I go for breakfast? | Where do you serve breakfast?
    ja: 朝食の場所はどこですか。 | 朝食はどこで食べられますか。
    answers: [breakfast-floor, basics.just-floor, meal-in-room, meal-in-dining-room]
  - id: breakfast-floor-q
    by: visitor
    act: ask
    en: Which floor is breakfast on? | What floor is breakfast served on?
    ja: 朝食は何階ですか。 | 朝食会場は何階ですか。
    answers: [breakfast-floor]
  - id: voucher-q
    by: visitor
    act: ask
    en: Do I need a ticket for breakfast? | Do I need a breakfast voucher?
    ja: 朝食券は必要ですか。 | 朝食にチケットはいりますか。
    answers: [bring-voucher, show-key, basics.not-needed]
  - id: no-breakfast
    by: visitor
    act: answer
    en: I don't need breakfast. | No breakfast, thanks. | We won't need breakfast.
    ja: 朝食はいりません。 | 朝食は不要です。
  - id: breakfast-in-room-q
    by: visitor
    act: ask
    en: Can I have breakfast in my room? | Can we eat breakfast in the room?
    ja: 朝食を部屋で食べられますか。 | 部屋で朝食をとれますか。
    answers: [basics.possible, basics.not-possible]
  - id: meal-ready
    by: staff
    act: inform
    en: Your meal is ready. | Your food is ready.
    ja: お食事のご用意ができました。 | お食事の準備が整いました。
  - id: breakfast-floor
    by: staff
    act: answer
    en: Breakfast is served on <floor>. | The breakfast room is on <floor>.
    ja: 朝食会場は<floor>でございます。 | 朝食は<floor>です。 | ご朝食は<floor>でご用意しております。 | 朝食会場は<floor>にあります。 | 朝食会場は<floor>になります。 | 朝食は<floor>の会場です。
  - id: breakfast-restaurant-floor
    by: staff
    act: inform
    en: Breakfast is served in the restaurant on <floor>. | Breakfast is in the restaurant on <floor>.
    ja: ご朝食は<floor>のレストランでご用意しております。 | 朝食は<floor>のレストランです。 | 朝食会場は<floor>のレストランでございます。
  - id: breakfast-restaurant-from
    by: staff
    act: inform
    en: Breakfast is served from <time> in the restaurant on <floor>. | Breakfast starts at <time> in the restaurant on <floor>.
    ja: ご朝食は<floor>のレストランで<time>からでございます。 | 朝食は<floor>のレストランで<time>からです。 | 朝食は<time>から<floor>のレストランでご用意しております。
  - id: breakfast-buffet
    by: staff
    act: inform
    en: Breakfast is a buffet. | Breakfast is buffet style.
    ja: ご朝食はビュッフェ形式でございます。 | 朝食はバイキングです。 | 朝食はビュッフェです。 | 朝食はバイキング形式となっております。
  - id: breakfast-voucher
    by: staff
    act: offer
    en: Here is your breakfast voucher. | This is your breakfast ticket.
    ja: こちらが朝食券でございます。 | 朝食券です。 | こちらが朝食のチケットです。 | 朝食券をお渡しします。
  - id: bring-voucher
    by: staff
    act: request
    en: Please bring your breakfast voucher. | Bring your breakfast ticket with you.
    ja: 朝食券をお持ちください。 | 朝食券をご持参ください。 | 朝食の際は朝食券をお持ちください。
  - id: hand-voucher
    by: staff
    act: request
    en: Please hand your breakfast voucher to the staff. | Give your breakfast ticket to the staff.
    ja: 朝食券をスタッフにお渡しください。 | 朝食券は係の者にお渡しください。
  - id: want-breakfast-q
    by: staff
    act: offer
    en: Would you like to add breakfast? | Would you like breakfast?
    ja: ご朝食をお付けしますか。 | 朝食はいかがなさいますか。 | 朝食はご利用になりますか。 | 朝食を追加されますか。 | ご朝食はどうされますか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: dont-want-breakfast-q
    by: staff
    act: ask
    en: Don't you want breakfast? | Don't you need breakfast?
    ja: 朝食はいりませんか。 | 朝食は必要ありませんか。 | 朝食はいらないですか。
    answers: [add-breakfast, no-breakfast]
  - id: add-breakfast
    by: visitor
    act: request
    en: I'd like to add breakfast. | Can I add breakfast? | With breakfast, please. | Please add breakfast to my booking.
    ja: 朝食を追加したいのですが。 | 朝食付きでお願いします。
    answers: [basics.certainly]
  - id: add-breakfast-day
    by: visitor
    act: request
    en: I'd like to add breakfast for <day>. | Can we add breakfast for <day>?
    ja: <day>の朝食を追加したいのですが。 | <day>の朝食を付けてください。
    answers: [basics.certainly, basics.not-possible]
  - id: breakfast-style-q
    by: staff
    act: ask
    en: Would you like a Japanese or a Western breakfast? | Japanese or Western breakfast?
    ja: ご朝食は和食と洋食のどちらになさいますか。 | 朝食は和食と洋食、どちらがいいですか。 | 朝食は和食ですか、洋食ですか。 | 和朝食と洋朝食のどちらがよろしいですか。
    answers: [japanese-breakfast, western-breakfast]
  - id: japanese-breakfast
    by: visitor
    act: answer
    en: The Japanese breakfast, please. | I'd like the Japanese breakfast. | Japanese-style breakfast, please. | I'll have the Japanese breakfast.
    ja: 朝食は和食でお願いします。 | 和朝食をお願いします。
  - id: western-breakfast
    by: visitor
    act: answer
    en: The Western breakfast, please. | I'd like the Western breakfast. | Western-style breakfast, please. | I'll have the Western breakfast.
    ja: 朝食は洋食でお願いします。 | 洋朝食をお願いします。
  - id: breakfast-when-want
    by: staff
    act: ask
    en: What time would you like breakfast? | When would you like your breakfast?
    ja: ご朝食は何時になさいますか。 | 朝食は何時がよろしいですか。 | 朝食のお時間はいかがなさいますか。 | 朝食は何時にしますか。
    answers: [basics.just-time]
  - id: dinner-time-q
    by: visitor
    act: ask
    en: What time is dinner? | When is dinner served? | When is dinner? | What time does dinner start?
    ja: 夕食は何時ですか。 | 夕食は何時からですか。
    answers: [dinner-from]
  - id: dinner-from
    by: staff
    act: answer
    en: Dinner starts at <time>. | Dinner is from <time>.
    ja: ご夕食は<time>からでございます。 | 夕食は<time>からです。 | 夕食は<time>に始まります。 | ご夕食は<time>からとなっております。 | 夕食は<time>からご用意いたします。
  - id: dinner-when-want
    by: staff
    act: ask
    en: What time would you like dinner? | When would you like your dinner?
    ja: ご夕食は何時になさいますか。 | 夕食は何時がよろしいですか。 | 夕食のお時間はいかがなさいますか。 | 夕食は何時にしますか。
    answers: [basics.just-time]
  - id: meal-in-room
    by: staff
    act: inform
    en: Your meal will be served in your room. | We'll bring your meal to your room.
    ja: お食事はお部屋にご用意いたします。 | お食事はお部屋にお持ちします。 | お部屋食でございます。 | お食事はお部屋で召し上がっていただきます。 | お食事はお部屋でご用意します。
  - id: meal-in-dining-room
    by: staff
    act: inform
    en: Meals are served in the dining room. | You'll eat in the dining room.
    ja: お食事は食事処にご用意いたします。 | お食事は食堂でお願いします。 | お食事はお食事処で召し上がっていただきます。 | 食事は食堂になります。
  - id: room-service-q
    by: visitor
    act: ask
    en: Do you have room service? | Is there room service? | Can I order room service? | Is room service available?
    ja: ルームサービスはありますか。 | ルームサービスを頼めますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: order-room-service
    by: visitor
    act: request
    en: I'd like to order room service. | I want to order room service. | Room service, please.
    ja: ルームサービスをお願いします。 | ルームサービスを頼みたいのですが。
  - id: no-room-service
    by: staff
    act: answer
    en: We don't offer room service. | There is no room service.
    ja: ルームサービスは行っておりません。 | ルームサービスはございません。
  - id: delivery-q
    by: visitor
    act: ask
    en: Can I have food delivered to the hotel? | Can I order food delivery?
    ja: ホテルに出前を頼めますか。 | デリバリーを頼んでもいいですか。
    answers: [basics.go-ahead, basics.not-possible]
- task: stay
  subtask: requests
  title: {ja: 部屋への依頼, en: Things for the room}
  phrases:
  - id: can-i-have
    by: visitor
    act: request
    en: Could I have <amenity>? | Can I get <amenity>? | I need <amenity>. | I'd like <amenity>. | <amenity>, please. | Can I have <amenity>? | Could I get <amenity>? | May I have <amenity>? | Can we have <amenity>? | Could we get <amenity>? | Could you bring me <amenity>? | Could you give me <amenity>? | Could you get me <amenity>? | Can I ask for <amenity>?
    ja: <amenity>をいただけますか。 | <amenity>をください。 | <amenity>をお願いします。 | <amenity>をもらえますか。
    answers: [will-bring, basics.here-you-are, basics.we-dont-have-it, basics.there-isnt]
  - id: have-amenity-q
    by: visitor
    act: ask
    en: Do you have <amenity>? | Have you got <amenity>? | Do you happen to have <amenity>? | Do you have <amenity> I can use? | Are there any <amenity>?
    ja: <amenity>はありますか。 | <amenity>はございますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: amenity-count
    by: visitor
    act: request
    en: Could I have <amenity>? I need <pieces>. | Can I get <pieces> <amenity>? | Could we have <pieces> <amenity>? | I need <pieces> <amenity>. | <pieces> <amenity>, please. | Could you bring <pieces> <amenity>?
    ja: <amenity>を<pieces>いただけますか。 | <amenity>を<pieces>お願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: amenity-more
    by: visitor
    act: request
    en: Could I have <amenity>? I need <pieces> more. | Can I get <pieces> more <amenity>? | Could we have <pieces> extra <amenity>? | I need <pieces> more <amenity>. | <pieces> more <amenity>, please. | Could you bring <pieces> more <amenity>?
    ja: <amenity>をあと<pieces>いただけますか。 | <amenity>を追加で<pieces>お願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: where-get-amenity
    by: visitor
    act: ask
    en: Where can I get <amenity>? | Where can I find <amenity>? | Where do I get <amenity>?
    ja: <amenity>はどこで手に入りますか。 | <amenity>はどこにありますか。
    answers: [basics.over-there, basics.just-floor]
  - id: out-of-amenity
    by: visitor
    act: complain
    en: I've run out and need <amenity>. | We're out of <amenity>. | We've run out of <amenity>. | There's no <amenity> left.
    ja: <amenity>を切らしてしまったのですが。 | <amenity>が切れました。
    answers: [will-bring]
  - id: amenity-in-room
    by: staff
    act: inform
    en: You'll find <amenity> in your room. | We provide <amenity> in the room.
    ja: <amenity>はお部屋にございます。 | <amenity>はお部屋にご用意しております。 | <amenity>は部屋に置いてあります。
  - id: will-lend
    by: staff
    act: offer
    en: We can lend you <amenity>. | You can borrow <amenity>.
    ja: <amenity>をお貸しいたします。 | <amenity>をお貸しできます。 | <amenity>の貸し出しがございます。
  - id: will-bring-amenity
    by: staff
    act: inform
    en: I'll bring you <amenity>. | I'll get you <amenity>.
    ja: <amenity>をお持ちいたします。 | <amenity>を持ってきます。 | <amenity>をお届けします。
  - id: bring-to-room
    by: visitor
    act: request
    en: Could you bring <amenity> to my room? | Please bring <amenity> to my room. | Can you send <amenity> up to the room? | Can I get <amenity> brought to my room? | Can you bring <amenity> to my room? | Could you send <amenity> to my room? | Could you send up <amenity>? | Can someone bring <amenity> to my room? | Could you bring up <amenity>? | Can I have <amenity> sent to my room?
    ja: 部屋に<amenity>を持ってきていただけますか。 | <amenity>を部屋までお願いします。
    answers: [will-bring, basics.we-dont-have-it, basics.there-isnt]
  - id: bring-to-number
    by: visitor
    act: request
    en: Could you bring <amenity> to <room>? | Can you send <amenity> to <room>? | Can I get <amenity> for <room>?
    ja: <room>に<amenity>を持ってきていただけますか。 | <room>に<amenity>をお願いします。
    answers: [will-bring]
  - id: returning-this
    by: visitor
    act: inform
    en: I'm returning what I borrowed. | I'd like to return what I borrowed.
    ja: お借りしたものをお返しします。 | 借りていたものを返します。
  - id: all-lent-out
    by: staff
    act: answer
    en: They're all on loan at the moment. | They've all been lent out.
    ja: ただいますべて貸し出し中でございます。 | ただいま全て貸し出し中です。
  - id: at-front-desk
    by: staff
    act: answer
    en: You can get it at the front desk. | We'll give it to you at the front desk.
    ja: フロントでお渡しいたします。 | フロントでお渡しします。 | フロントにご用意しております。
  - id: come-and-get
    by: visitor
    act: answer
    en: I'll come and get it. | I'll come down and get it. | I'll come and pick it up.
    ja: 取りに行きます。 | 取りに伺います。
  - id: leave-at-door
    by: visitor
    act: request
    en: Please leave it outside the door. | Just leave it at the door.
    ja: ドアの前に置いておいてください。 | ドアの外に置いてください。
  - id: will-leave-at-door
    by: staff
    act: inform
    en: We'll leave it outside your door. | I'll put it in front of the door.
    ja: ドアの前に置いておきます。 | ドアの前にお届けしておきます。
  - id: where-appliance
    by: visitor
    act: ask
    en: Where in the room is the <appliance>? | Where is the <appliance> in my room?
    ja: 部屋の<appliance>はどこにありますか。 | 部屋のどこに<appliance>がありますか。
    answers: [in-drawer, in-closet]
  - id: where-hair-dryer
    by: visitor
    act: ask
    en: Where is the hair dryer? | Where can I find the hairdryer?
    ja: ドライヤーはどこですか。 | ドライヤーはどこに置いてありますか。
    answers: [in-drawer, in-closet]
  - id: in-drawer
    by: staff
    act: answer
    en: It's in the drawer. | You'll find it in the drawer.
    ja: 引き出しの中にございます。 | 引き出しに入っています。
  - id: in-closet
    by: staff
    act: answer
    en: It's in the closet. | You'll find it in the wardrobe.
    ja: クローゼットの中にございます。 | クローゼットに入っています。
  - id: provided-q
    by: visitor
    act: ask
    en: Do you provide <amenity>? | Is <amenity> provided?
    ja: <amenity>は用意されていますか。 | <amenity>の用意はありますか。
    answers: [amenity-in-room, basics.we-have-it, basics.we-dont-have-it]
  - id: can-i-borrow
    by: visitor
    act: request
    en: Could I borrow <amenity>? | Can you lend me <amenity>? | I'd like to borrow <amenity>. | Do you have <amenity> I could borrow? | Can I borrow <amenity>? | May I borrow <amenity>? | Do you have <amenity> I can borrow?
    ja: <amenity>を貸していただけますか。 | <amenity>を借りられますか。
    answers: [basics.here-you-are, will-bring, basics.we-dont-have-it, basics.there-isnt]
  - id: missing-in-room
    by: visitor
    act: complain
    en: My room is missing <amenity>. | I can't find <amenity> in my room. | My room doesn't have <amenity>. | I don't have <amenity> in my room. | There's no <amenity> in my room.
    ja: 部屋に<amenity>がありません。 | 部屋に<amenity>が見当たりません。
    answers: [will-bring]
  - id: room-has-q
    by: visitor
    act: ask
    en: Is there a <appliance> in the room? | Does the room have a <appliance>? | Does the room come with a <appliance>? | Do the rooms have a <appliance>?
    ja: 部屋に<appliance>はありますか。 | 部屋に<appliance>は付いていますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: how-to-use
    by: visitor
    act: ask
    en: How do I use the <appliance>? | How does the <appliance> work? | Can you show me how to use the <appliance>? | I don't know how to use the <appliance>. | How do I work the <appliance>? | I can't figure out the <appliance>. | How do I operate the <appliance>?
    ja: <appliance>の使い方を教えてください。 | <appliance>はどうやって使うのですか。
    answers: [will-send-staff]
  - id: how-turn-on
    by: visitor
    act: ask
    en: How do I turn on the <appliance>? | How do I switch on the <appliance>? | How do you turn the <appliance> on?
    ja: <appliance>はどうやってつけるのですか。 | <appliance>のつけ方を教えてください。
  - id: how-turn-off
    by: visitor
    act: ask
    en: How do I turn off the <appliance>? | How do I switch off the <appliance>? | How do you turn the <appliance> off?
    ja: <appliance>はどうやってオフにするのですか。 | <appliance>はどうやって止めるのですか。 | <appliance>の消し方を教えてください。
  - id: how-temperature
    by: visitor
    act: ask
    en: How do I adjust the temperature? | How do I change the temperature? | How can I set the temperature?
    ja: 温度はどうやって調節するのですか。 | 温度の変え方を教えてください。
  - id: how-warmer
    by: visitor
    act: ask
    en: How do I make the room warmer? | How can I warm up the room?
    ja: 部屋を暖かくするにはどうすればいいですか。 | 部屋の暖め方を教えてください。
  - id: how-cooler
    by: visitor
    act: ask
    en: How do I make the room cooler? | How can I cool down the room?
    ja: 部屋を涼しくするにはどうすればいいですか。 | 部屋の冷やし方を教えてください。
  - id: how-open-window
    by: visitor
    act: ask
    en: Can the window be opened? | Do the windows open? | Does the window open?
    ja: 窓は開けられますか。 | 窓は開きますか。
    answers: [basics.yes, window-fixed]
  - id: window-fixed
    by: staff
    act: answer
    en: The windows don't open. | The window can't be opened.
    ja: 窓は開きません。 | 窓は開けられません。 | 窓は開かないようになっております。
  - id: will-bring
    by: staff
    act: answer
    en: We'll bring it to your room right away. | We'll send it up right away.
    ja: すぐにお部屋へお持ちいたします。 | すぐお部屋にお届けします。 | ただいまお部屋までお持ちします。 | すぐにお部屋まで持っていきます。 | すぐにお部屋までお届けします。 | すぐにお部屋にお持ちします。
  - id: bring-it-to-room
    by: staff
    act: inform
    en: We'll bring it to your room. | We'll deliver it to your room.
    ja: お部屋までお持ちいたします。 | お部屋にお持ちします。 | お部屋にお届けします。
  - id: bring-it-later
    by: staff
    act: inform
    en: We'll bring it to your room later. | We'll deliver it to your room later.
    ja: 後ほどお部屋にお持ちいたします。 | 後でお部屋にお届けします。 | 後ほどお部屋までお届けいたします。
  - id: staff-bring-later
    by: staff
    act: inform
    en: A member of staff will bring it later. | Our staff will bring it to you later.
    ja: 後ほどスタッフがお持ちいたします。 | 後ほど係の者がお持ちします。
  - id: amenities-here
    by: staff
    act: inform
    en: Please help yourself to the toiletries here. | Take any amenities you need from here.
    ja: アメニティはこちらからご自由にお取りください。 | アメニティはこちらからお持ちください。 | 必要なアメニティをこちらからお取りください。 | こちらのアメニティはご自由にどうぞ。
  - id: amenities-in-lobby
    by: staff
    act: offer
    en: Please help yourself to the toiletries in the lobby. | You can take toiletries from the lobby.
    ja: アメニティはロビーからご自由にお取りください。 | アメニティはロビーからお持ちください。 | ロビーのアメニティをご自由にお持ちください。
  - id: return-to-desk
    by: staff
    act: request
    en: Please return it to the front desk when you're done. | Bring it back to reception after use.
    ja: お使いになりましたらフロントにお返しください。 | 使い終わったらフロントに返してください。 | ご使用後はフロントまでご返却ください。 | 使用後はフロントにお戻しください。
    answers: [basics.i-see]
  - id: return-at-check-out
    by: staff
    act: request
    en: Please return it when you check out. | Give it back at check-out, please.
    ja: チェックアウトの際にご返却ください。 | チェックアウト時にお返しください。
  - id: clean-room
    by: visitor
    act: request
    en: Could you clean my room? | Please clean my room. | Can you make up the room? | I'd like my room cleaned. | Can you clean my room? | Please make up my room. | Can we get the room cleaned?
    ja: 部屋の掃除をお願いします。 | 部屋を掃除してください。
    answers: [basics.certainly]
  - id: clean-room-day
    by: visitor
    act: request
    en: Could you clean my room <day>? | Can we get the room cleaned <day>? | Please clean the room <day>.
    ja: <day>、部屋の掃除をお願いします。 | <day>は清掃をお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: cleaning-time-q
    by: visitor
    act: ask
    en: What time do you clean the rooms? | When is housekeeping? | When will my room be cleaned?
    ja: 部屋の掃除は何時ごろですか。 | 清掃はいつですか。
    answers: [basics.about-time, basics.just-time]
  - id: do-not-disturb
    by: visitor
    act: request
    en: Please don't come into the room. | Please don't enter my room.
    ja: 部屋には入らないでください。 | 部屋に入らないようお願いします。
  - id: take-trash
    by: visitor
    act: request
    en: Please take out the trash. | Could you empty the bin? | Can you collect the garbage?
    ja: ゴミを回収してください。 | ゴミを捨てていただけますか。
  - id: no-cleaning
    by: visitor
    act: request
    en: I don't need my room cleaned. | No need to clean the room. | Please don't clean my room. | No housekeeping, please.
    ja: 部屋の掃除は必要ありません。 | 清掃はいりません。
    answers: [basics.certainly]
  - id: no-cleaning-day
    by: visitor
    act: inform
    en: I don't need my room cleaned <day>. | We don't need cleaning <day>. | No housekeeping <day>, please. | No need to clean the room <day>. | Please don't clean my room <day>. | You don't need to clean the room <day>.
    ja: <day>は部屋の掃除は必要ありません。 | <day>は清掃はいりません。
  - id: not-cleaned
    by: visitor
    act: complain
    en: My room hasn't been cleaned. | Our room wasn't cleaned. | Nobody has cleaned my room. | My room hasn't been cleaned yet. | Our room hasn't been made up.
    ja: 部屋の掃除がされていません。 | 部屋が清掃されていません。
  - id: towels-only
    by: visitor
    act: request
    en: Just fresh towels, please. | I only need fresh towels. | Just change the towels, please. | We just need new towels.
    ja: タオルの交換だけお願いします。 | タオルだけ替えてください。
  - id: cleaning-interval
    by: staff
    act: inform
    en: Rooms are cleaned once every <days>. | We clean the room once every <days>.
    ja: お部屋の清掃は<days>に一回でございます。 | 清掃は<days>に一回です。 | 清掃は<days>ごとです。
  - id: hang-sign
    by: staff
    act: request
    en: Please hang this sign on your door. | Put this sign on the door, please.
    ja: こちらの札をドアにおかけください。 | この札をドアにかけてください。 | こちらの札をドアに出してください。
  - id: trash-q
    by: visitor
    act: ask
    en: Where can I throw away my trash? | Where do I put my trash? | Where should I put the garbage? | Where can I throw this away? | Where do I put the rubbish?
    ja: ゴミはどこに捨てればいいですか。 | ゴミはどこに出せばいいですか。
    answers: [basics.over-there, basics.right-here]
  - id: keep-in-fridge
    by: visitor
    act: request
    en: Could you keep this in the refrigerator? | Can you put this in the fridge? | Can you keep this in your fridge?
    ja: これを冷蔵庫で預かっていただけますか。 | これを冷蔵庫に入れておいてもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: cleaning-q
    by: staff
    act: ask
    en: Would you like your room cleaned? | Do you need housekeeping?
    ja: お部屋の清掃はご希望ですか。 | お部屋の清掃はいかがなさいますか。 | 清掃は必要ですか。 | お部屋のお掃除をいたしましょうか。
    answers: [basics.yes-please, basics.no-thank-you, clean-room, no-cleaning]
  - id: change-towels
    by: visitor
    act: request
    en: Could you change the towels? | Can I get fresh towels? | Please replace the towels. | We need clean towels. | Can I have some clean towels? | Could we get new towels?
    ja: タオルを交換していただけますか。 | タオルを替えてください。
    answers: [basics.certainly]
  - id: change-sheets
    by: visitor
    act: request
    en: Could you change the sheets? | Can I get fresh sheets? | Please change the bed linen. | We need clean sheets.
    ja: シーツを交換していただけますか。 | シーツを替えてください。
    answers: [basics.certainly]
  - id: wake-up-call
    by: visitor
    act: request
    en: Could I have a wake-up call at <time>? | Please wake me up at <time>. | I'd like a wake-up call at <time>. | Can you give me a morning call at <time>? | Can I get a wake-up call at <time>? | Could you wake me up at <time>? | I need a wake-up call at <time>.
    ja: <time>にモーニングコールをお願いします。 | <time>に起こしてください。
    answers: [basics.certainly]
  - id: wake-up-call-please
    by: visitor
    act: request
    en: Could I have a wake-up call? | I'd like a wake-up call. | Can I set up a wake-up call? | I need a wake-up call.
    ja: モーニングコールをお願いします。 | モーニングコールをお願いできますか。
    answers: [basics.what-time-suits]
  - id: wake-up-call-day
    by: visitor
    act: request
    en: Could I have a wake-up call at <time> <day>? | Can I get a wake-up call <day> at <time>? | Please wake me up at <time> <day>. | Could you wake us at <time> <day>?
    ja: <day>、<time>にモーニングコールをお願いします。 | <day>の<time>に起こしてください。
    answers: [basics.certainly]
  - id: confirm-wake-up
    by: staff
    act: ask
    en: A wake-up call at <time>, correct? | You'd like a wake-up call at <time>, right?
    ja: <time>にモーニングコールでお間違いないですか。 | <time>にモーニングコールですね。
    answers: [basics.thats-right, basics.thats-wrong]
- task: stay
  subtask: services
  title: {ja: 館内のサービス, en: Hotel services}
  phrases:
  - id: hotel-has-q
    by: visitor
    act: ask
    en: Is there a <facility> in the hotel? | Does the hotel have a <facility>? | Do you have a <facility> in the hotel? | Is there a <facility> on site?
    ja: ホテルの中に<facility>はありますか。 | 館内に<facility>はありますか。
    answers: [facility-floor, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: facility-floor
    by: staff
    act: answer
    en: The <facility> is on <floor>. | You'll find the <facility> on <floor>.
    ja: <facility>は<floor>にございます。 | <facility>は<floor>です。 | <facility>は<floor>にあります。 | <facility>は<floor>になります。 | <facility>は<floor>でございます。
  - id: facility-every-floor
    by: staff
    act: inform
    en: There is a <facility> on every floor. | Each floor has a <facility>.
    ja: <facility>は各階にございます。 | 各階に<facility>があります。 | <facility>は各フロアにあります。
  - id: facility-top-floor
    by: staff
    act: inform
    en: The <facility> is on the top floor. | You'll find the <facility> on the top floor.
    ja: <facility>は最上階にございます。 | <facility>は最上階です。 | <facility>は一番上の階にあります。
  - id: facility-basement
    by: staff
    act: inform
    en: The <facility> is in the basement. | You'll find the <facility> in the basement.
    ja: <facility>は地下にございます。 | <facility>は地下です。
  - id: facility-behind
    by: staff
    act: inform
    en: The <facility> is behind the hotel. | You'll find the <facility> at the back of the hotel.
    ja: <facility>はホテルの裏にございます。 | <facility>はホテルの裏手です。
  - id: facility-hours-q
    by: visitor
    act: ask
    en: What are the hours for the <facility>? | When is the <facility> open? | What time can I use the <facility>? | What are the opening hours of the <facility>? | What time is the <facility> open?
    ja: <facility>は何時から何時まで使えますか。 | <facility>の利用時間を教えてください。
    answers: [facility-hours, open-all-day]
  - id: facility-hours
    by: staff
    act: answer
    en: The <facility> is open from <time> to <time2>. | You can use the <facility> between <time> and <time2>.
    ja: <facility>は<time>から<time2>までご利用いただけます。 | <facility>は<time>から<time2>までです。 | <facility>のご利用時間は<time>から<time2>までです。 | <facility>は<time>から<time2>まで使えます。
  - id: facility-until
    by: staff
    act: inform
    en: The <facility> is open until <time>. | You can use the <facility> until <time>.
    ja: <facility>は<time>までご利用いただけます。 | <facility>は<time>までです。 | <facility>は<time>まで営業しております。 | <facility>は<time>まで開いています。
  - id: facility-from
    by: staff
    act: inform
    en: The <facility> is open from <time>. | You can use the <facility> from <time>.
    ja: <facility>は<time>からご利用いただけます。 | <facility>は<time>からです。 | <facility>は<time>から営業しております。 | <facility>は<time>から開いています。
  - id: facility-all-day-q
    by: visitor
    act: ask
    en: Is the <facility> open 24 hours? | Is the <facility> open around the clock?
    ja: <facility>は24時間開いていますか。 | <facility>は24時間使えますか。
    answers: [facility-all-day, facility-until]
  - id: facility-all-day
    by: staff
    act: inform
    en: The <facility> is open 24 hours a day. | The <facility> is open around the clock.
    ja: <facility>は24時間ご利用いただけます。 | <facility>は24時間対応しております。 | <facility>は24時間開いています。 | <facility>は24時間営業です。
  - id: open-all-day
    by: staff
    act: answer
    en: It's available 24 hours a day. | You can use it around the clock.
    ja: 24時間ご利用いただけます。 | 24時間使えます。 | 24時間ご利用可能です。 | 24時間いつでもお使いいただけます。
  - id: laundry-service
    by: visitor
    act: ask
    en: Do you have a laundry service? | Is there a laundry service? | Can I get my clothes laundered? | Do you offer laundry service? | Does the hotel have a laundry service? | Do you do laundry? | Can you wash my clothes?
    ja: クリーニングのサービスはありますか。 | ランドリーサービスはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: dry-cleaning-q
    by: visitor
    act: ask
    en: Do you offer dry cleaning? | Do you do dry cleaning? | Is there a dry cleaning service? | Can I get this dry-cleaned?
    ja: ドライクリーニングはできますか。 | ドライクリーニングのサービスはありますか。
    answers: [basics.possible, basics.not-possible]
  - id: detergent-automatic
    by: staff
    act: inform
    en: The detergent is added automatically. | The machine adds detergent automatically.
    ja: 洗剤は自動で投入されます。 | 洗剤は自動で出ます。 | 洗剤は自動投入です。
  - id: where-smoke
    by: visitor
    act: ask
    en: Where can I smoke? | Is there somewhere I can smoke? | Is there a place to smoke? | Where am I allowed to smoke?
    ja: たばこはどこで吸えますか。 | たばこを吸える場所はありますか。
    answers: [facility-floor, no-smoking-inside]
  - id: smoke-in-room-q
    by: visitor
    act: ask
    en: Can I smoke in the room? | Is smoking allowed in the room?
    ja: 部屋でたばこを吸ってもいいですか。 | 部屋は喫煙できますか。
    answers: [no-smoking-in-room, basics.go-ahead]
  - id: smoke-here-q
    by: visitor
    act: ask
    en: Can I smoke here? | Is smoking allowed here?
    ja: ここでたばこを吸ってもいいですか。 | ここは喫煙できますか。
    answers: [basics.go-ahead, basics.please-refrain]
  - id: no-smoking-in-room
    by: staff
    act: answer
    en: Please don't smoke in the room. | Smoking isn't allowed in the rooms.
    ja: お部屋での喫煙はご遠慮ください。 | お部屋でたばこは吸えません。
  - id: shared-bathroom-q
    by: visitor
    act: ask
    en: Is the bathroom shared? | Is it a shared bathroom?
    ja: バスルームは共用ですか。 | バスルームは共同ですか。
    answers: [shared-bathroom, room-has-bath]
  - id: shared-bathroom
    by: staff
    act: answer
    en: The showers and toilets are shared. | You share the shower and toilet.
    ja: シャワーとトイレは共用でございます。 | シャワーとトイレは共同です。
  - id: door-code-q
    by: visitor
    act: ask
    en: What's the door code? | What's the code for the door?
    ja: ドアの暗証番号を教えてください。 | ドアの暗証番号は何番ですか。
    answers: [code-is]
  - id: code-is
    by: staff
    act: answer
    en: The code is <code>. | The passcode is <code>.
    ja: 暗証番号は<code>でございます。 | 暗証番号は<code>です。
  - id: no-smoking-inside
    by: staff
    act: inform
    en: Smoking isn't allowed anywhere in the building. | The whole building is non-smoking.
    ja: 館内はすべて禁煙でございます。 | 館内は禁煙です。 | 全館禁煙となっております。
  - id: recommend-facility
    by: visitor
    act: ask
    en: Can you recommend a <facility> nearby? | Can you recommend a good <facility> near here? | Is there a good <facility> nearby? | Do you know a good <facility> around here?
    ja: 近くにおすすめの<facility>はありますか。 | この辺でいい<facility>はありますか。
  - id: where-to-eat
    by: visitor
    act: ask
    en: Can you recommend a place to eat? | Where is a good place to eat? | Where should we eat? | Can you recommend a restaurant? | Can you recommend somewhere to eat? | Do you know a good restaurant?
    ja: おすすめの飲食店はありますか。 | どこかいいレストランはありますか。
  - id: where-dinner
    by: visitor
    act: ask
    en: Can you recommend somewhere for dinner? | Where is a good place for dinner? | Where should we go for dinner?
    ja: 夕食におすすめのお店はありますか。 | 夕食はどこがおすすめですか。
  - id: visitors-q
    by: visitor
    act: ask
    en: Can I have a visitor in my room? | Are visitors allowed in the room?
    ja: 部屋に来客を入れてもいいですか。 | 部屋に人を呼んでもいいですか。
    answers: [visitors-lobby, basics.go-ahead]
  - id: visitors-lobby
    by: staff
    act: request
    en: Please meet visitors in the lobby. | Visitors must be met in the lobby.
    ja: ご面会はロビーでお願いいたします。 | 面会はロビーをご利用ください。
  - id: do-laundry
    by: visitor
    act: ask
    en: Where can I do my laundry? | Where can I wash my clothes? | Where are the washing machines? | Where can I do some washing? | Where can I do laundry?
    ja: 洗濯はどこでできますか。 | 洗濯機はどこですか。
    answers: [facility-floor, basics.we-dont-have-it, basics.there-isnt]
  - id: curfew-q
    by: visitor
    act: ask
    en: Is there a curfew? | Do you have a curfew? | Do I have to be back by a certain time? | Does the hotel have a curfew?
    ja: 門限はありますか。 | 門限はあるんですか。
    answers: [no-curfew, doors-lock, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: no-curfew
    by: staff
    act: answer
    en: There is no curfew. | We don't have a curfew.
    ja: 門限はございません。 | 門限はありません。 | 門限は特にないです。 | 何時にお戻りいただいても大丈夫です。 | 門限はないです。
  - id: doors-lock
    by: staff
    act: answer
    en: The entrance is locked at <time>. | We lock the front door at <time>.
    ja: 玄関は<time>に施錠いたします。 | 玄関は<time>に閉まります。 | <time>に入口の鍵を閉めます。 | 正面玄関は<time>に閉めさせていただきます。
  - id: late-entry-q
    by: visitor
    act: ask
    en: Can I get in late at night? | Can I come back late at night?
    ja: 深夜でも入れますか。 | 夜遅くに戻っても入れますか。
    answers: [no-curfew, key-at-night, doors-lock]
  - id: key-at-night
    by: staff
    act: inform
    en: At night, please use your key card to get in. | Use your key card to enter at night.
    ja: 夜間はカードキーでお入りください。 | 夜はカードキーで玄関を開けてください。
  - id: going-out-q
    by: staff
    act: ask
    en: Are you going out? | Heading out?
    ja: お出かけですか。 | お出かけでございますか。
    answers: [basics.yes, basics.no]
  - id: call-taxi
    by: visitor
    act: request
    en: Could you call a taxi to the hotel? | Can you get a taxi to come to the hotel? | I'd like a taxi from the hotel. | Please call me a cab to the hotel. | Could you get me a taxi from the hotel?
    ja: ホテルまでタクシーを呼んでいただけますか。 | ホテルにタクシーを呼んでください。
    answers: [basics.certainly]
  - id: will-call-taxi
    by: staff
    act: inform
    en: I'll arrange a taxi. | I'll call a taxi for you.
    ja: タクシーを手配いたします。 | タクシーをお呼びします。
  - id: taxi-to-airport
    by: visitor
    act: request
    en: I need a taxi to the airport. | Can you book a taxi to the airport? | I'd like a taxi to the airport.
    ja: 空港までのタクシーをお願いします。 | 空港までタクシーを手配してください。
    answers: [will-call-taxi]
  - id: shuttle-booking-q
    by: visitor
    act: ask
    en: Do I have to book the shuttle? | Do I need a reservation for the shuttle?
    ja: 送迎バスは予約が必要ですか。 | シャトルバスの予約はいりますか。
    answers: [basics.reservation-needed, basics.no-reservation-needed]
  - id: pick-up-q
    by: visitor
    act: ask
    en: Can you pick us up from the station? | Could you meet us at the station?
    ja: 駅まで迎えに来ていただけますか。 | 駅までの迎えはありますか。
    answers: [basics.possible, basics.not-possible]
  - id: drive-to-facility
    by: staff
    act: offer
    en: We'll take you to the <facility>. | We'll drive you to the <facility>.
    ja: <facility>までお送りいたします。 | <facility>までお送りします。
  - id: near-hotel-q
    by: visitor
    act: ask
    en: Is there a <facility> near the hotel? | Is there a <facility> close to the hotel?
    ja: ホテルの近くに<facility>はありますか。 | ホテルのそばに<facility>はありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: hotel-address-q
    by: visitor
    act: ask
    en: What's the hotel's address? | What's the address of this hotel? | Can I have the hotel's address?
    ja: ホテルの住所を教えてください。 | このホテルの住所は何ですか。
  - id: shuttle-q
    by: visitor
    act: ask
    en: Does the hotel have a shuttle bus? | Is there a hotel shuttle? | Do you have a shuttle service? | Do you run a shuttle bus? | Is there a shuttle bus from the hotel? | Do you have a shuttle bus?
    ja: ホテルの送迎バスはありますか。 | 送迎サービスはありますか。
    answers: [shuttle-leaves, basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: any-shuttle-q
    by: visitor
    act: ask
    en: Is there a shuttle? | Is there a shuttle bus?
    ja: 送迎バスはありますか。 | シャトルバスはありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: station-shuttle-q
    by: visitor
    act: ask
    en: Is there a shuttle to the station? | Is there a shuttle bus to the station?
    ja: 駅までの送迎バスはありますか。 | 駅行きのシャトルバスはありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: next-shuttle-q
    by: visitor
    act: ask
    en: When is the next shuttle? | What time is the next shuttle bus?
    ja: 次の送迎バスは何時ですか。 | 次のシャトルバスはいつですか。
    answers: [shuttle-leaves]
  - id: airport-shuttle-q
    by: visitor
    act: ask
    en: Is there a shuttle to the airport? | Do you have an airport shuttle? | Is there a shuttle bus to the airport?
    ja: 空港までの送迎はありますか。 | 空港行きのシャトルバスはありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: shuttle-time-q
    by: visitor
    act: ask
    en: What time does the shuttle leave? | When does the shuttle bus leave? | What time is the shuttle?
    ja: 送迎バスは何時に出ますか。 | シャトルバスは何時発ですか。
    answers: [shuttle-leaves]
  - id: shuttle-from-entrance
    by: staff
    act: inform
    en: The shuttle bus leaves from in front of the entrance. | The shuttle departs from the front entrance.
    ja: 送迎バスは玄関前から出発いたします。 | 送迎バスは玄関前から出ます。 | シャトルバスは正面玄関から出ます。
  - id: shuttle-leaves
    by: staff
    act: answer
    en: The shuttle bus leaves at <time>. | The shuttle departs at <time>.
    ja: 送迎バスは<time>に出発いたします。 | 送迎バスは<time>発です。 | シャトルバスは<time>に出ます。 | 送迎は<time>出発です。
  - id: came-by-car-q
    by: staff
    act: ask
    en: Did you come by car? | Did you drive here?
    ja: お車でお越しですか。 | お車でいらっしゃいましたか。 | 車で来られましたか。 | 本日はお車ですか。
    answers: [basics.yes, basics.no, came-by-car, came-by-train]
  - id: where-to-park
    by: visitor
    act: ask
    en: Where can I park my car? | Where do I park? | Where should I park? | Where can we leave the car? | Where can I park?
    ja: 車はどこに停めればいいですか。 | どこに駐車できますか。
    answers: [basics.over-there, basics.we-dont-have-it, basics.there-isnt]
  - id: parking-q
    by: visitor
    act: ask
    en: Do you have parking? | Is there parking? | Is parking available? | Does the hotel have parking? | Is there a place to park? | Is there somewhere to park?
    ja: 車を停める場所はありますか。 | 駐車はできますか。
    answers: [parking-fee, basics.we-have-it, basics.we-dont-have-it]
  - id: parking-full
    by: staff
    act: answer
    en: The parking lot is full. | There are no parking spaces left.
    ja: 駐車場は満車でございます。 | 駐車場は満車です。 | 駐車場に空きがございません。
  - id: use-nearby
    by: staff
    act: request
    en: Please use a nearby <facility>. | Please use the <facility> nearby.
    ja: お近くの<facility>をご利用ください。 | 近くの<facility>を使ってください。
  - id: plate-q
    by: staff
    act: ask
    en: What's your license plate number? | May I have your car's plate number?
    ja: お車のナンバーを教えていただけますか。 | 車のナンバーをお願いします。
  - id: came-by-train
    by: visitor
    act: answer
    en: I came by train. | We took the train here. | We arrived by train.
    ja: 電車で来ました。 | 電車で参りました。
  - id: came-by-car
    by: visitor
    act: answer
    en: I came by car. | We drove here. | We arrived by car.
    ja: 車で来ました。 | 車で参りました。
  - id: book-restaurant
    by: visitor
    act: request
    en: Could you book a restaurant for me? | Can you make a restaurant reservation for us? | Could you reserve a restaurant for me? | Can you help me book a restaurant? | Could you book a table for us at a restaurant?
    ja: レストランを予約していただけますか。 | レストランの予約をお願いできますか。
    answers: [basics.certainly]
  - id: book-for-us
    by: visitor
    act: request
    en: Could you make a reservation for us? | Can you book it for me?
    ja: 代わりに予約していただけますか。 | 予約を取ってもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: keep-valuables
    by: visitor
    act: request
    en: Could you keep my valuables? | Can I leave my valuables with you? | Can you look after my valuables? | I'd like to deposit my valuables.
    ja: 貴重品を預かっていただけますか。 | 貴重品を預けたいのですが。
    answers: [basics.certainly, basics.not-possible]
  - id: tap-water
    by: visitor
    act: ask
    en: Is the tap water safe to drink? | Can I drink the tap water? | Is the tap water drinkable? | Is it okay to drink water from the tap? | Is the tap water safe? | Is tap water okay to drink?
    ja: 水道の水は飲めますか。 | 水道水を飲んでも大丈夫ですか。
    answers: [basics.yes, basics.no]
  - id: going-out
    by: staff
    act: greet
    en: Have a good time out. | Enjoy your outing.
    ja: いってらっしゃいませ。 | いってらっしゃい。 | お気をつけていってらっしゃいませ。 | どうぞいってらっしゃいませ。
  - id: welcome-back
    by: staff
    act: greet
    en: Welcome back. | Nice to have you back.
    ja: お帰りなさいませ。 | お帰りなさい。 | お帰り。 | どうも、お帰りなさいませ。
- task: stay
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: storage-fee-q
    by: visitor
    act: ask
    en: Is there a charge for luggage storage? | Do you charge to store luggage? | Do I have to pay to leave my bags?
    ja: 荷物を預けるのに料金はかかりますか。 | 荷物の預かりは有料ですか。
    answers: [basics.its-free, basics.its-not-free, basics.just-yen]
  - id: room-water-free-q
    by: visitor
    act: ask
    en: Is the water in the room free? | Is the water in the room complimentary? | Is the bottled water in my room free?
    ja: 部屋の水は無料ですか。 | 部屋にある水は無料ですか。
    answers: [basics.its-free, basics.its-not-free, basics.just-yen]
  - id: facility-fee-q
    by: visitor
    act: ask
    en: Is there a charge for the <facility>? | Do I need to pay for the <facility>? | Do I have to pay to use the <facility>? | Is there a fee for the <facility>?
    ja: <facility>は料金がかかりますか。 | <facility>は有料ですか。
    answers: [free-for-guests, basics.its-free, basics.its-not-free, basics.just-yen]
  - id: free-for-guests
    by: staff
    act: answer
    en: It's free for hotel guests. | Guests staying here can use it for free.
    ja: ご宿泊のお客様は無料でございます。 | 宿泊者は無料です。 | ご宿泊の方は無料でご利用いただけます。
  - id: washer-price-q
    by: visitor
    act: ask
    en: How much is it to use the washing machine? | How much does it cost to use the washer?
    ja: 洗濯機の利用料金はいくらですか。 | 洗濯機を使うのはいくらですか。
    answers: [basics.just-yen, basics.its-free]
  - id: shuttle-free-q
    by: visitor
    act: ask
    en: Is the shuttle free? | Is the shuttle bus free of charge?
    ja: 送迎バスは無料ですか。 | シャトルバスは無料ですか。
    answers: [basics.its-free, basics.its-not-free, basics.just-yen]
- task: problems
  subtask: room
  title: {ja: 部屋のトラブル, en: Problems with the room}
  phrases:
  - id: not-working
    by: visitor
    act: complain
    en: The <appliance> isn't working. | The <appliance> doesn't work. | The <appliance> is broken. | The <appliance> in my room isn't working. | I can't get the <appliance> to work. | The <appliance> is not working. | The <appliance> in my room is broken. | The <appliance> in my room doesn't work. | The <appliance> won't work. | The <appliance> has stopped working. | The <appliance> in my room has stopped working.
    ja: <appliance>が使えません。 | <appliance>が壊れています。 | <appliance>が動きません。
    answers: [will-send-staff, offer-other-room]
  - id: wont-turn-on
    by: visitor
    act: complain
    en: The <appliance> won't turn on. | The <appliance> doesn't turn on. | I can't turn on the <appliance>. | The <appliance> won't come on.
    ja: <appliance>がつきません。 | <appliance>の電源が入りません。
    answers: [will-send-staff]
  - id: wont-turn-off
    by: visitor
    act: complain
    en: The <appliance> won't turn off. | The <appliance> doesn't turn off. | I can't turn off the <appliance>.
    ja: <appliance>をオフにできません。 | <appliance>を止められません。 | <appliance>が消えません。
    answers: [will-send-staff]
  - id: not-cooling
    by: visitor
    act: complain
    en: The <appliance> isn't cooling. | The <appliance> isn't cold. | The <appliance> doesn't get cold.
    ja: <appliance>が冷えません。 | <appliance>が冷たくなりません。
    answers: [will-send-staff]
  - id: not-heating
    by: visitor
    act: complain
    en: The <appliance> isn't getting warm. | The <appliance> isn't warming up. | The <appliance> isn't heating.
    ja: <appliance>が暖まりません。 | <appliance>が暖かくなりません。
    answers: [will-send-staff]
  - id: low-pressure
    by: visitor
    act: complain
    en: The water pressure is low. | The water pressure is very low. | The water pressure is weak.
    ja: 水圧が弱いです。 | 水の出が悪いです。
    answers: [will-send-staff]
  - id: shower-drain
    by: visitor
    act: complain
    en: The shower isn't draining. | The shower drain is clogged. | The shower won't drain.
    ja: シャワーの排水が流れません。 | シャワーの排水口が詰まっています。
    answers: [will-send-staff]
  - id: door-wont-lock
    by: visitor
    act: complain
    en: The door won't lock. | I can't lock the door. | The door doesn't lock.
    ja: ドアの鍵がかかりません。 | ドアに鍵をかけられません。
    answers: [will-send-staff]
  - id: door-wont-open
    by: visitor
    act: complain
    en: I can't open the door. | The door won't open. | The door is stuck.
    ja: ドアが開きません。 | ドアを開けられません。
    answers: [will-send-staff]
  - id: forgot-safe-code
    by: visitor
    act: inform
    en: I forgot the code for the safe. | I don't remember the safe code.
    ja: 金庫の暗証番号を忘れました。 | 金庫の番号がわかりません。
    answers: [will-send-staff]
  - id: cant-sleep
    by: visitor
    act: complain
    en: It's too noisy to sleep. | I can't sleep because of the noise.
    ja: うるさくて眠れません。 | 騒音で眠れません。
  - id: fix-it
    by: visitor
    act: request
    en: Could you fix it? | Can you repair it? | Can someone fix it? | Could someone come and fix it?
    ja: 直していただけますか。 | 修理してもらえますか。
    answers: [will-repair, will-send-staff]
  - id: will-repair
    by: staff
    act: inform
    en: We'll arrange for it to be repaired. | We'll call someone to fix it.
    ja: 修理を手配いたします。 | 修理の者を手配します。
  - id: broke-glass
    by: visitor
    act: apologise
    en: I broke a glass. | I've broken a glass.
    ja: グラスを割ってしまいました。 | コップを割りました。
    answers: [leave-as-is]
  - id: leave-as-is
    by: staff
    act: answer
    en: You can leave it as it is. | Just leave it as it is.
    ja: そのままで結構です。 | そのままで大丈夫です。
  - id: come-now-q
    by: staff
    act: ask
    en: May we come now? | Is it all right if we come now?
    ja: 今からお伺いしてもよろしいですか。 | これから伺ってもよろしいでしょうか。
    answers: [basics.yes-please, come-back-later]
  - id: check-room
    by: staff
    act: inform
    en: I'll go and check the room. | We'll check the room.
    ja: お部屋を確認してまいります。 | お部屋を確認いたします。
  - id: appliance-leaking
    by: visitor
    act: complain
    en: The <appliance> is leaking. | Water is leaking from the <appliance>. | The <appliance> is dripping.
    ja: <appliance>から水が漏れています。 | <appliance>が水漏れしています。
    answers: [will-send-staff]
  - id: appliance-noisy
    by: visitor
    act: complain
    en: The <appliance> is noisy. | The <appliance> is too loud. | The <appliance> is making a lot of noise.
    ja: <appliance>の音がうるさいです。 | <appliance>がうるさいです。
    answers: [will-send-staff]
  - id: appliance-making-noise
    by: visitor
    act: complain
    en: The <appliance> is making a noise. | There's a noise coming from the <appliance>.
    ja: <appliance>から音がします。 | <appliance>から異音がします。
    answers: [will-send-staff]
  - id: light-out
    by: visitor
    act: complain
    en: The bulb has burned out. | A light bulb is out. | The light bulb has blown.
    ja: 電球が切れています。 | 照明が切れています。
    answers: [will-send-staff]
  - id: bathroom-light-out
    by: visitor
    act: complain
    en: The bathroom light is out. | The light in the bathroom is out. | The bulb in the bathroom has burned out.
    ja: 浴室の電気が切れています。 | 浴室の電球が切れています。
    answers: [will-send-staff]
  - id: safe-wont-open
    by: visitor
    act: complain
    en: I can't open the safe. | The safe won't open. | The safe is stuck. | I can't get the safe open.
    ja: 金庫が開きません。 | 金庫を開けられません。
    answers: [will-send-staff]
  - id: drain-clogged
    by: visitor
    act: complain
    en: The drain is clogged. | The drain is blocked. | The water won't drain.
    ja: 排水口が詰まっています。 | 排水が流れません。
    answers: [will-send-staff]
  - id: sink-clogged
    by: visitor
    act: complain
    en: The sink is clogged. | The sink is blocked. | The sink won't drain.
    ja: 洗面台が詰まっています。 | 洗面台の水が流れません。
    answers: [will-send-staff]
  - id: wont-flush
    by: visitor
    act: complain
    en: The toilet won't flush. | The toilet doesn't flush. | I can't flush the toilet. | The toilet isn't flushing.
    ja: トイレが流れません。 | トイレの水が流れません。
    answers: [will-send-staff]
  - id: no-power
    by: visitor
    act: complain
    en: There's no power in my room. | The electricity in my room isn't working. | There's no electricity in the room.
    ja: 部屋の電気が来ていません。 | 部屋の電気が使えません。
    answers: [key-for-power, will-send-staff]
  - id: sheets-dirty
    by: visitor
    act: complain
    en: The sheets are dirty. | The sheets aren't clean. | The bed sheets are stained.
    ja: シーツが汚れています。 | シーツが汚いです。
  - id: room-smells
    by: visitor
    act: complain
    en: My room smells bad. | The room smells. | There's a bad smell in my room.
    ja: 部屋で嫌なにおいがします。 | 部屋が臭いです。
  - id: room-noisy
    by: visitor
    act: complain
    en: My room is noisy. | The room is too noisy. | It's very loud in my room.
    ja: 部屋がうるさいです。 | 部屋の騒音が気になります。
  - id: send-someone
    by: visitor
    act: request
    en: Could you send someone to my room? | Can you send someone up? | Can someone come to my room? | Can you send somebody to the room?
    ja: 部屋に誰か来ていただけますか。 | 部屋に人をよこしてください。
    answers: [will-send-staff]
  - id: take-a-look
    by: visitor
    act: request
    en: Could someone come and take a look? | Can someone come and take a look? | Can you come and have a look?
    ja: 見に来ていただけますか。 | 見に来てもらえますか。
    answers: [will-send-staff, basics.certainly]
  - id: no-hot-water
    by: visitor
    act: complain
    en: There's no hot water. | The hot water isn't working. | I'm not getting any hot water. | The water won't get hot. | There's no hot water in my room. | We have no hot water.
    ja: お湯が出ません。 | お湯が出ないんですが。
    answers: [will-send-staff]
  - id: no-hot-shower
    by: visitor
    act: complain
    en: There's no hot water in the shower. | The shower has no hot water. | The shower won't get hot.
    ja: シャワーのお湯が出ません。 | シャワーがお湯になりません。
    answers: [will-send-staff]
  - id: toilet-clogged
    by: visitor
    act: complain
    en: The toilet is clogged. | The toilet is blocked. | The toilet is backed up. | Our toilet is stopped up.
    ja: トイレが詰まっています。 | トイレが詰まりました。
    answers: [will-send-staff]
  - id: water-leak
    by: visitor
    act: complain
    en: There's a water leak. | Water is leaking. | There's a leak in my room. | Something is leaking water. | There's water leaking.
    ja: 水が漏れています。 | 水漏れしています。
    answers: [will-send-staff]
  - id: room-too-cold
    by: visitor
    act: complain
    en: My room is too cold. | It's cold in my room. | The room is freezing. | Our room is very cold. | It's too cold in my room. | The room is too cold. | It's really cold in our room.
    ja: 部屋が寒すぎます。 | 部屋が寒いです。
    answers: [will-send-staff]
  - id: room-too-hot
    by: visitor
    act: complain
    en: My room is too hot. | It's hot in my room. | The room is too warm. | Our room is very hot. | It's too hot in my room. | The room is too hot. | It's really hot in our room.
    ja: 部屋が暑すぎます。 | 部屋が暑いです。
    answers: [will-send-staff]
  - id: room-bit-cold
    by: visitor
    act: complain
    en: My room is a little cold. | The room is a bit cold. | It's a bit chilly in the room.
    ja: 部屋が少し寒いです。 | 部屋がちょっと寒いです。
  - id: room-bit-hot
    by: visitor
    act: complain
    en: My room is a little hot. | The room is a bit hot. | It's a bit warm in the room.
    ja: 部屋が少し暑いです。 | 部屋がちょっと暑いです。
  - id: noisy-neighbors
    by: visitor
    act: complain
    en: The room next door is noisy. | The people next door are too loud. | My neighbors are making a lot of noise. | There's a lot of noise from the next room. | The next room is too noisy. | The people in the next room are noisy. | The people next door are really loud. | The room next door is very loud. | The guests next door are being noisy. | The room next to ours is very noisy.
    ja: 隣の部屋がうるさいです。 | 隣の部屋の音がうるさいのですが。
    answers: [will-send-staff, offer-other-room]
  - id: smells-of-smoke
    by: visitor
    act: complain
    en: My room smells of cigarette smoke. | The room smells like cigarettes. | There's a cigarette smell in my room. | Our room stinks of tobacco.
    ja: 部屋がたばこ臭いです。 | 部屋がたばこのにおいがします。
    answers: [offer-other-room]
  - id: smells-smoky
    by: visitor
    act: complain
    en: My room smells of smoke. | Our room smells like smoke. | The room smells smoky.
    ja: 部屋で煙のにおいがします。 | 部屋が煙臭いです。
  - id: room-dirty
    by: visitor
    act: complain
    en: My room is dirty. | The room isn't clean. | Our room is not clean. | The room is filthy.
    ja: 部屋が汚れています。 | 部屋が汚いです。
    answers: [will-send-staff, offer-other-room]
  - id: bug-in-room
    by: visitor
    act: complain
    en: There's a bug in my room. | There are insects in the room. | I found a bug in my room. | There are bugs in our room.
    ja: 部屋に虫がいます。 | 部屋に虫が出ました。
    answers: [will-send-staff]
  - id: wrong-room-type
    by: visitor
    act: complain
    en: This isn't the type of room I booked. | This is not the room I reserved. | I booked a different kind of room. | The room is different from what I booked. | This isn't the room we booked.
    ja: 予約した部屋のタイプと違います。 | 予約した部屋と違います。
    answers: [basics.let-me-check]
  - id: change-room
    by: visitor
    act: request
    en: Could I change rooms? | Can I move to another room? | I'd like a different room. | Can we switch rooms? | Can I change rooms? | I'd like to change rooms. | Can I change my room? | Could I have a different room? | Could we move to a different room?
    ja: 部屋を替えていただけますか。 | 別の部屋に移りたいのですが。
    answers: [offer-other-room, fully-booked]
  - id: locked-out
    by: visitor
    act: inform
    en: I left my key in my room. | I locked my key in the room. | My key is inside the room. | I forgot my key in the room. | I left my key in the room. | I've left my key card in my room.
    ja: 部屋に鍵を置いたまま出てしまいました。 | 鍵を部屋に置き忘れました。
    answers: [will-send-staff, room-number-q]
  - id: cant-get-in
    by: visitor
    act: inform
    en: I can't get into my room. | I'm locked out of my room. | I'm locked out. | We can't get into our room. | I've locked myself out. | I locked myself out of my room.
    ja: 部屋に入れません。 | 部屋から閉め出されました。
    answers: [will-send-staff, room-number-q]
  - id: key-not-working
    by: visitor
    act: complain
    en: My key doesn't work. | My key card isn't working. | The key won't open the door. | My room key stopped working. | My key card doesn't work. | My room key doesn't work. | The key isn't working. | My key card won't work. | My key card stopped working. | My card key isn't working. | My key card won't open the door. | My key isn't working anymore.
    ja: 鍵が使えません。 | カードキーが反応しません。
    answers: [new-key, will-send-staff]
  - id: new-key
    by: staff
    act: offer
    en: I'll get you a new key. | We'll issue a new key.
    ja: 新しい鍵をご用意いたします。 | 鍵を再発行します。 | 新しいカードキーをお作りします。 | 新しい鍵をお渡しします。 | カードキーを再発行いたします。 | 新しいキーをご用意いたします。
  - id: will-send-staff
    by: staff
    act: answer
    en: We'll send someone to your room right away. | Someone will come to your room right away.
    ja: すぐに係の者がお部屋に伺います。 | すぐにスタッフをお部屋に向かわせます。 | ただいまお部屋に伺います。 | すぐお部屋に参ります。
  - id: staff-coming
    by: staff
    act: inform
    en: Someone will be with you right away. | We'll send someone right away.
    ja: すぐに係の者が伺います。 | すぐにスタッフが参ります。 | ただいま係の者が参ります。 | すぐにスタッフを向かわせます。 | すぐにスタッフを伺わせます。
  - id: come-and-check
    by: staff
    act: inform
    en: We'll come and check right away. | We'll come and take a look right away.
    ja: すぐに確認に伺います。 | すぐに見に参ります。
  - id: will-replace
    by: staff
    act: inform
    en: We'll replace it. | We'll exchange it for you.
    ja: 交換いたします。 | お取り替えいたします。 | 交換させていただきます。 | 代わりのものをお持ちします。
  - id: offer-other-room
    by: staff
    act: offer
    en: We'll arrange another room for you. | We'll move you to a different room.
    ja: 別のお部屋をご用意いたします。 | ほかのお部屋をご用意します。 | お部屋を変更いたします。 | 代わりのお部屋をご用意します。 | 別のお部屋をご案内いたします。
    answers: [basics.thank-you]
  - id: may-enter
    by: staff
    act: ask
    en: May I come into the room? | May I enter your room?
    ja: お部屋に入ってもよろしいですか。 | お部屋に入らせていただいてもよろしいでしょうか。 | 部屋に入ってもいいですか。 | 入室してもよろしいですか。
    answers: [basics.go-ahead, come-back-later]
  - id: come-back-later
    by: visitor
    act: request
    en: Could you come back later? | Please come back later. | Can you come again later? | Come back a bit later, please.
    ja: 後でまた来ていただけますか。 | 後で来てください。
    answers: [basics.certainly]
  - id: keep-quiet
    by: staff
    act: request
    en: Please keep the noise down at night. | Please be quiet at night.
    ja: 夜間はお静かにお願いいたします。 | 夜は静かにしてください。 | 夜間はお静かに願います。 | 夜はお静かにお過ごしください。
    answers: [basics.i-see, basics.sorry]
- task: ryokan
  subtask: customs
  title: {ja: 旅館での過ごし方, en: Staying at a ryokan}
  phrases:
  - id: shoes-off-here
    by: staff
    act: request
    en: Please take off your shoes at the entrance. | Please remove your shoes at the door.
    ja: 玄関で靴をお脱ぎください。 | 玄関で靴を脱いでください。 | お履物は玄関でお脱ぎください。 | 入口で靴をお脱ぎください。 | 玄関で靴を脱いでお上がりください。 | 靴は玄関で脱いでください。
    answers: [basics.i-see]
  - id: use-slippers
    by: staff
    act: request
    en: Please use these slippers. | Please put on these slippers.
    ja: こちらのスリッパをお使いください。 | このスリッパを履いてください。 | こちらのスリッパをどうぞ。 | こちらのスリッパにお履き替えください。
    answers: [basics.i-see]
  - id: no-slippers-tatami
    by: staff
    act: request
    en: Please take off your slippers on the tatami. | No slippers on the tatami, please.
    ja: 畳の上ではスリッパをお脱ぎください。 | 畳ではスリッパを脱いでください。 | スリッパのまま畳に上がらないでください。 | 畳の上でのスリッパはご遠慮ください。
    answers: [basics.i-see]
  - id: yukata-how
    by: visitor
    act: ask
    en: How do I wear the yukata? | How do you put on a yukata? | Can you show me how to wear the yukata? | What's the right way to wear a yukata?
    ja: 浴衣はどうやって着るのですか。 | 浴衣の着方を教えてください。
    answers: [yukata-left-over-right]
  - id: yukata-left-over-right
    by: staff
    act: answer
    en: Wrap it so that your left side is on top. | The left side goes on top.
    ja: ご自分の左側が上になるように合わせてください。 | 左の襟を上にしてください。 | 左側を上に重ねてください。 | 左が上になるように着てください。 | 左側が上になるように合わせてください。
  - id: yukata-around-q
    by: visitor
    act: ask
    en: Can I wear the yukata outside my room? | Is it okay to walk around in the yukata? | Can I wear the yukata around the hotel? | May I leave my room in the yukata?
    ja: 浴衣で部屋の外に出てもいいですか。 | 浴衣で館内を歩いてもいいですか。
    answers: [yukata-ok, yukata-room-only, basics.yes, basics.no]
  - id: yukata-dinner-q
    by: visitor
    act: ask
    en: Can I wear the yukata to dinner? | Is it okay to go to dinner in a yukata?
    ja: 浴衣で夕食に行ってもいいですか。 | 夕食は浴衣でもいいですか。
    answers: [yukata-ok, yukata-room-only]
  - id: yukata-ok
    by: staff
    act: answer
    en: You can wear the yukata anywhere in the building. | It's fine to wear the yukata around the building.
    ja: 館内は浴衣でお過ごしいただけます。 | 館内は浴衣で大丈夫です。 | 浴衣のまま館内をご利用いただけます。 | 館内はどこでも浴衣で構いません。
  - id: yukata-room-only
    by: staff
    act: answer
    en: Please wear the yukata only in your room. | The yukata is for use in your room only.
    ja: 浴衣はお部屋の中だけでご着用ください。 | 浴衣はお部屋でのみご利用ください。 | 浴衣で部屋の外に出ないでください。 | 浴衣でお部屋の外に出るのはご遠慮ください。
  - id: yukata-bigger
    by: visitor
    act: ask
    en: Do you have a larger yukata? | Can I get a bigger yukata? | Is there a yukata in a larger size? | I need a bigger yukata. | Do you have a bigger yukata?
    ja: もっと大きい浴衣はありますか。 | 大きいサイズの浴衣をください。
    answers: [will-bring, basics.we-dont-have-it, basics.there-isnt, basics.yes, basics.no]
  - id: yukata-smaller
    by: visitor
    act: request
    en: Do you have a smaller yukata? | Can I get a smaller yukata?
    ja: もっと小さい浴衣はありますか。 | 小さいサイズの浴衣をいただけますか。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: choose-yukata
    by: staff
    act: offer
    en: Please choose a yukata you like. | Pick any yukata you like.
    ja: お好きな浴衣をお選びください。 | 浴衣はお好きなものをお選びください。
  - id: shoe-box
    by: staff
    act: request
    en: Please put your shoes in this shoe rack. | Your shoes go in this shoe locker.
    ja: お履物はこちらの下駄箱にお入れください。 | 靴はこちらの下駄箱に入れてください。
  - id: futon-during-dinner
    by: staff
    act: inform
    en: We'll lay out your futon during dinner. | Your futon will be prepared while you're at dinner.
    ja: ご夕食の間にお布団を敷かせていただきます。 | 夕食の間にお布団を敷きます。 | お布団はご夕食中にご用意します。 | ご夕食中にお布団を敷きに伺います。
  - id: will-lay-futon
    by: staff
    act: inform
    en: We'll come to lay out your futon. | We'll set up your futon.
    ja: お布団を敷きに伺います。 | お布団を敷きに参ります。 | お布団を敷かせていただきます。
  - id: futon-yourself
    by: staff
    act: inform
    en: Please lay out the futon yourself. | Guests lay out their own futons.
    ja: お布団はご自身で敷いてください。 | 布団はセルフサービスです。 | お布団はお客様ご自身でお願いします。 | 布団は自分で敷いてください。
  - id: futon-please
    by: visitor
    act: request
    en: Could you lay out the futon? | Please set up the futon. | Can you make up our futons? | Could you prepare the futon for me?
    ja: 布団を敷いていただけますか。 | 布団を敷いてください。
    answers: [basics.certainly]
- task: onsen
  subtask: bathing
  title: {ja: 温泉と大浴場, en: Hot springs and baths}
  phrases:
  - id: bath-hours-q
    by: visitor
    act: ask
    en: What time can I use the baths? | When are the baths open? | What are the bathing hours? | When can we take a bath?
    ja: お風呂は何時に入れますか。 | 入浴時間を教えてください。
    answers: [bath-hours, open-all-day]
  - id: bath-until-q
    by: visitor
    act: ask
    en: How late is the bath open? | What time does the bath close? | Until what time can I use the baths?
    ja: お風呂は何時までですか。 | お風呂は何時まで入れますか。
    answers: [basics.until-time, bath-hours]
  - id: bath-hours
    by: staff
    act: answer
    en: The baths are open from <time> to <time2>. | You can bathe between <time> and <time2>.
    ja: お風呂は<time>から<time2>までご利用いただけます。 | お風呂は<time>から<time2>までです。 | 入浴時間は<time>から<time2>までです。 | <time>から<time2>までご入浴いただけます。
  - id: tattoo-q
    by: visitor
    act: ask
    en: Can I use the baths if I have tattoos? | Are tattoos okay in the onsen? | I have a tattoo, can I use the bath? | Can I go in the onsen with tattoos? | Are tattoos allowed in the bath? | Can I use the onsen if I have a tattoo?
    ja: タトゥーがあっても入浴できますか。 | タトゥーがあってもお風呂に入れますか。
    answers: [tattoos-ok, tattoos-not-ok, cover-tattoos, basics.yes, basics.no]
  - id: tattoos-allowed-q
    by: visitor
    act: ask
    en: Are tattoos allowed? | Is it tattoo-friendly? | Are tattoos okay?
    ja: タトゥーがあっても大丈夫ですか。
    answers: [tattoos-allowed, tattoos-cannot-use, cover-tattoos]
  - id: tattoos-allowed
    by: staff
    act: answer
    en: Tattoos are allowed.
    ja: タトゥーがあっても大丈夫です。 | 入れ墨があっても入れます。
  - id: have-tattoo
    by: visitor
    act: inform
    en: I have a tattoo. | I have tattoos. | I've got a tattoo.
    ja: タトゥーがあります。 | タトゥーを入れています。
    answers: [tattoos-ok, tattoos-not-ok, cover-tattoos]
  - id: need-towel-q
    by: visitor
    act: ask
    en: Do I need to bring a towel? | Should I bring my own towel?
    ja: タオルは持っていく必要がありますか。 | タオルは持参ですか。
    answers: [bring-towel, towels-provided]
  - id: book-private-bath-q
    by: visitor
    act: request
    en: I'd like to reserve the private bath. | Can I book the private bath? | Can we reserve the private onsen?
    ja: 貸切風呂を予約したいのですが。 | 貸切風呂は予約できますか。
    answers: [basics.what-time-suits]
  - id: bath-all-night
    by: staff
    act: inform
    en: The baths are open all night. | You can use the baths all night.
    ja: お風呂は夜通しご利用いただけます。 | お風呂は一晩中入れます。
  - id: children-bath-q
    by: visitor
    act: ask
    en: Can children use the baths? | Are kids allowed in the onsen?
    ja: 子どもも入浴できますか。 | 子どもも温泉に入れますか。
    answers: [basics.possible, basics.not-possible]
  - id: tattoos-ok
    by: staff
    act: answer
    en: Guests with tattoos may use the baths.
    ja: タトゥーがあってもご入浴いただけます。
  - id: tattoos-not-ok
    by: staff
    act: answer
    en: I'm afraid guests with tattoos may not use the baths.
    ja: 申し訳ございませんが、タトゥーのある方はご入浴いただけません。 | 入れ墨のある方の入浴はお断りしております。 | タトゥーのある方のご入浴はご遠慮ください。 | タトゥーがあるとご入浴できません。
  - id: tattoos-cannot-use
    by: staff
    act: inform
    en: I'm afraid guests with tattoos may not use it. | People with tattoos can't use it. | Tattoos are not allowed.
    ja: 申し訳ございませんが、タトゥーのある方はご利用いただけません。 | タトゥーのある方はご利用いただけません。 | 入れ墨のある方のご利用はお断りしております。
  - id: cover-tattoos
    by: staff
    act: answer
    en: You may use the baths if you cover your tattoos with a patch. | It's fine if you cover your tattoos with a sticker.
    ja: タトゥーをシールで隠していただければご入浴いただけます。 | タトゥーはシールで隠せば大丈夫です。 | カバーシールを貼っていただければ入浴できます。
  - id: private-bath-q
    by: visitor
    act: ask
    en: Is there a private bath we can reserve? | Do you have a private onsen? | Do you have a family bath? | Is there a bath for private use?
    ja: 貸切風呂はありますか。 | 家族風呂はありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, bath-needs-booking, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: book-private-bath
    by: visitor
    act: request
    en: I'd like to reserve the private bath for <time>. | Can I book the private bath at <time>? | Can we have the private onsen at <time>? | Please book the family bath for <time>.
    ja: <time>に貸切風呂を予約したいのですが。 | 貸切風呂を<time>でお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: bath-needs-booking
    by: staff
    act: inform
    en: The private bath requires a reservation. | You need to book the private bath.
    ja: 貸切風呂はご予約が必要です。 | 貸切風呂は予約制です。 | 家族風呂は予約が必要です。 | 貸切風呂は予約制となっております。
  - id: room-bath-q
    by: visitor
    act: ask
    en: Does the room have its own bath? | Is there a bath in the room?
    ja: 部屋にお風呂は付いていますか。 | 部屋にお風呂はありますか。
    answers: [room-has-bath, room-no-bath, basics.yes, basics.no]
  - id: room-has-bath
    by: staff
    act: answer
    en: The room has its own bath. | There's a bath in the room.
    ja: お部屋にお風呂が付いております。 | お部屋にお風呂がございます。 | バス付きのお部屋です。 | 部屋にお風呂があります。
  - id: room-no-bath
    by: staff
    act: answer
    en: The room doesn't have its own bath. | There's no bath in the room.
    ja: お部屋にお風呂は付いておりません。 | お部屋にお風呂はございません。 | バスなしのお部屋です。 | 部屋にお風呂はありません。
  - id: separate-q
    by: visitor
    act: ask
    en: Are the baths separate for men and women? | Do men and women bathe separately? | Are the baths separated by gender? | Are there separate men's and women's baths?
    ja: お風呂は男女別ですか。 | 男湯と女湯は分かれていますか。
    answers: [baths-separate, bath-mixed, basics.yes, basics.no]
  - id: baths-separate
    by: staff
    act: answer
    en: The baths are separate for men and women. | Men and women bathe separately.
    ja: お風呂は男女別でございます。 | 男湯と女湯に分かれています。 | 浴場は男女別になっております。
  - id: bath-mixed
    by: staff
    act: answer
    en: Men and women share the same bath. | It's a mixed bath.
    ja: 混浴でございます。 | 混浴です。 | お風呂は男女一緒です。 | 混浴となっております。
  - id: curtain-colors
    by: staff
    act: inform
    en: The blue curtain is for men and the red one is for women. | Blue is the men's bath and red is the women's.
    ja: 青いのれんが男湯、赤いのれんが女湯です。 | 青が男湯で、赤が女湯です。 | 男湯は青、女湯は赤ののれんです。 | 赤いのれんが女湯、青いのれんが男湯です。
  - id: baths-swap
    by: staff
    act: inform
    en: The men's and women's baths are switched in the morning. | The men's and women's baths swap in the morning.
    ja: 朝は男湯と女湯が入れ替わります。 | 朝に男女のお風呂が入れ替わります。 | 朝は男女入れ替えになります。 | 男湯と女湯は朝に交代します。
  - id: how-to-bathe
    by: visitor
    act: ask
    en: How do I use the baths? | What are the rules for the onsen? | What's the bathing etiquette? | Can you explain how to take the bath?
    ja: お風呂の入り方を教えてください。 | 入浴のマナーを教えてください。
    answers: [wash-first, no-towel-in-bath]
  - id: wash-first
    by: staff
    act: request
    en: Please wash before getting into the bath. | Wash your body before entering the bath.
    ja: 湯船に入る前に体を洗ってください。 | 体を洗ってからお入りください。 | 入浴前にお体をお洗いください。 | 先に体を洗ってから湯船に入ってください。
    answers: [basics.i-see]
  - id: no-towel-in-bath
    by: staff
    act: request
    en: Please don't put your towel in the bath. | Keep your towel out of the water.
    ja: タオルは湯船に入れないでください。 | タオルをお湯につけないでください。 | 湯船にタオルを入れるのはご遠慮ください。 | タオルは浴槽に入れないようお願いします。
    answers: [basics.i-see]
  - id: swimsuit-q
    by: visitor
    act: ask
    en: Can I wear a swimsuit in the bath? | Is it okay to wear swimwear in the onsen? | Are swimsuits allowed in the bath?
    ja: 水着で入浴できますか。 | 水着を着て入ってもいいですか。
    answers: [no-swimsuits, basics.go-ahead, basics.yes, basics.no]
  - id: no-swimsuits
    by: staff
    act: answer
    en: Swimsuits are not allowed in the baths. | You can't wear swimwear in the bath.
    ja: 水着でのご入浴はできません。 | 水着の着用はご遠慮ください。 | 水着は禁止です。 | 水着では入れません。 | 水着での入浴はご遠慮ください。
  - id: towels-at-bath-q
    by: visitor
    act: ask
    en: Are there towels at the baths? | Are towels provided at the onsen? | Does the bath have towels? | Can I get a towel at the bath?
    ja: お風呂にタオルはありますか。 | 浴場にタオルは置いてありますか。
    answers: [bring-towel, towels-provided, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: bring-towel
    by: staff
    act: answer
    en: Please bring a towel from your room. | Take the towels from your room.
    ja: タオルはお部屋からお持ちください。 | お部屋のタオルをお持ちください。 | 部屋のタオルを持っていってください。 | タオルはお部屋のものをご持参ください。 | お部屋のタオルをご持参ください。 | タオルはお部屋のものをお使いください。
  - id: towels-provided
    by: staff
    act: answer
    en: Towels are provided at the baths. | There are towels at the bath.
    ja: タオルは浴場にご用意しております。 | タオルはお風呂にあります。 | 浴場にタオルがございます。 | タオルはお風呂場に置いてあります。
- task: onsen
  subtask: day-use
  title: {ja: 日帰り入浴, en: Bathing without staying}
  phrases:
  - id: day-use-q
    by: visitor
    act: ask
    en: Can I use the baths without staying overnight? | Can non-guests use the onsen? | Do you offer day-use bathing? | Are the baths open to day visitors?
    ja: 日帰り入浴はできますか。 | 泊まらなくてもお風呂に入れますか。
    answers: [day-use-ok, guests-only, basics.yes, basics.no]
  - id: day-use-ok
    by: staff
    act: answer
    en: You can use the baths without staying overnight. | Day visitors can use the baths.
    ja: 日帰り入浴もご利用いただけます。 | 日帰り入浴できます。 | ご宿泊でなくてもご入浴いただけます。
  - id: guests-only
    by: staff
    act: answer
    en: It's for overnight guests only. | Only hotel guests can use it.
    ja: ご宿泊のお客様専用でございます。 | 宿泊者専用です。 | ご宿泊の方のみご利用いただけます。 | 宿泊のお客様限定です。
  - id: natural-spring-q
    by: visitor
    act: ask
    en: Is it a natural hot spring? | Is it a real onsen? | Is this natural hot spring water? | Is the bath fed by a natural hot spring?
    ja: 天然温泉ですか。 | お湯は天然の温泉ですか。
    answers: [basics.yes, basics.no]
  - id: bath-being-cleaned
    by: staff
    act: inform
    en: The baths are being cleaned right now. | The bath is being cleaned at the moment.
    ja: お風呂はただいま清掃中でございます。 | お風呂は今、清掃中です。 | ただいま浴場を清掃しております。 | 今お風呂の掃除をしています。
  - id: clothes-in-locker
    by: staff
    act: request
    en: Please put your clothes in a locker. | Leave your clothes in the locker.
    ja: お洋服はロッカーにお入れください。 | 服はロッカーに入れてください。 | 脱いだ服はロッカーにお願いします。 | 衣類はロッカーにおしまいください。
    answers: [basics.i-see]
  - id: tie-up-hair
    by: staff
    act: request
    en: Please tie up long hair. | Long hair should be tied up.
    ja: 長い髪は結んでください。 | 長い髪はまとめてください。 | 髪の長い方は束ねてください。 | 髪が長い方は結んでいただくようお願いします。
    answers: [basics.i-see]
  - id: dry-off-first
    by: staff
    act: request
    en: Please dry off before returning to the changing room. | Dry yourself before going back to the changing room.
    ja: 脱衣所に戻る前に体を拭いてください。 | 体を拭いてから脱衣所に上がってください。 | 脱衣所へは体を拭いてからお戻りください。 | 脱衣所に上がる前にお体をお拭きください。
    answers: [basics.i-see]
  - id: no-bath-after-drinking
    by: staff
    act: request
    en: Please don't bathe after drinking alcohol. | Don't use the baths after drinking alcohol.
    ja: 飲酒後のご入浴はお控えください。 | お酒を飲んだ後は入浴しないでください。 | 飲酒後の入浴はご遠慮ください。 | お酒を飲んでからお風呂に入らないでください。
    answers: [basics.i-see]
- task: check-out
  subtask: leaving
  title: {ja: チェックアウト, en: Checking out}
  phrases:
  - id: check-out
    by: visitor
    act: request
    en: I'd like to check out. | Check out, please. | Checking out. | I'm checking out. | Can I check out? | We'd like to check out. | I want to check out. | I'd like to check out, please. | We're checking out. | I'm here to check out. | I'm ready to check out. | I need to check out. | Can you check me out?
    ja: チェックアウトをお願いします。 | チェックアウトしたいのですが。
    answers: [return-key, room-number-q]
  - id: check-out-of-room
    by: visitor
    act: request
    en: I'd like to check out of <room>. | Checking out of <room>. | Checking out, <room>. | I'm checking out from <room>.
    ja: <room>、チェックアウトをお願いします。 | <room>のチェックアウトをお願いします。
  - id: leaving-early-tomorrow
    by: visitor
    act: inform
    en: We're leaving early tomorrow. | I'm leaving early tomorrow morning. | I have to leave early tomorrow.
    ja: 明日は早く出発します。 | 明日は朝早く出ます。
  - id: leaving-q
    by: staff
    act: ask
    en: Are you leaving? | Are you departing?
    ja: ご出発でございますか。 | ご出発ですか。 | もうご出発されますか。
    answers: [basics.yes, basics.no]
  - id: checking-out-q
    by: staff
    act: ask
    en: Are you checking out? | Would you like to check out?
    ja: チェックアウトでございますか。 | チェックアウトですか。 | チェックアウトでよろしいですか。 | チェックアウトなさいますか。 | チェックアウトでしょうか。 | チェックアウトされますか。
    answers: [basics.yes, basics.no, check-out]
  - id: check-out-time-q
    by: visitor
    act: ask
    en: What time is check-out? | When do I have to check out? | When is check-out? | What time do we need to leave the room? | What's the check-out time? | What time do I have to check out? | What time do I need to check out? | By what time should I check out?
    ja: チェックアウトは何時ですか。 | 何時までにチェックアウトすればいいですか。
    answers: [check-out-by]
  - id: check-out-by
    by: staff
    act: answer
    en: Check-out is at <time>. | Please check out by <time>.
    ja: チェックアウトは<time>でございます。 | チェックアウトは<time>です。 | チェックアウトは<time>までです。 | <time>までにチェックアウトをお願いします。 | チェックアウトは<time>までにお願いします。 | チェックアウトは<time>となっております。 | チェックアウトは<time>になります。
  - id: late-check-out
    by: visitor
    act: ask
    en: Can I check out late? | Is late check-out possible? | Could we get a late check-out? | I'd like a late check-out. | Can I have a late check-out? | Is it possible to check out late? | Can we check out later? | Is late check-out available? | Is there any chance of a late check-out?
    ja: チェックアウトを遅らせることはできますか。 | レイトチェックアウトはできますか。
    answers: [basics.possible, basics.not-possible, extra-charge, per-hour-charge, basics.yes, basics.no]
  - id: stay-until-q
    by: visitor
    act: ask
    en: Can I stay until <time>? | Is it okay to stay till <time>?
    ja: <time>までいてもいいですか。 | <time>までいられますか。
    answers: [extend-until, no-extension]
  - id: extend-until
    by: staff
    act: answer
    en: You can extend until <time>. | We can extend it to <time>.
    ja: <time>までご延長いただけます。 | <time>まで延長できます。
  - id: no-extension
    by: staff
    act: answer
    en: We can't offer an extension. | It can't be extended.
    ja: ご延長は承れません。 | 延長はできません。
  - id: leave-key-q
    by: visitor
    act: ask
    en: Do I leave the key here? | Should I leave my key here?
    ja: 鍵はここに置けばいいですか。 | 鍵はここに返せばいいですか。
    answers: [basics.yes-please, key-in-box]
  - id: check-out-at
    by: visitor
    act: ask
    en: Can I check out at <time>? | Could we check out at <time>? | I'd like to check out at <time>. | Is it okay to check out at <time>?
    ja: <time>にチェックアウトできますか。 | チェックアウトは<time>でもいいですか。
    answers: [basics.possible, basics.not-possible, extra-charge, basics.yes, basics.no]
  - id: return-key
    by: staff
    act: request
    en: Could you return your room key? | Please return your key. | May I have your room key?
    ja: お部屋の鍵をお返しいただけますか。 | 鍵のご返却をお願いします。 | ルームキーをお返しください。 | カードキーをご返却ください。
    answers: [basics.here-you-are]
  - id: returning-key
    by: visitor
    act: inform
    en: Here is the key. | Here are the keys. | Here's my key. | I'm returning the key.
    ja: 鍵をお渡しします。 | 鍵をお返しします。
  - id: key-in-box
    by: staff
    act: request
    en: Please put your key in this box. | Drop your key in this box, please.
    ja: 鍵はこちらのボックスにお入れください。 | 鍵はこちらのボックスに入れてください。 | カードキーはこちらの箱に入れてください。
  - id: where-leave-key
    by: visitor
    act: ask
    en: Where do I leave the key? | Where should I return the key? | Where do I drop off my key card?
    ja: 鍵はどこに返せばいいですか。 | 鍵はどこに置けばいいですか。
    answers: [key-in-box]
  - id: minibar-q
    by: staff
    act: ask
    en: Did you have anything from the minibar? | Did you use the minibar?
    ja: ミニバーのご利用はございましたか。 | 冷蔵庫のお飲み物はご利用になりましたか。 | ミニバーは使いましたか。 | ミニバーのご利用はございますか。
    answers: [used-minibar, no-minibar, basics.yes, basics.no]
  - id: used-minibar
    by: visitor
    act: answer
    en: I had something from the minibar. | I used the minibar. | We took something from the minibar. | Yes, we used the minibar.
    ja: ミニバーを利用しました。 | ミニバーを使いました。
  - id: no-minibar
    by: visitor
    act: answer
    en: I didn't have anything from the minibar. | I didn't use the minibar. | We took nothing from the minibar. | Nothing from the minibar.
    ja: ミニバーは利用していません。 | ミニバーは使っていません。
  - id: check-belongings
    by: staff
    act: request
    en: Please make sure you haven't left anything behind. | Make sure you have all your belongings.
    ja: お忘れ物のないようお気をつけください。 | お忘れ物にご注意ください。 | 忘れ物がないかご確認ください。 | お忘れ物のないようお願いします。 | お忘れ物のないようご注意ください。
    answers: [basics.i-see, left-in-room]
  - id: have-everything-q
    by: staff
    act: ask
    en: Do you have all your belongings? | Have you got everything with you?
    ja: お荷物はすべてお持ちですか。 | 持ち物は全部お持ちですか。
    answers: [basics.yes, basics.no]
  - id: left-something
    by: visitor
    act: inform
    en: I think I left something in the room. | I may have left something in my room. | I think I forgot something in the room.
    ja: 部屋に忘れ物をしたようです。 | 部屋に忘れ物をしたと思います。
  - id: left-in-room
    by: visitor
    act: inform
    en: I left my <belonging> in the room. | I forgot my <belonging> in my room. | I forgot to take my <belonging> from the room. | I left my <belonging> behind in our room.
    ja: 部屋に<belonging>を忘れました。 | <belonging>を部屋に置き忘れました。
    answers: [basics.let-me-check]
  - id: think-left-in-room
    by: visitor
    act: inform
    en: I think I left my <belonging> in the room. | I may have left my <belonging> in my room.
    ja: 部屋に<belonging>を忘れたようです。 | <belonging>を部屋に忘れたと思います。
    answers: [check-room]
  - id: how-was-stay
    by: staff
    act: ask
    en: How was your stay? | Did you enjoy your stay?
    ja: ご滞在はいかがでしたか。 | ごゆっくりお過ごしいただけましたか。 | ご宿泊はいかがでしたか。 | ご滞在はお楽しみいただけましたか。
    answers: [enjoyed-stay]
  - id: sleep-well-q
    by: staff
    act: ask
    en: Did you sleep well? | Did you have a good night's sleep?
    ja: よくお休みになれましたか。 | よく眠れましたか。 | 昨夜はよくお休みになれましたか。 | ゆっくりお休みになれましたか。
    answers: [slept-well]
  - id: slept-well
    by: visitor
    act: answer
    en: I slept well. | I slept very well. | We slept great.
    ja: よく眠れました。 | ぐっすり眠れました。
  - id: room-was-great
    by: visitor
    act: inform
    en: The room was great. | The room was lovely. | We loved the room. | It was a very nice room.
    ja: とてもいい部屋でした。 | 部屋はとてもよかったです。
  - id: enjoyed-stay
    by: visitor
    act: answer
    en: I really enjoyed my stay. | We had a wonderful stay. | It was a great stay. | We had a lovely time here. | We enjoyed our stay. | We had a great stay. | Our stay was wonderful. | We had a lovely stay.
    ja: とても楽しい滞在でした。 | すばらしい滞在でした。
  - id: all-perfect
    by: visitor
    act: inform
    en: Everything was wonderful. | Everything was perfect. | Everything was great.
    ja: すべて素晴らしかったです。 | 全部とてもよかったです。
  - id: staff-great
    by: visitor
    act: inform
    en: The staff were wonderful. | The staff were very kind. | Your staff have been great.
    ja: スタッフの皆さんがとてもよくしてくれました。 | スタッフの方が親切でした。
  - id: stay-again
    by: staff
    act: greet
    en: We hope you'll stay with us again. | We look forward to your next stay.
    ja: またのご宿泊をお待ちしております。 | またお泊まりにいらしてください。
  - id: survey
    by: staff
    act: request
    en: Please take a moment to fill in our survey. | Could you fill out our questionnaire?
    ja: アンケートにご協力ください。 | アンケートのご記入をお願いします。
  - id: thanks-for-staying
    by: staff
    act: thank
    en: Thank you for staying with us. | Thanks for choosing to stay here.
    ja: ご宿泊いただきありがとうございました。 | ご宿泊ありがとうございました。 | お泊まりいただきありがとうございました。 | この度はご宿泊いただき、誠にありがとうございました。
- task: check-out
  subtask: bill
  title: {ja: 宿泊の精算, en: The hotel bill}
  critical: true
  phrases:
  - id: pay-when-q
    by: visitor
    act: ask
    en: When do I pay for the room? | When do I pay for my stay? | When should I pay for my stay? | When is the room payment due?
    ja: 宿泊料金はいつ払えばいいですか。 | 宿泊代の支払いはいつですか。
    answers: [pay-at-check-in, pay-at-check-out, already-paid]
  - id: pay-at-check-in
    by: staff
    act: answer
    en: Please pay for the room at check-in. | Room payment is at check-in.
    ja: ご宿泊料金はチェックインの際にお支払いください。 | 宿泊料金はチェックイン時のお支払いです。 | ご宿泊代はチェックインの際に頂戴します。 | ご精算はチェックイン時にお願いします。
  - id: pay-at-check-out
    by: staff
    act: answer
    en: Please pay when you check out. | Payment is at check-out.
    ja: お支払いはチェックアウトの際にお願いいたします。 | ご精算はチェックアウト時です。 | チェックアウトのときにお支払いください。 | お会計はチェックアウト時にお願いします。 | お支払いはチェックアウトの時にお願いします。 | お支払いはチェックアウト時になります。 | ご精算はチェックアウトの際にお願いします。
  - id: prepaid
    by: visitor
    act: inform
    en: I've already paid for the room. | I already paid for my stay. | The room is prepaid. | We prepaid for the room.
    ja: 宿泊代はもう支払いました。 | 宿泊代は前払いしてあります。
    answers: [basics.let-me-check, already-paid]
  - id: already-paid
    by: staff
    act: answer
    en: Your room has already been paid for. | Your stay is already paid for.
    ja: ご宿泊料金はお支払い済みでございます。 | 宿泊代はすでに頂戴しております。 | ご宿泊代は事前決済済みです。 | 宿泊料金はもういただいております。
  - id: extra-charge
    by: staff
    act: inform
    en: There is an extra charge of <yen>. | It costs an additional <yen>.
    ja: 追加料金が<yen>かかります。 | 追加料金は<yen>です。 | <yen>の追加料金を頂戴いたします。 | 別途<yen>かかります。 | 追加で<yen>かかります。
  - id: per-hour-charge
    by: staff
    act: inform
    en: It's <yen> for each extra hour. | Each additional hour costs <yen>.
    ja: 延長は一時間につき<yen>でございます。 | 延長料金は一時間<yen>です。 | 一時間延長ごとに<yen>かかります。 | ご延長は一時間あたり<yen>です。 | 1時間につき<yen>の延長料金がかかります。 | 延長は1時間につき<yen>かかります。
  - id: per-hour
    by: staff
    act: inform
    en: It's <yen> per hour. | It costs <yen> an hour.
    ja: 一時間につき<yen>でございます。 | 1時間につき<yen>かかります。 | 1時間<yen>です。 | 1時間あたり<yen>です。
  - id: nothing-more-to-pay
    by: staff
    act: inform
    en: There is nothing more to pay. | There are no additional charges.
    ja: 追加のご精算はございません。 | 追加料金はありません。 | 追加のお支払いはございません。 | 追加のご請求はありません。
  - id: owe-q
    by: visitor
    act: ask
    en: Do I owe anything? | Is there anything to pay? | Do I need to pay anything?
    ja: 何か支払いはありますか。 | 支払うものはありますか。
    answers: [nothing-to-pay, nothing-more-to-pay, money.total-is]
  - id: nothing-to-pay
    by: staff
    act: answer
    en: There is nothing to pay. | You don't owe anything.
    ja: お支払いはございません。 | ご精算はございません。
  - id: deposit-back-q
    by: visitor
    act: ask
    en: When will I get my deposit back? | When is the deposit returned?
    ja: 保証金はいつ返ってきますか。 | デポジットはいつ戻りますか。
    answers: [basics.just-day, basics.just-date]
  - id: charge-to-room
    by: visitor
    act: request
    en: Could you charge it to my room? | Put it on my room, please. | Can I charge this to the room? | Please add it to my room bill. | Can you charge it to my room? | Please charge it to my room.
    ja: 部屋付けにしていただけますか。 | 部屋に付けてください。
    answers: [basics.certainly, basics.not-possible]
  - id: can-charge-to-room
    by: staff
    act: offer
    en: You can charge it to your room. | We can put it on your room bill.
    ja: お部屋付けにできます。 | お部屋付けも可能です。 | お部屋にお付けできます。
  - id: parking-fee
    by: staff
    act: inform
    en: Parking is <yen> per night. | Parking costs <yen> a night.
    ja: 駐車料金は一泊<yen>でございます。 | 駐車場は一泊<yen>です。 | 駐車場代は一泊につき<yen>です。 | 駐車料金が一泊<yen>かかります。
  - id: parking-fee-q
    by: visitor
    act: ask
    en: How much is parking? | How much does parking cost? | What's the parking fee?
    ja: 駐車料金はいくらですか。 | 駐車場はいくらですか。
    answers: [parking-fee, basics.its-free]
  - id: breakfast-price
    by: staff
    act: inform
    en: Breakfast is <yen> per person. | Breakfast costs <yen> each.
    ja: ご朝食はお一人様<yen>でございます。 | 朝食は一人<yen>です。 | 朝食料金はお一人<yen>です。 | ご朝食は一名様<yen>になります。
  - id: breakfast-extra
    by: staff
    act: inform
    en: Breakfast is an extra <yen>. | Breakfast costs <yen> extra.
    ja: ご朝食は別途<yen>でございます。 | 朝食は別途<yen>です。 | 朝食は追加で<yen>かかります。
  - id: breakfast-price-q
    by: visitor
    act: ask
    en: How much is breakfast? | How much does breakfast cost? | What's the price of breakfast? | How much is it to add breakfast?
    ja: 朝食はいくらですか。 | 朝食の料金を教えてください。
    answers: [breakfast-price]
- task: check-out
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: late-price-q
    by: visitor
    act: ask
    en: How much is late check-out? | How much does a late check-out cost? | What's the fee for late check-out?
    ja: レイトチェックアウトはいくらですか。 | チェックアウトの延長はいくらですか。
    answers: [per-hour-charge, basics.just-yen]
