# Model-written.
version: 1
scene: small-talk
title: {ja: 雑談, en: Small talk}
sections:
- task: meeting
  subtask: introductions
  title: {ja: 自己紹介, en: Introductions}
  phrases:
  - id: nice-to-meet-you
    by: either
    act: greet
    en: Nice to meet you. | Pleased to meet you. | It's a pleasure to meet you. | How do you do?
    ja: はじめまして。 | はじめまして、よろしくお願いします。 | どうも、はじめまして。 | お会いできてうれしいです。
    answers: [likewise]
  - id: name-and-greeting
    by: either
    act: greet
    en: I'm <name>. Nice to meet you. | My name is <name>, nice to meet you.
    ja: <name>です。はじめまして。 | はじめまして、<name>と申します。
  - id: likewise
    by: either
    act: answer
    en: Likewise. | Likewise, thank you. | The feeling is mutual.
    ja: こちらこそ。 | こちらこそよろしくお願いします。 | いえ、こちらこそ。 | こちらこそどうぞよろしく。
  - id: me-too
    by: either
    act: answer
    en: Me too. | So do I. | Same here. | So am I.
    ja: 私もです。 | 私も同じです。
  - id: how-are-you
    by: either
    act: ask
    en: How are you? | How are you doing? | How's it going? | How are you today?
    ja: お元気ですか。 | 元気ですか。 | ご機嫌いかがですか。
    answers: [im-well, im-tired]
  - id: im-well
    by: either
    act: answer
    en: I'm well, thank you. | I'm doing well. | Very well, thank you. | I'm very well, thanks. | I'm doing great. | I'm great, thanks. | Pretty good, thanks.
    ja: おかげさまで元気です。 | 元気です。 | はい、元気です。 | 元気にしています。
  - id: well-and-you
    by: either
    act: answer
    en: I'm well, and you? | I'm good, and you? | Fine, thanks, how about you?
    ja: 元気です。そちらはいかがですか。 | 元気です、あなたは？
  - id: and-you
    by: either
    act: ask
    en: How about you? | And you? | What about you? | And yourself?
    ja: あなたはどうですか。 | そちらはいかがですか。 | あなたは？ | そちらはどうですか。
  - id: long-time
    by: either
    act: greet
    en: It's been a long time. | Long time no see. | It's been a while. | It's been ages.
    ja: お久しぶりです。 | 久しぶり。 | 久しぶりですね。 | ご無沙汰しております。
  - id: see-you-again
    by: either
    act: greet
    en: It's good to see you again. | Good to see you again. | Nice to see you again.
    ja: またお会いできてうれしいです。 | また会えてうれしいです。
  - id: call-me
    by: either
    act: inform
    en: Please call me <name>. | Call me <name>. | You can call me <name>. | Just call me <name>.
    ja: <name>と呼んでください。 | <name>って呼んでください。 | <name>と呼んでね。 | <name>とお呼びください。
  - id: how-old
    by: either
    act: ask
    en: How old are you? | What's your age? | May I ask your age? | May I ask how old you are?
    ja: お年はおいくつですか。 | 何歳ですか。 | 年齢を教えてください。 | 年はいくつですか。 | おいくつになられましたか。
    answers: [basics.just-age, im-age]
  - id: im-age
    by: either
    act: answer
    en: I'm <age>. | I'm <age> now. | I'm currently <age>.
    ja: 私は<age>です。 | 年齢は<age>です。 | 僕は<age>です。
  - id: this-is-relative
    by: visitor
    act: inform
    en: This is my <relative>. | Meet my <relative>. | I'd like you to meet my <relative>.
    ja: こちらは私の<relative>です。 | 私の<relative>です。
