# What a hotel's front desk is asked for when nobody is at it. Model-written.
# The kiosk cannot see what is free, so it takes requests, and says that the staff will confirm them.
version: 1
task: front-desk
title: {en: Front desk, ja: フロント受付}
start:
  en: Start the self-service desk | Self-service desk | Self-service front desk | Start front desk service | Kiosk, front desk
  ja: フロント受付を開始 | セルフ受付 | セルフフロント | キオスク、フロント
stay: true
prompts:
  open: {en: "Front desk. How can I help?", ja: フロント受付です。ご用件をどうぞ。}

slots:
  date:
    name: {en: date, ja: 日にち}
    ask: {en: "For which day?", ja: お日にちはいつですか。}
    kind: date | day_of_month
    values:
      today: {ja: 今日 | 本日 | きょう}
      tonight: {en: tonight | this evening, ja: 今夜 | 今晩}
      tomorrow: {ja: 明日 | あした | あす}
      tomorrow morning: {ja: 明日の朝 | 明朝 | あしたの朝}
      tomorrow night: {en: tomorrow night | tomorrow evening, ja: 明日の夜 | 明晩 | あしたの夜}
      the day after tomorrow: {en: the day after tomorrow | day after tomorrow, ja: あさって | 明後日}
      Monday: {ja: 月曜日 | 月曜}
      Tuesday: {ja: 火曜日 | 火曜}
      Wednesday: {ja: 水曜日 | 水曜}
      Thursday: {ja: 木曜日 | 木曜}
      Friday: {ja: 金曜日 | 金曜}
      Saturday: {ja: 土曜日 | 土曜}
      Sunday: {ja: 日曜日 | 日曜}
      next Monday: {en: next Monday | Monday next week, ja: 来週の月曜日 | 来週の月曜}
      next Tuesday: {en: next Tuesday | Tuesday next week, ja: 来週の火曜日 | 来週の火曜}
      next Wednesday: {en: next Wednesday | Wednesday next week, ja: 来週の水曜日 | 来週の水曜}
      next Thursday: {en: next Thursday | Thursday next week, ja: 来週の木曜日 | 来週の木曜}
      next Friday: {en: next Friday | Friday next week, ja: 来週の金曜日 | 来週の金曜}
      next Saturday: {en: next Saturday | Saturday next week, ja: 来週の土曜日 | 来週の土曜}
      next Sunday: {en: next Sunday | Sunday next week, ja: 来週の日曜日 | 来週の日曜}
  time:
    name: {en: time, ja: 時刻}
    ask: {en: "At what time?", ja: 何時にしますか。}
    say: {en: "at {}", ja: "{}"}
    kind: time
    values:
      now: {en: the earliest time | now | right now | right away | as soon as possible, ja: 今すぐ | すぐ}
    cues: {en: "at {} | by {} | around {}"}
  people:
    name: {en: number of people, ja: 人数}
    ask: {en: "For how many people?", ja: 何名様ですか。}
    kind: people
    min: 1
    max: 12
    cues: {en: "for {} | party of {} | {} of us | {} adults | {} guests"}
  nights:
    name: {en: number of nights, ja: 泊数}
    ask: {en: "For how many nights?", ja: 何泊ですか。}
    kind: nights
    min: 1
    max: 30
  roomType:
    name: {en: type of room, ja: 部屋のタイプ}
    ask: {en: "A single, double, twin or Japanese-style room?", ja: シングル、ダブル、ツイン、和室のどれにしますか。}
    values:
      single: {en: single room | single, ja: シングル | シングルルーム}
      double: {en: double room | double, ja: ダブル | ダブルルーム}
      twin: {en: twin room | twin, ja: ツイン | ツインルーム}
      japanese: {en: Japanese-style room | Japanese room | tatami room | Japanese-style, ja: 和室 | 畳の部屋}
  room:
    name: {en: room number, ja: 部屋番号}
    ask: {en: "What is your room number?", ja: お部屋は何号室ですか。}
    kind: room
    cues: {en: "I'm in {} | we're in {} | room is {} | room number is {}", ja: "部屋は{} | 部屋番号は{}"}
    recall: true
  booking:
    name: {en: booking number, ja: 予約番号}
    ask: {en: "What is your booking number?", ja: 予約番号を教えてください。}
    say: {en: "booking number {}", ja: "予約番号{}"}
    kind: code
    cues: {en: "number {} | number is {} | booking {} | reservation {}", ja: "予約番号{} | 番号は{}"}
  destination:
    name: {en: destination, ja: 行き先}
    ask: {en: "Where are you going?", ja: どちらまで行かれますか。}
    say: {en: "to {}", ja: "{}まで"}
    values:
      airport: {en: the airport | airport, ja: 空港}
      station: {en: the station | station | train station, ja: 駅}
      centre: {en: the city centre | city centre | city center | downtown, ja: 中心街 | 市内 | 街の中心}
      hospital: {en: the hospital | hospital, ja: 病院}
      port: {en: the ferry port | port | ferry terminal | harbour | harbor, ja: 港 | フェリー乗り場}
      elsewhere: {en: somewhere else | another place | I'll tell the driver, ja: その他の場所 | ほかの場所 | その他}

constraints:
  - if: {roomType: single}
    then: {people: [1]}
  - if: {roomType: [double, twin]}
    then: {people: [1, 2]}

requests:
  bookRoom:
    title: {en: room booking, ja: 部屋の予約}
    needs: [roomType, date, nights, people]
    followed_by: [bookTable, taxi]
    done: &requested
      en: I have passed your request to the staff, who will confirm it. Your booking number is {number}.
      ja: ご希望をスタッフに伝えました。確定はスタッフからご連絡します。予約番号は{number}番です。
    examples:
      en:
        - I'd like to book a room.
        - Do you have a room for tonight?
        - Can I reserve a twin room for two nights from Friday?
        - I need a single room for one night.
        - I want to stay tomorrow.
        - Are there any vacancies?
        - Book a double room for two people.
        - We'd like to stay for three nights.
        - I'd like to make a room reservation.
        - Have you got a room available?
      ja:
        - 部屋を予約したいです。
        - 今夜、空いている部屋はありますか。
        - 金曜日からツインを2泊お願いします。
        - シングルを1泊予約できますか。
        - 明日泊まりたいのですが。
        - 空室はありますか。
        - 一部屋予約をお願いします。
        - 宿泊の予約をお願いします。
        - 2名で3泊したいです。
  changeRoom:
    title: {en: change of room booking, ja: 部屋の予約の変更}
    needs: [booking, date, nights]
    may: [roomType, people]
    done: &passed
      en: I have passed your request to the staff, who will confirm it.
      ja: ご希望をスタッフに伝えました。確定はスタッフからご連絡します。
    examples:
      en:
        - I'd like to change my room booking.
        - Can I change my room reservation to Friday?
        - I need to move my stay to tomorrow.
        - Please change the dates of my stay.
        - I want to extend my stay.
        - Can we stay one more night?
        - Change booking number 4821 to three nights.
        - I need to modify my room reservation.
      ja:
        - 部屋の予約を変更したいです。
        - 宿泊の予約を金曜日に変更できますか。
        - 泊まる日を明日に変えてください。
        - 宿泊の日程を変えたいのですが。
        - 延泊したいです。
        - 部屋の予約を来週に変えてください。
        - 予約番号4821を3泊に変更してください。
  cancelRoom:
    title: {en: room cancellation, ja: 部屋の予約の取り消し}
    needs: [booking]
    done: *passed
    examples:
      en:
        - I'd like to cancel my room booking.
        - Please cancel my room.
        - Cancel my room reservation for tomorrow.
        - I need to cancel my stay.
        - I don't need the room any more.
        - Can I cancel the room, booking number 4821?
      ja:
        - 部屋の予約をキャンセルしたいです。
        - 宿泊をキャンセルしてください。
        - 明日の部屋の予約を取り消してください。
        - 宿泊の予約を取り消したいのですが。
        - 泊まるのをやめたいです。
        - 予約番号4821の部屋をキャンセルします。
  bookTable:
    title: {en: table booking, ja: レストランの予約}
    needs: [date, time, people]
    may: [room]
    done: *requested
    examples:
      en:
        - I'd like to book a table.
        - A table for four at seven tonight, please.
        - Can I reserve a table in the restaurant for tomorrow?
        - I want to make a dinner reservation.
        - Do you have a table for two people?
        - We'd like to have lunch at noon.
        - Book the restaurant for Saturday.
      ja:
        - レストランを予約したいです。
        - 今夜7時に4名で席をお願いします。
        - 明日のテーブルを予約できますか。
        - 夕食の予約をお願いします。
        - 2名の席は空いていますか。
        - 12時に食事をしたいのですが。
        - ディナーを予約したいです。
  changeTable:
    title: {en: change of table booking, ja: レストランの予約の変更}
    needs: [booking, date, time]
    may: [people]
    done: *passed
    examples:
      en:
        - I'd like to change my table booking.
        - Can I move our table to 8 p.m.?
        - Please change my dinner reservation to tomorrow.
        - I need to change the time of my restaurant reservation.
        - Change our table to five people.
        - I want to reschedule our lunch.
      ja:
        - レストランの予約を変更したいです。
        - 席の予約を8時に変更できますか。
        - 夕食の予約を明日に変えてください。
        - 食事の時間を変えたいのですが。
        - テーブルの予約を5名に変更してください。
        - ディナーの時間をずらしたいです。
  cancelTable:
    title: {en: table cancellation, ja: レストランの予約の取り消し}
    needs: [booking]
    done: *passed
    examples:
      en:
        - I'd like to cancel my table booking.
        - Please cancel our table.
        - Cancel my dinner reservation for tonight.
        - I need to cancel the restaurant.
        - We don't need the table any more.
        - Can I cancel our lunch, booking number 4821?
      ja:
        - レストランの予約をキャンセルしたいです。
        - 席をキャンセルしてください。
        - 今夜の夕食の予約を取り消してください。
        - テーブルの予約を取り消したいのですが。
        - 食事をやめたいです。
        - ディナーをキャンセルします。
  wakeUpCall:
    title: {en: wake-up call, ja: モーニングコール}
    needs: [time, room]
    may: [date]
    followed_by: [taxi]
    done: &told
      en: I have passed that to the staff.
      ja: スタッフに伝えました。
    examples:
      en:
        - I'd like a wake-up call.
        - Please wake me up at 6:30 tomorrow.
        - Can I get a wake-up call at seven for room 305?
        - Could you call my room at 6 a.m.?
        - I need a morning call.
        - Wake us at eight.
      ja:
        - モーニングコールをお願いします。
        - 明日6時半に起こしてください。
        - 305号室に7時にモーニングコールをください。
        - 朝6時に部屋に電話してもらえますか。
        - モーニングコールを頼みたいです。
        - 8時に起こしてほしいのですが。
  taxi:
    title: {en: taxi, ja: タクシーの手配}
    needs: [destination, time]
    may: [date, people, room]
    followed_by: [wakeUpCall]
    done: *told
    examples:
      en:
        - Can you call me a taxi?
        - I need a taxi to the airport at 9 a.m. tomorrow.
        - Please book a cab for three people.
        - I'd like a taxi to the station right now.
        - Get me a cab.
        - We need a ride to the hospital.
      ja:
        - タクシーを呼んでください。
        - 明日の9時に空港までタクシーをお願いします。
        - 3名でタクシーを予約したいです。
        - 今すぐ駅までタクシーに乗りたいです。
        - タクシーを手配してもらえますか。
        - 病院まで車をお願いします。

outside:
  en: >-
    My room is too cold. | I lost my room key. | What time is check-out? | How much is a room? | Please clean my room. | Where is my room?
    | What time is breakfast? | I'd like to check in. | I'd like to check out. | How much is a taxi to the airport? | Where is the restaurant?
    | Please cancel my taxi. | Cancel my wake-up call. | I don't need a taxi. | I'd like to book a flight. | Can I have more towels in my room?
  ja: >-
    部屋が寒いです。 | 部屋の鍵をなくしました。 | チェックアウトは何時ですか。 | 部屋はいくらですか。 | 部屋を掃除してください。 | 朝食は何時ですか。
    | チェックインをお願いします。 | 空港までタクシーでいくらですか。 | レストランはどこですか。 | タクシーをキャンセルしてください。
    | モーニングコールを取り消してください。 | タクシーはいりません。 | 飛行機を予約したいです。 | 部屋にタオルをください。
