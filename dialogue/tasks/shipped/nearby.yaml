# Searching a venue's own list of places. Model-written.
# The places in places.csv are made up. Copy both files to the tasks folder and put your own in.
version: 1
task: nearby
title: {en: Places nearby, ja: 周辺案内}
start:
  en: Start a nearby search | Start nearby search | Search nearby | Nearby search | Kiosk, places nearby
  ja: 周辺検索 | 周辺検索を開始 | 周辺案内を開始 | キオスク、周辺案内
stay: true
table: {file: places.csv, sort: minutes}
prompts:
  open: {en: "What are you looking for?", ja: 何をお探しですか。}

slots:
  category:
    name: {en: kind of place, ja: 場所の種類}
    ask: {en: "What kind of place are you looking for?", ja: どんな場所をお探しですか。}
    column: category
    values:
      restaurant: {en: restaurant | somewhere to eat | place to eat, ja: レストラン | 飲食店 | 食事ができる店 | 食堂}
      ramen: {en: ramen | ramen restaurant | ramen shop | noodles, ja: ラーメン | ラーメン屋 | ラーメン店}
      sushi: {en: sushi | sushi restaurant | sushi bar, ja: 寿司 | 寿司屋 | すし | お寿司}
      cafe: {en: cafe | café | coffee shop, ja: カフェ | 喫茶店}
      bar: {en: bar | pub | izakaya, ja: 居酒屋 | バー}
      convenience store: {ja: コンビニ | コンビニエンスストア}
      supermarket: {en: supermarket | grocery store, ja: スーパー | スーパーマーケット}
      pharmacy: {en: pharmacy | drugstore | chemist, ja: 薬局 | ドラッグストア | 薬屋}
      clinic: {en: clinic | doctor | hospital, ja: 病院 | クリニック | 診療所}
      atm: {en: ATM | cash machine, ja: ATM | エーティーエム}
      post office: {ja: 郵便局}
      laundry: {en: laundry | laundromat | launderette, ja: コインランドリー}
      station: {en: station | train station, ja: 駅}
      park: {ja: 公園}
      shrine: {ja: 神社}
      bath: {en: public bath | hot spring | onsen, ja: 銭湯 | 温泉}
  feature:
    name: {en: requirement, ja: 条件}
    column: features
    values:
      english: {en: English spoken | English menu | English-speaking | speaks English | speak English, ja: 英語対応 | 英語メニュー | 英語が通じる}
      vegetarian: {ja: ベジタリアン対応 | ベジタリアン}
      late: {en: open late | late-night | open at night, ja: 深夜営業 | 夜遅くまで | 遅くまで}
      wheelchair: {en: wheelchair access | wheelchair accessible | wheelchair | step-free, ja: 車いす対応 | 車椅子 | 車いす | バリアフリー}
      cards: {en: takes cards | take cards | credit cards | accepts cards, ja: カード対応 | カードが使える | クレジットカード}
  walk:
    name: {en: walking time, ja: 徒歩の時間}
    say: {en: "within {}", ja: "{}以内"}
    kind: minutes
    min: 1
    max: 60
    column: minutes
    match: at most
  place:
    name: {en: name of the place, ja: 場所の名前}
    ask: {en: "Which place?", ja: どちらの場所ですか。}
    column: name
    recall: true

requests:
  findPlace:
    title: {en: finding a place, ja: 場所の検索}
    needs: [category]
    may: [feature, walk]
    followed_by: [directions, openingHours]
    confirm: {en: "Shall I search for: {values}?", ja: "{values}でお探ししますか。"}
    search:
      found: {en: "I found {count}. {rows}", ja: "{count}件あります。{rows}"}
      row: {en: "{name} is a {minutes} minute walk away.", ja: "{name}は徒歩{minutes}分です。"}
      nothing: {en: "Sorry, my list has nothing for: {values}.", ja: "すみません、{values}は一覧にありません。"}
    examples:
      en:
        - Is there a pharmacy nearby?
        - Where is the nearest convenience store?
        - I'm looking for a vegetarian restaurant.
        - Find a cafe within five minutes.
        - Where can I find an ATM?
        - I want to eat ramen.
        - Can you recommend a good sushi restaurant around here?
        - Are there any bars open late near here?
        - I need a supermarket.
        - How do I get to the closest station?
        - What is there nearby?
      ja:
        - 近くに薬局はありますか。
        - 一番近いコンビニはどこですか。
        - ベジタリアン対応のレストランを探しています。
        - 5分以内のカフェを探してください。
        - ATMはどこにありますか。
        - ラーメンが食べたいです。
        - この辺でおすすめの寿司屋を教えてください。
        - 遅くまで開いている居酒屋はありますか。
        - スーパーに行きたいです。
        - 最寄りの駅はどこですか。
        - この近くに何がありますか。
  directions:
    title: {en: directions, ja: 道案内}
    needs: [place]
    followed_by: [openingHours]
    search:
      found: {en: "{rows}", ja: "{rows}"}
      row: {en: "{name} is a {minutes} minute walk away. {way}", ja: "{name}は徒歩{minutes}分です。{way}"}
      nothing: &unlisted {en: "Sorry, that is not on my list.", ja: すみません、一覧にありません。}
    examples:
      en:
        - How do I get to Sakura Pharmacy?
        - Where is Aoba Station?
        - How do I get there?
        - Which way is it?
        - Can you give me directions to Midori Park?
        - How far is Cafe Hinata?
        - Tell me the way.
      ja:
        - さくら薬局にはどう行けばいいですか。
        - 青葉駅はどこですか。
        - そこへはどうやって行きますか。
        - 行き方を教えてください。
        - 寿司なぎさへの行き方は。
        - みどり公園までの道を教えてください。
        - カフェひなたは遠いですか。
  openingHours:
    title: {en: opening hours, ja: 営業時間の案内}
    needs: [place]
    followed_by: [directions]
    search:
      found: {en: "{rows}", ja: "{rows}"}
      row: {en: "{name} is open {hours}.", ja: "{name}の営業時間は、{hours}です。"}
      nothing: *unlisted
    examples:
      en:
        - What time does Sakura Pharmacy open?
        - When does it close?
        - What are the opening hours of Cafe Hinata?
        - Is it open now?
        - How late is Maruya Supermarket open?
        - What are its hours?
      ja:
        - さくら薬局は何時からですか。
        - そこは何時まで開いていますか。
        - カフェひなたの営業時間を教えてください。
        - 今、営業していますか。
        - スーパーまるやは何時に閉まりますか。
        - 営業時間は。

outside:
  en: I left my bag at the restaurant. | Where is the toilet? | Where is my room? | The ATM kept my card. | What time is the last train? | What time is breakfast? | Is there Wi-Fi?
  ja: レストランにかばんを忘れました。 | トイレはどこですか。 | お手洗いはありますか。 | お手洗いはどこですか。 | 私の部屋はどこですか。 | ATMからカードが出てきません。 | 終電は何時ですか。 | 朝食は何時からですか。