- task: meeting
  subtask: home
  title: {ja: 出身と仕事, en: Home and work}
  phrases:
  - id: where-from
    by: staff
    act: ask
    en: Where are you from? | Which country are you from?
    ja: どちらからいらっしゃいましたか。 | どこから来ましたか。 | ご出身はどちらですか。 | お国はどちらですか。 | どちらからお越しですか。 | どちらのご出身ですか。 | どこの国から来ましたか。 | どちらから来られましたか。
    answers: [from-country]
  - id: from-country
    by: visitor
    act: answer
    en: I'm from <country>. | I come from <country>. | We're from <country>. | We're visiting from <country>. | I came from <country>. | I'm here from <country>. | From <country>.
    ja: <country>から来ました。 | <country>出身です。
  - id: american
    by: visitor
    act: answer
    en: I'm American. | I'm an American.
    ja: アメリカ人です。 | 私はアメリカ人です。
  - id: british
    by: visitor
    act: answer
    en: I'm British. | We're Brits.
    ja: イギリス人です。 | 私はイギリス人です。
  - id: australian
    by: visitor
    act: answer
    en: I'm Australian. | I'm an Australian.
    ja: オーストラリア人です。 | 私はオーストラリア人です。
  - id: canadian
    by: visitor
    act: answer
    en: I'm Canadian. | I'm a Canadian.
    ja: カナダ人です。 | 私はカナダ人です。
  - id: where-in-country
    by: staff
    act: ask
    en: Where in <country>? | Which part of <country>?
    ja: <country>のどちらですか。 | <country>のどの辺りですか。
    answers: [basics.just-place]
  - id: thanks-for-traveling
    by: staff
    act: thank
    en: Thank you for coming all this way. | Thanks for coming so far.
    ja: 遠いところをお越しいただきありがとうございます。 | 遠いところからありがとうございます。
  - id: children-q
    by: either
    act: ask
    en: Do you have any children? | Do you have kids?
    ja: お子さんはいらっしゃいますか。 | お子さんはいますか。
    answers: [basics.yes, basics.no]
  - id: live-in-country
    by: visitor
    act: inform
    en: I live in <country>. | I'm living in <country>. | I'm based in <country>.
    ja: <country>に住んでいます。 | <country>在住です。
  - id: are-you-local
    by: visitor
    act: ask
    en: Are you from around here? | Are you a local? | Are you from this area?
    ja: 地元の方ですか。 | この辺りのご出身ですか。
    answers: [basics.yes, basics.no, from-place]
  - id: from-place
    by: staff
    act: answer
    en: I'm originally from <place>. | My hometown is <place>.
    ja: <place>の出身です。 | 出身は<place>です。 | <place>出身です。 | 地元は<place>です。
  - id: live-in-japan
    by: visitor
    act: inform
    en: I live in Japan. | I'm living in Japan. | We live in Japan. | I'm a resident of Japan.
    ja: 日本に住んでいます。 | 日本在住です。
  - id: been-to-country
    by: staff
    act: inform
    en: I've been to <country>. | I've visited <country>.
    ja: <country>に行ったことがあります。 | <country>には行ったことがあります。 | 以前<country>に行きました。 | <country>を訪れたことがあります。
  - id: been-to-country-q
    by: visitor
    act: ask
    en: Have you ever been to <country>? | Have you been to <country>? | Have you visited <country>?
    ja: <country>に行ったことはありますか。 | <country>へ行かれたことはありますか。
    answers: [have-been, never-been, want-to-go]
  - id: have-been
    by: either
    act: answer
    en: I've been there. | I've been there before.
    ja: 行ったことがあります。 | 前に行ったことがあります。
  - id: never-been
    by: either
    act: answer
    en: I've never been there. | I haven't been there. | I've never been.
    ja: 行ったことがありません。 | 行ったことはないです。
  - id: want-to-go
    by: either
    act: answer
    en: I'd like to go someday. | I want to go there one day.
    ja: いつか行ってみたいです。 | 一度行ってみたいです。
  - id: want-to-visit-country
    by: staff
    act: inform
    en: I'd like to visit <country> someday. | I want to go to <country> one day.
    ja: いつか<country>に行ってみたいです。 | <country>に行ってみたいです。 | 一度<country>に行ってみたいんです。 | いつか<country>に行きたいです。
  - id: what-job
    by: either
    act: ask
    en: What do you do for a living? | What's your job? | What kind of work do you do? | What's your occupation?
    ja: お仕事は何をされていますか。 | お仕事は何ですか。 | ご職業は何ですか。 | どんな仕事をしていますか。
    answers: [office-worker, student, retired]
  - id: office-worker
    by: either
    act: answer
    en: I work for a company. | I'm a company employee. | I'm an office worker. | I work at a company. | I'm employed by a company.
    ja: 会社員です。 | 会社に勤めています。 | 会社で働いています。 | 会社勤めです。
  - id: teacher
    by: either
    act: inform
    en: I'm a teacher. | I work as a teacher.
    ja: 教師をしています。 | 教師です。
  - id: engineer
    by: either
    act: inform
    en: I'm an engineer. | I work as an engineer.
    ja: エンジニアをしています。 | エンジニアです。
  - id: worked-how-long
    by: visitor
    act: ask
    en: How long have you worked here? | How long have you been working here?
    ja: こちらで働いてどのくらいになりますか。 | ここで何年働いていますか。
  - id: student
    by: either
    act: answer
    en: I'm a student. | We're students. | I'm in school.
    ja: 学生です。 | 私は学生です。 | 学校に通っています。
  - id: retired
    by: either
    act: answer
    en: I'm retired. | I've retired. | We're retired. | I'm a retiree.
    ja: もう退職しています。 | 引退しています。 | リタイアしました。 | 仕事は引退しました。
- task: trip
  subtask: plans
  title: {ja: 旅行の話, en: The trip}
  phrases:
  - id: first-time-q
    by: staff
    act: ask
    en: Is this your first time in Japan? | Is this your first visit to Japan?
    ja: 日本は初めてですか。 | 日本に来るのは初めてですか。 | 日本へは初めていらっしゃいましたか。 | 初めての日本ですか。
    answers: [first-time, been-before, been-times, basics.yes, basics.no]
  - id: first-time
    by: visitor
    act: answer
    en: It's my first time in Japan. | This is my first visit to Japan. | It's our first time in Japan. | This is my first trip to Japan.
    ja: 日本は初めてです。 | 初めて日本に来ました。
  - id: first-time-here
    by: visitor
    act: answer
    en: It's my first time. | It's my first time here. | This is our first visit. | This is my first time.
    ja: 初めてです。 | 来るのは初めてです。 | 初めて来ました。
  - id: second-time
    by: visitor
    act: answer
    en: It's my second time in Japan. | This is our second trip to Japan. | This is my second visit to Japan.
    ja: 日本は二回目です。 | 日本に来るのは二度目です。
  - id: how-many-times-q
    by: staff
    act: ask
    en: How many times have you been to Japan? | How many visits to Japan is this?
    ja: 日本には何回いらっしゃいましたか。 | 日本には何回目ですか。 | 日本は何度目ですか。
    answers: [first-time, second-time, been-times]
  - id: first-in-place-q
    by: staff
    act: ask
    en: Is this your first time in <place>? | Is this your first visit to <place>?
    ja: <place>は初めてですか。 | <place>に来るのは初めてですか。
    answers: [first-in-place, basics.no]
  - id: first-in-place
    by: visitor
    act: answer
    en: It's my first time in <place>. | This is my first visit to <place>.
    ja: <place>は初めてです。 | <place>に来るのは初めてです。
  - id: used-to-live
    by: visitor
    act: inform
    en: I used to live in <country>. | I lived in <country> before.
    ja: 以前<country>に住んでいました。 | 昔<country>に住んでいました。
  - id: always-wanted
    by: visitor
    act: inform
    en: I've always wanted to come to Japan. | I've always wanted to visit Japan.
    ja: ずっと日本に来たいと思っていました。 | 前から日本に来たかったです。
  - id: came-from-place
    by: visitor
    act: inform
    en: I came here from <place>. | We just came from <place>.
    ja: <place>から来ました。 | <place>から移動してきました。
  - id: long-journey
    by: staff
    act: greet
    en: You must be tired after your long journey. | That was a long trip for you.
    ja: 長旅お疲れ様でした。 | 長旅でお疲れでしょう。
  - id: how-was-place
    by: staff
    act: ask
    en: How was <place>? | How did you like <place>?
    ja: <place>はいかがでしたか。 | <place>はどうでしたか。
    answers: [was-fun, was-beautiful, was-crowded]
  - id: was-beautiful
    by: visitor
    act: answer
    en: It was beautiful. | It was so pretty. | It was really beautiful.
    ja: きれいでした。 | とてもきれいでした。
  - id: was-crowded
    by: visitor
    act: answer
    en: It was very crowded. | It was really crowded. | It was packed.
    ja: とても混んでいました。 | すごい人混みでした。
  - id: was-amazing
    by: visitor
    act: answer
    en: It was wonderful. | It was amazing. | It was great. | It was fantastic.
    ja: 素晴らしかったです。 | とてもよかったです。
  - id: best-place-q
    by: staff
    act: ask
    en: Which place did you like best? | What was your favorite place?
    ja: どこが一番よかったですか。 | どちらが一番お気に召しましたか。
    answers: [best-place]
  - id: best-place
    by: visitor
    act: answer
    en: I liked <place> best. | My favorite was <place>.
    ja: <place>が一番よかったです。 | <place>が一番気に入りました。
  - id: had-fun-q
    by: staff
    act: ask
    en: Did you have fun? | Did you enjoy it?
    ja: 楽しかったですか。 | お楽しみいただけましたか。 | 楽しめましたか。
    answers: [was-fun]
  - id: plans-tomorrow
    by: staff
    act: ask
    en: What are your plans for tomorrow? | What are you doing tomorrow?
    ja: 明日のご予定は何ですか。 | 明日のご予定は？ | 明日は何をされるんですか。
    answers: [going-day, no-plans]
  - id: no-plans
    by: visitor
    act: answer
    en: I don't have any plans yet. | We have no plans yet.
    ja: まだ予定はありません。 | 予定はまだ決まっていません。
  - id: going-shopping
    by: visitor
    act: answer
    en: I'm going shopping. | We're off to do some shopping.
    ja: 買い物に行きます。 | 買い物に行ってきます。
  - id: going-walk
    by: visitor
    act: answer
    en: I'm going for a walk. | We're going to take a walk.
    ja: 散歩に行きます。 | 散歩してきます。
  - id: going-dinner
    by: visitor
    act: answer
    en: I'm going out for dinner. | We're heading out to dinner.
    ja: 夕食に出かけます。 | 夕食を食べに行ってきます。
  - id: last-day
    by: visitor
    act: inform
    en: Today is my last day. | It's our last day.
    ja: 今日が最終日です。 | 今日で最後です。
  - id: leaving-day
    by: visitor
    act: inform
    en: I'm leaving <day>. | We leave <day>.
    ja: <day>出発します。 | <day>発ちます。
  - id: time-flew
    by: visitor
    act: inform
    en: The time went by so fast. | Time flew by.
    ja: あっという間でした。 | 時間があっという間に過ぎました。
  - id: been-before
    by: visitor
    act: answer
    en: I've been to Japan before. | I've visited Japan before. | It's not my first time in Japan. | We've been to Japan before.
    ja: 日本には前にも来たことがあります。 | 日本は初めてではありません。
  - id: been-times
    by: visitor
    act: answer
    en: I've been to Japan <times>. | I've visited Japan <times>. | We've come to Japan <times>. | I've traveled to Japan <times>.
    ja: 日本には<times>来たことがあります。 | 日本に<times>来ています。
  - id: trip-or-work
    by: staff
    act: ask
    en: Are you here on vacation or for work? | Business or pleasure?
    ja: ご旅行ですか、お仕事ですか。 | 観光ですか、お仕事ですか。 | お仕事ですか、ご旅行ですか。 | 今回は観光ですか、出張ですか。
    answers: [on-vacation, basics.on-business, visiting-friends]
  - id: trip-q
    by: staff
    act: ask
    en: Are you here on a trip? | Are you traveling?
    ja: ご旅行ですか。 | ご旅行でいらっしゃったんですか。 | 旅行で来られたんですか。
    answers: [on-vacation, basics.on-business]
  - id: work-q
    by: staff
    act: ask
    en: Are you here for work? | Is it for work?
    ja: お仕事でいらっしゃったんですか。 | お仕事ですか。 | ご出張ですか。
    answers: [basics.on-business, on-vacation]
  - id: alone-q
    by: staff
    act: ask
    en: Are you traveling alone? | Are you traveling by yourself?
    ja: お一人でのご旅行ですか。 | 一人旅ですか。
    answers: [traveling-alone, with-family, with-friends]
  - id: until-when-q
    by: staff
    act: ask
    en: Until when will you be in Japan? | When are you in Japan until?
    ja: いつまで日本にいらっしゃいますか。 | 日本にはいつまでいますか。
    answers: [here-until, basics.until-weekday]
  - id: any-sightseeing-q
    by: staff
    act: ask
    en: Have you done any sightseeing? | Did you do some sightseeing?
    ja: どちらか観光されましたか。 | どこか観光しましたか。
    answers: [went-to, basics.not-yet]
  - id: on-vacation
    by: visitor
    act: answer
    en: I'm here on vacation. | I'm on holiday. | We're on vacation. | We're here on holiday. | I'm on vacation. | I'm here on holiday. | Just on holiday. | On vacation.
    ja: 休暇で来ました。 | 休暇で来ています。
  - id: visiting-friends
    by: visitor
    act: answer
    en: I'm visiting friends. | I came to see a friend. | I'm here to see friends. | We're visiting friends.
    ja: 友達に会いに来ました。 | 友人を訪ねて来ました。
  - id: honeymoon
    by: visitor
    act: inform
    en: We're on our honeymoon. | It's our honeymoon. | This is our honeymoon. | We're here for our honeymoon.
    ja: 新婚旅行で来ました。 | ハネムーンです。
    answers: [congratulations]
  - id: who-with
    by: staff
    act: ask
    en: Who are you traveling with? | Who did you come with?
    ja: どなたとご旅行ですか。 | 誰と来ましたか。 | どなたといらっしゃいましたか。 | どなたとご一緒ですか。
    answers: [traveling-alone, with-family, with-friends]
  - id: traveling-alone
    by: visitor
    act: answer
    en: I'm traveling alone. | I'm traveling by myself. | I'm traveling solo. | I came on my own.
    ja: 一人旅です。 | 一人で来ました。
  - id: with-family
    by: visitor
    act: answer
    en: I'm traveling with my family. | I'm here with my family. | It's a family trip.
    ja: 家族と来ています。 | 家族旅行です。
  - id: with-relative
    by: visitor
    act: answer
    en: I'm here with my <relative>. | I'm traveling with my <relative>. | I came with my <relative>. | I'm with my <relative>.
    ja: <relative>と来ています。 | <relative>と一緒です。
  - id: with-family-q
    by: staff
    act: ask
    en: Are you here with your family? | Are you traveling with your family?
    ja: ご家族とご一緒ですか。 | ご家族でいらっしゃったんですか。 | 家族旅行ですか。
    answers: [with-family, traveling-alone, with-friends]
  - id: with-friends
    by: visitor
    act: answer
    en: I'm traveling with friends. | I'm here with friends. | I came with a friend.
    ja: 友達と来ています。 | 友人と一緒です。
  - id: how-long-in-japan
    by: staff
    act: ask
    en: How long will you be in Japan? | How long are you in Japan for?
    ja: 日本にはどのくらいいらっしゃるんですか。 | 日本にはどのくらいいますか。 | 日本にはどれくらいいる予定ですか。 | 日本にはどのくらい滞在されますか。 | 日本には何日間いらっしゃいますか。 | 日本にはどれくらい滞在されるんですか。
    answers: [basics.here-for-days, here-until, basics.just-days]
  - id: staying-days
    by: visitor
    act: answer
    en: I'm staying for <days>. | We're here for <days>. | I'll be here for <days>.
    ja: <days>滞在します。 | <days>の滞在です。
  - id: staying-week
    by: visitor
    act: answer
    en: I'm staying for a week. | We're here for a week. | I'm here for one week.
    ja: 一週間滞在します。 | 一週間の滞在です。
  - id: staying-two-weeks
    by: visitor
    act: answer
    en: I'm staying for two weeks. | We're here for two weeks. | I'll be here for two weeks.
    ja: 二週間滞在します。 | 二週間の滞在です。
  - id: how-long-staying
    by: staff
    act: ask
    en: How long are you staying? | How long will you be here?
    ja: どのくらい滞在されますか。 | ご滞在はどのくらいですか。 | どれくらい滞在する予定ですか。
    answers: [staying-days, staying-week, staying-two-weeks, here-until]
  - id: when-came-q
    by: staff
    act: ask
    en: When did you come to Japan? | When did you arrive in Japan?
    ja: いつ日本にいらっしゃったんですか。 | いつ日本に来られたんですか。 | 日本にはいつ来ましたか。 | いつ日本に着きましたか。
    answers: [just-arrived, arrived-yesterday]
  - id: arrived-yesterday
    by: visitor
    act: answer
    en: I arrived yesterday. | We got here yesterday. | We got in yesterday. | I came yesterday.
    ja: 昨日着きました。 | 昨日来ました。
  - id: when-home-q
    by: staff
    act: ask
    en: When are you going back? | When do you go home?
    ja: いつお帰りですか。 | いつ帰るんですか。 | お帰りはいつですか。 | いつ帰国されますか。
    answers: [going-home]
  - id: here-until
    by: visitor
    act: answer
    en: I'm here until <date>. | I'm staying until <date>. | We're here till <date>. | I'll be here until <date>.
    ja: <date>までいます。 | <date>まで滞在します。
  - id: just-arrived
    by: visitor
    act: inform
    en: I just arrived today. | I got here today. | We arrived today. | I only got in today.
    ja: 今日着いたばかりです。 | 今日着きました。
  - id: going-home
    by: visitor
    act: inform
    en: I'm going back to my country <day>. | We return to our country <day>. | I'm heading back to my country <day>. | We fly home <day>. | I'm flying home <day>.
    ja: <day>帰国します。 | <day>国に帰ります。
    answers: [safe-trip]
  - id: where-been
    by: staff
    act: ask
    en: Where have you been so far? | Which places have you visited?
    ja: これまでどちらに行かれましたか。 | どこに行きましたか。 | どちらを回られましたか。 | どこを観光しましたか。
    answers: [went-to]
  - id: went-to
    by: visitor
    act: answer
    en: I went to <place>. | We went to <place>. | I visited <place>. | We visited <place>.
    ja: <place>に行きました。 | <place>に行ってきました。
  - id: went-yesterday
    by: visitor
    act: inform
    en: I went to <place> yesterday. | We visited <place> yesterday. | Yesterday we went to <place>.
    ja: 昨日<place>に行きました。 | 昨日は<place>へ行きました。
  - id: went-today
    by: visitor
    act: inform
    en: I went to <place> today. | We visited <place> today.
    ja: 今日は<place>に行きました。 | 今日<place>へ行ってきました。
  - id: going-day
    by: visitor
    act: inform
    en: I'm going to <place> <day>. | We're heading to <place> <day>. | We're visiting <place> <day>. | <day> we're going to <place>.
    ja: <day>は<place>に行きます。 | <day>、<place>へ行きます。
  - id: going-next
    by: visitor
    act: inform
    en: I'm going to <place> next. | We're heading to <place> next. | Next we're going to <place>. | Our next stop is <place>.
    ja: 次は<place>に行きます。 | この後は<place>へ行きます。
  - id: where-today
    by: staff
    act: ask
    en: Where are you going today? | Where are you off to today?
    ja: 今日はどちらへお出かけですか。 | 今日はどこに行くんですか。 | 本日はどちらへ行かれますか。
    answers: [going-day, planning-to-visit]
  - id: how-was-day
    by: staff
    act: ask
    en: How was your day? | How was today?
    ja: 今日はいかがでしたか。 | 今日はどうでしたか。 | 今日一日いかがでしたか。
    answers: [great-day, was-fun]
  - id: great-day
    by: visitor
    act: answer
    en: I had a great day. | It was a wonderful day. | We had a lovely day.
    ja: とてもいい一日でした。 | 楽しい一日でした。
  - id: how-was-it
    by: either
    act: ask
    en: How was it? | How did you like it?
    ja: いかがでしたか。 | どうでしたか。
    answers: [was-fun]
  - id: plans-today
    by: staff
    act: ask
    en: What are your plans for today? | What are you doing today?
    ja: 今日のご予定は何ですか。 | 今日は何をする予定ですか。 | 本日はどんなご予定ですか。 | 今日は何をされるんですか。
    answers: [planning-to-visit, basics.not-decided]
  - id: where-next
    by: staff
    act: ask
    en: Where are you going next? | Where are you headed after this?
    ja: 次はどちらへ行かれるんですか。 | 次はどこに行きますか。 | この後はどちらへ？ | 次はどこへ行く予定ですか。
    answers: [planning-to-visit, basics.not-decided]
  - id: planning-to-visit
    by: visitor
    act: answer
    en: I'm planning to visit <place>. | We're planning to go to <place>. | I plan to go to <place>. | We plan to visit <place>. | We're planning to see <place>.
    ja: <place>に行く予定です。 | <place>に行くつもりです。
  - id: been-to-q
    by: either
    act: ask
    en: Have you been to <place>? | Have you ever been to <place>? | Have you visited <place>? | Have you ever visited <place>?
    ja: <place>に行ったことはありますか。 | <place>へ行かれたことはありますか。 | <place>には行ったことがありますか。 | <place>を訪れたことはありますか。
    answers: [basics.yes, basics.no, basics.not-yet]
  - id: how-is-japan
    by: staff
    act: ask
    en: How do you like Japan? | What do you think of Japan?
    ja: 日本はいかがですか。 | 日本はどうですか。 | 日本の印象はどうですか。
    answers: [love-japan, people-kind, having-fun]
  - id: love-japan
    by: visitor
    act: answer
    en: I love Japan. | I really like Japan. | We love Japan. | I'm loving Japan.
    ja: 日本が大好きです。 | 日本がとても気に入りました。
  - id: people-kind
    by: visitor
    act: inform
    en: Everyone is very kind. | People are so kind. | Everybody has been so nice. | The people are really kind. | Everyone is so friendly. | People are very friendly here. | Everyone has been so kind. | People are so nice here.
    ja: 皆さんとても親切です。 | みんな優しいです。
  - id: having-fun
    by: visitor
    act: answer
    en: I'm having a great time. | We're having a lot of fun. | I'm really enjoying myself. | We're having a wonderful time. | We're loving it. | I'm really enjoying it.
    ja: とても楽しんでいます。 | すごく楽しいです。
  - id: was-fun
    by: either
    act: inform
    en: It was a lot of fun. | I had a great time. | That was fun. | I really enjoyed it. | We had so much fun. | I had a wonderful time.
    ja: とても楽しかったです。 | 楽しかったです。 | すごく楽しかった。 | 本当に楽しかったです。
  - id: want-to-return
    by: visitor
    act: inform
    en: I'd love to come again. | I want to come back. | We'd love to come back. | I hope to come again. | I'd like to come back. | I'd love to come back someday.
    ja: ぜひまた来たいです。 | また来たいです。
    answers: [basics.come-again]
  - id: tired-q
    by: staff
    act: ask
    en: Are you tired? | Are you feeling tired?
    ja: お疲れですか。 | 疲れましたか。 | 疲れていますか。 | お疲れでしょうか。
    answers: [im-tired, jet-lag, basics.im-ok, basics.yes, basics.no]
  - id: im-tired
    by: either
    act: answer
    en: I'm a little tired. | I'm a bit tired. | I'm kind of tired. | We're a little tired.
    ja: 少し疲れました。 | ちょっと疲れました。 | 少し疲れています。 | ちょっと疲れ気味です。
  - id: very-tired
    by: either
    act: inform
    en: I'm very tired. | I'm exhausted. | I'm worn out. | I'm really tired. | I'm so tired.
    ja: とても疲れました。 | くたくたです。
  - id: walked-a-lot
    by: visitor
    act: inform
    en: I walked a lot. | We did a lot of walking.
    ja: たくさん歩きました。 | よく歩きました。
  - id: long-flight
    by: visitor
    act: inform
    en: It was a long flight. | We had a long flight. | The flight was long.
    ja: 長いフライトでした。 | 飛行機が長かったです。
  - id: hungry
    by: visitor
    act: inform
    en: I'm hungry. | We're getting hungry. | I'm starving.
    ja: お腹がすきました。 | お腹がすいています。
  - id: jet-lag
    by: visitor
    act: inform
    en: I have jet lag. | I'm jet-lagged. | I've got jet lag. | We're jet-lagged.
    ja: 時差ぼけです。 | 時差ぼけしています。
- task: weather
  subtask: today
  title: {ja: 天気, en: The weather}
  phrases:
  - id: nice-weather
    by: either
    act: inform
    en: It's nice weather, isn't it? | Lovely weather today. | It's a beautiful day. | Nice day, isn't it? | It's a lovely day.
    ja: いいお天気ですね。 | 今日はいい天気ですね。 | 天気がいいですね。 | 気持ちのいい天気ですね。
    answers: [i-agree]
  - id: hot-today
    by: either
    act: inform
    en: It's hot today, isn't it? | It's hot today. | It's so hot out today. | What a hot day.
    ja: 今日は暑いですね。 | 暑いですね。 | 今日は暑いです。 | お暑いですね。
    answers: [i-agree]
  - id: cold-today
    by: either
    act: inform
    en: It's cold today, isn't it? | It's cold today. | It's so cold out today. | What a cold day.
    ja: 今日は寒いですね。 | 寒いですね。 | 今日は冷えますね。 | 今日は寒いです。
    answers: [i-agree]
  - id: cold-outside
    by: either
    act: inform
    en: It's cold outside. | It's freezing outside. | It's chilly out.
    ja: 外は寒いです。 | 外は冷えますよ。
  - id: hot-outside
    by: either
    act: inform
    en: It's hot outside. | It's really hot out. | It's boiling outside.
    ja: 外は暑いです。 | 外はとても暑いですよ。
  - id: humid
    by: either
    act: inform
    en: It's humid, isn't it? | It's so humid. | It's muggy. | It's very humid. | It's really humid.
    ja: 蒸しますね。 | 湿気が多いですね。 | 湿度が高いですね。 | じめじめしますね。 | 蒸し暑いですね。
    answers: [i-agree]
  - id: raining
    by: either
    act: inform
    en: It's raining. | It's raining outside. | It's raining now. | It's raining out.
    ja: 雨が降っています。 | 雨ですね。 | 外は雨です。 | 雨が降っていますね。 | 雨が降ってきましたね。
  - id: windy
    by: either
    act: inform
    en: It's windy. | It's so windy. | It's very windy.
    ja: 風が強いですね。 | 風が強いです。
  - id: snowing
    by: either
    act: inform
    en: It's snowing. | It's snowing outside.
    ja: 雪が降っています。 | 雪ですね。
  - id: pouring
    by: either
    act: inform
    en: It's raining hard. | It's pouring. | It's pouring outside.
    ja: ひどい雨ですね。 | 雨が強いですね。
  - id: rain-stopped
    by: either
    act: inform
    en: The rain has stopped. | It stopped raining.
    ja: 雨がやみましたね。 | 雨が止みました。
  - id: warm-today
    by: either
    act: inform
    en: It's warm today, isn't it? | It's warm today.
    ja: 今日は暖かいですね。 | 今日は暖かいです。
  - id: umbrella-q
    by: visitor
    act: ask
    en: Do I need an umbrella? | Should I take an umbrella? | Will I need an umbrella?
    ja: 傘は必要ですか。 | 傘を持っていったほうがいいですか。
    answers: [take-umbrella, basics.not-needed]
  - id: will-be-cold-q
    by: visitor
    act: ask
    en: Will it be cold <day>? | Is it going to be cold <day>?
    ja: <day>は寒くなりますか。 | <day>は寒いですか。
    answers: [basics.yes, basics.no]
  - id: will-be-hot-q
    by: visitor
    act: ask
    en: Will it be hot <day>? | Is it going to be hot <day>?
    ja: <day>は暑くなりますか。 | <day>は暑いですか。
    answers: [basics.yes, basics.no]
  - id: hope-sunny
    by: either
    act: inform
    en: I hope it clears up. | I hope it's sunny.
    ja: 晴れるといいですね。 | 晴れてほしいですね。
  - id: weather-q
    by: visitor
    act: ask
    en: What will the weather be like <day>? | What's the forecast for <day>? | How's the weather <day>? | What's the weather like <day>? | What's the weather going to be <day>?
    ja: <day>の天気はどうですか。 | <day>の天気予報はどうですか。
    answers: [will-be-sunny, will-be-cloudy, will-rain, will-snow]
  - id: will-rain-q
    by: visitor
    act: ask
    en: Is it going to rain <day>? | Will it rain <day>? | Is rain expected <day>? | Is it supposed to rain <day>?
    ja: <day>は雨が降りますか。 | <day>は雨ですか。
    answers: [will-rain, wont-rain, basics.yes, basics.no]
  - id: will-be-sunny
    by: staff
    act: answer
    en: It's supposed to be sunny <day>. | The forecast is sunny for <day>.
    ja: <day>は晴れるそうです。 | <day>は晴れの予報です。 | <day>は晴れるみたいです。 | <day>は晴れるでしょう。
  - id: will-be-cloudy
    by: staff
    act: answer
    en: It's supposed to be cloudy <day>. | The forecast is cloudy for <day>.
    ja: <day>は曇りだそうです。 | <day>は曇りの予報です。 | <day>は曇るみたいです。 | <day>は曇りでしょう。
  - id: will-rain
    by: staff
    act: answer
    en: It's supposed to rain <day>. | Rain is forecast for <day>.
    ja: <day>は雨が降るそうです。 | <day>は雨の予報です。 | <day>は雨みたいです。 | <day>は雨が降るでしょう。 | <day>は雨のようです。
  - id: rain-from-afternoon
    by: staff
    act: inform
    en: It's supposed to rain from the afternoon. | Rain is expected from the afternoon.
    ja: 午後から雨が降るそうです。 | 午後から雨の予報です。 | 午後から雨みたいです。
  - id: holiday-today
    by: staff
    act: inform
    en: Today is a public holiday. | It's a national holiday today.
    ja: 今日は祝日です。 | 本日は祝日でございます。
  - id: wont-rain
    by: staff
    act: answer
    en: It's not supposed to rain <day>. | No rain is forecast for <day>.
    ja: <day>は雨は降らないそうです。 | <day>は雨の予報はありません。 | <day>は雨は降らないみたいです。
  - id: will-snow
    by: staff
    act: answer
    en: It's supposed to snow <day>. | Snow is forecast for <day>.
    ja: <day>は雪が降るそうです。 | <day>は雪の予報です。 | <day>は雪みたいです。 | <day>は雪が降るでしょう。
  - id: take-umbrella
    by: staff
    act: offer
    en: You'd better take an umbrella. | You should bring an umbrella.
    ja: 傘をお持ちになったほうがいいですよ。 | 傘を持っていったほうがいいです。 | 傘があったほうがいいですよ。 | 傘をお持ちになることをおすすめします。
    answers: [basics.thank-you]
  - id: bring-umbrella
    by: staff
    act: request
    en: Please take an umbrella. | Take an umbrella with you.
    ja: 傘をお持ちください。 | 傘を持っていってください。
- task: interests
  subtask: likes
  title: {ja: 好きなもの, en: Likes and interests}
  phrases:
  - id: like-japanese-food-q
    by: staff
    act: ask
    en: Do you like Japanese food? | Are you fond of Japanese food?
    ja: 日本料理はお好きですか。 | 和食は好きですか。 | 日本食は好きですか。 | 日本の食べ物は好きですか。
    answers: [love-japanese-food, basics.yes, basics.no]
  - id: love-japanese-food
    by: visitor
    act: answer
    en: I love Japanese food. | I really like Japanese food. | We love Japanese food. | I'm a big fan of Japanese food.
    ja: 日本料理が大好きです。 | 和食が大好きです。
  - id: food-good
    by: visitor
    act: inform
    en: The food is delicious. | The food is so good. | The food here is amazing.
    ja: 食べ物がとてもおいしいです。 | 料理がおいしいです。
  - id: favorite-japanese-q
    by: staff
    act: ask
    en: What's your favorite Japanese food? | Which Japanese dish do you like best?
    ja: 好きな日本食は何ですか。 | 日本料理では何がお好きですか。
    answers: [favorite-food, love-food]
  - id: have-eaten-q
    by: staff
    act: ask
    en: Have you had <food>? | Did you have <food>?
    ja: <food>は召し上がりましたか。 | <food>は食べましたか。 | もう<food>は食べましたか。
    answers: [basics.yes, basics.not-yet]
  - id: not-tried-yet
    by: visitor
    act: answer
    en: I haven't tried it yet. | I've yet to try it.
    ja: まだ試していません。 | まだ試したことがありません。
  - id: favorite-food-q
    by: either
    act: ask
    en: What's your favorite food? | What food do you like best? | What's your favorite dish? | What do you like to eat most?
    ja: 一番好きな食べ物は何ですか。 | 好きな食べ物は何ですか。 | 何の料理が一番好きですか。
    answers: [favorite-food]
  - id: favorite-food
    by: either
    act: answer
    en: My favorite food is <food>. | I like <food> best. | My favorite is <food>. | I like <food> the most.
    ja: 一番好きな食べ物は<food>です。 | <food>が一番好きです。 | 好きな食べ物は<food>です。 | 好物は<food>です。
  - id: tried-q
    by: staff
    act: ask
    en: Have you ever tried <food>? | Have you ever eaten <food>?
    ja: <food>を召し上がったことはありますか。 | <food>を食べたことはありますか。 | <food>は食べたことありますか。 | <food>は食べてみましたか。
    answers: [basics.yes, basics.no, basics.not-yet]
  - id: tried-never
    by: visitor
    act: answer
    en: I've never eaten it. | I haven't tasted it before.
    ja: 食べたことがありません。 | 食べたことはないです。
  - id: want-to-try
    by: visitor
    act: answer
    en: I'd like to try it. | I want to give it a try.
    ja: 試してみたいです。 | ぜひ試したいです。
  - id: try-it
    by: staff
    act: offer
    en: You should try it. | Do give it a try.
    ja: ぜひ試してみてください。 | ぜひ食べてみてください。 | ぜひ召し上がってみてください。
  - id: best-food-q
    by: staff
    act: ask
    en: What was the most delicious thing you ate? | What food did you enjoy most?
    ja: 何が一番おいしかったですか。 | 一番おいしかったものは何ですか。
    answers: [favorite-food]
  - id: love-food
    by: visitor
    act: inform
    en: I love <food>. | I really like <food>. | I'm a big fan of <food>.
    ja: <food>が大好きです。 | <food>がとても好きです。
  - id: hobbies-q
    by: either
    act: ask
    en: What are your hobbies? | Do you have any hobbies? | What do you do for fun? | What's your hobby?
    ja: ご趣味は何ですか。 | 趣味は何ですか。 | 何か趣味はありますか。 | どんな趣味をお持ちですか。
    answers: [like-travel, like-anime, like-music, like-sports]
  - id: like-travel
    by: either
    act: answer
    en: I like traveling. | I enjoy traveling. | I like to travel. | I'm into travel.
    ja: 旅行が好きです。 | 旅が好きです。 | 旅行するのが好きです。 | 趣味は旅行です。
  - id: like-anime
    by: either
    act: answer
    en: I like anime. | I'm into anime. | I'm an anime fan. | I enjoy watching anime. | I love anime. | I'm a big fan of anime.
    ja: アニメが好きです。 | アニメのファンです。 | アニメを見るのが好きです。 | 趣味はアニメです。
  - id: like-music
    by: either
    act: answer
    en: I like music. | I'm into music. | I enjoy music. | I'm a music fan.
    ja: 音楽が好きです。 | 趣味は音楽です。 | 音楽が好きなんです。 | 音楽が趣味です。
  - id: like-sports
    by: either
    act: answer
    en: I like sports. | I'm into sports. | I enjoy sport. | I'm a sports fan.
    ja: スポーツが好きです。 | 趣味はスポーツです。 | スポーツが好きなんです。 | スポーツが趣味です。
  - id: good-at-language
    by: either
    act: inform
    en: Your <language> is very good. | You speak <language> very well. | You speak good <language>. | You're good at <language>.
    ja: <language>がお上手ですね。 | <language>が上手ですね。 | <language>、うまいですね。 | とても<language>がお上手です。
    answers: [basics.thank-you]
  - id: studying-language
    by: either
    act: inform
    en: I'm studying <language>. | I'm learning <language>. | I've been learning <language>. | I study <language>. | I'm trying to learn <language>.
    ja: <language>を勉強しています。 | <language>を勉強中です。 | <language>を習っています。 | <language>の勉強をしています。
  - id: still-learning
    by: either
    act: answer
    en: I'm still learning. | I'm still studying.
    ja: まだ勉強中です。 | まだ勉強しているところです。
  - id: few-words
    by: visitor
    act: inform
    en: I only know a few words. | I know just a few words.
    ja: 単語を少し知っているだけです。 | 少しの単語しかわかりません。
  - id: how-to-say
    by: either
    act: ask
    en: How do you say this in <language>? | What's this called in <language>? | What is this in <language>? | How do I say that in <language>?
    ja: これは<language>で何と言いますか。 | <language>で何て言うんですか。 | これは<language>で何ですか。 | <language>ではどう言いますか。
- task: reactions
  subtask: comments
  title: {ja: あいづち, en: Reactions}
  phrases:
  - id: i-agree
    by: either
    act: answer
    en: That's true. | I think so too. | I agree. | It sure is.
    ja: そうですね。 | 私もそう思います。 | 本当にそうですね。 | 確かに。
  - id: really
    by: either
    act: ask
    en: Really? | Is that true? | Are you serious? | Seriously? | Is that so?
    ja: 本当ですか。 | 本当？ | 本当に？ | そうなんですか。
  - id: sounds-nice
    by: either
    act: inform
    en: That sounds nice. | That's nice. | How nice. | Sounds lovely. | Sounds good. | That sounds great. | That's great.
    ja: それはいいですね。 | いいですね。 | 素敵ですね。 | それは素敵ですね。
  - id: amazing
    by: either
    act: inform
    en: That's amazing. | Amazing. | That's incredible. | That's awesome. | Wow, that's amazing.
    ja: すごいですね。 | すごい。 | すばらしいですね。 | それはすごいですね。
  - id: interesting
    by: either
    act: answer
    en: That's interesting. | How interesting.
    ja: 面白いですね。 | 興味深いですね。
  - id: good-idea
    by: either
    act: answer
    en: That's a good idea. | Good idea. | Great idea.
    ja: いい考えですね。 | それはいいアイデアですね。
  - id: envious
    by: either
    act: answer
    en: I envy you. | Lucky you. | I'm jealous.
    ja: うらやましいです。 | うらやましいですね。
  - id: glad-you-like
    by: staff
    act: answer
    en: I'm glad you like it. | I'm happy you liked it.
    ja: 気に入っていただけてよかったです。 | 気に入っていただけてうれしいです。
  - id: kind-words
    by: staff
    act: answer
    en: I'm glad to hear you say so. | It's kind of you to say so.
    ja: そう言っていただけてうれしいです。 | そう言っていただけると光栄です。
  - id: beautiful
    by: either
    act: inform
    en: It's beautiful. | How beautiful. | That's so pretty. | It's gorgeous. | It's so beautiful. | It's really pretty.
    ja: きれいですね。 | きれい。 | 美しいですね。 | とてもきれいです。
  - id: beautiful-place
    by: visitor
    act: inform
    en: What a beautiful place. | This is a lovely place. | This place is beautiful.
    ja: 素敵な場所ですね。 | きれいなところですね。
  - id: cute
    by: either
    act: inform
    en: How cute! | That's so cute. | So cute. | That's adorable.
    ja: かわいいですね。 | かわいい。 | かわいらしいですね。 | とてもかわいいです。
  - id: glad-to-hear
    by: either
    act: inform
    en: I'm glad to hear that. | That's good to hear. | Glad to hear it. | I'm happy to hear that.
    ja: それはよかったです。 | よかったですね。 | それは何よりです。
  - id: too-bad
    by: either
    act: inform
    en: That's too bad. | What a shame. | That's a pity. | That's a shame. | I'm sorry to hear that.
    ja: それは残念ですね。 | 残念です。 | 残念ですね。 | 残念。
  - id: must-be-hard
    by: either
    act: answer
    en: That must have been hard. | That sounds rough.
    ja: それは大変でしたね。 | 大変でしたね。
  - id: looking-forward
    by: either
    act: inform
    en: I'm looking forward to it. | I can't wait. | We're looking forward to it. | I look forward to it.
    ja: 楽しみにしています。 | 楽しみです。 | 楽しみですね。 | 待ち遠しいです。
- task: wishes
  subtask: parting
  title: {ja: お祝いと別れ, en: Good wishes}
  phrases:
  - id: congratulations
    by: either
    act: greet
    en: Congratulations! | Congrats! | My congratulations. | Many congratulations.
    ja: おめでとうございます。 | おめでとう。 | それはおめでとうございます。 | 本当におめでとうございます。
    answers: [basics.thank-you]
  - id: happy-birthday
    by: either
    act: greet
    en: Happy birthday! | Many happy returns. | Happy birthday to you. | Have a happy birthday.
    ja: お誕生日おめでとうございます。 | 誕生日おめでとう。 | ハッピーバースデー。 | お誕生日おめでとう。
    answers: [basics.thank-you]
  - id: my-birthday
    by: visitor
    act: inform
    en: It's my birthday today. | Today is my birthday.
    ja: 今日は私の誕生日です。 | 今日が誕生日なんです。
  - id: relative-birthday
    by: visitor
    act: inform
    en: It's my <relative>'s birthday. | We're celebrating my <relative>'s birthday.
    ja: <relative>の誕生日なんです。 | <relative>の誕生日です。
  - id: anniversary
    by: visitor
    act: inform
    en: It's our wedding anniversary. | We're celebrating our wedding anniversary.
    ja: 結婚記念日なんです。 | 結婚記念日です。
  - id: for-you
    by: either
    act: offer
    en: This is for you. | This is a little something for you. | I brought this for you.
    ja: これ、よろしければどうぞ。 | これを差し上げます。
  - id: photo-together
    by: visitor
    act: ask
    en: Can I take a picture with you? | Can we take a photo together? | Can I get a picture with you?
    ja: 一緒に写真を撮ってもいいですか。 | 一緒に写真を撮りませんか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: happy-new-year
    by: either
    act: greet
    en: Happy New Year! | A happy New Year to you. | I wish you a happy New Year. | Happy New Year to you.
    ja: 明けましておめでとうございます。 | 明けましておめでとう。 | 新年おめでとうございます。 | 新年明けましておめでとうございます。
  - id: enjoy-japan
    by: staff
    act: greet
    en: Please enjoy your time in Japan. | Enjoy Japan.
    ja: どうぞ日本を楽しんでください。 | 日本を楽しんでくださいね。 | 日本でのご滞在をお楽しみください。 | 日本を満喫してください。
    answers: [basics.thank-you]
  - id: have-fun
    by: either
    act: greet
    en: Have fun. | Enjoy yourself. | Have a great time.
    ja: 楽しんでください。 | 楽しんできてください。 | どうぞお楽しみください。
  - id: come-to-japan-again
    by: staff
    act: greet
    en: Please come to Japan again. | Please visit Japan again.
    ja: また日本にいらしてください。 | また日本に来てください。 | ぜひまた日本にお越しください。
  - id: safe-trip
    by: staff
    act: greet
    en: Have a good trip. | Enjoy your trip. | Have a nice trip.
    ja: よいご旅行を。 | よい旅を。 | ご旅行をお楽しみください。 | 旅行を楽しんでください。 | 楽しい旅を。
    answers: [basics.thank-you]
  - id: safe-flight
    by: either
    act: greet
    en: Have a safe flight. | Have a good flight.
    ja: よい空の旅を。 | どうぞ快適な空の旅を。
  - id: hope-to-meet
    by: either
    act: greet
    en: I hope to see you again. | Hope to see you again. | I look forward to seeing you again.
    ja: またお会いできるのを楽しみにしています。 | またお会いできるといいですね。
  - id: hospitality
    by: visitor
    act: thank
    en: Thank you for your hospitality. | Thanks for having us.
    ja: おもてなしをありがとうございました。 | 温かく迎えていただきありがとうございました。
  - id: merry-christmas
    by: either
    act: greet
    en: Merry Christmas! | Happy Christmas!
    ja: メリークリスマス。 | よいクリスマスを。
  - id: nice-talking
    by: either
    act: greet
    en: It was nice talking with you. | Nice talking to you. | I enjoyed talking with you. | It was great chatting with you.
    ja: お話しできて楽しかったです。 | お話しできてよかったです。 | 話せて楽しかったです。 | お話しできてうれしかったです。
    answers: [likewise]
  - id: nice-meeting
    by: either
    act: greet
    en: It was nice meeting you. | It was a pleasure meeting you. | I'm glad I met you. | It was great to meet you. | It was lovely to meet you.
    ja: お会いできてよかったです。 | お会いできてうれしかったです。
  - id: good-luck
    by: either
    act: greet
    en: Good luck! | Best of luck. | I wish you luck. | Good luck with it. | Good luck to you.
    ja: 頑張ってください。 | 頑張って。 | 頑張ってくださいね。 | 幸運を祈ります。
    answers: [basics.thank-you]
