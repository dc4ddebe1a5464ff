# Taking an order for one drink. Model-written; the slots and values are those of Picovoice's
# speech-to-intent benchmark (Apache-2.0).
version: 1
task: coffee
title: {en: Coffee orders, ja: コーヒーの注文}
start:
  en: Start a coffee order | Start coffee order | Start my coffee order | Self-service coffee | Kiosk, coffee
  ja: コーヒーの注文を開始 | コーヒー注文を開始 | コーヒー注文スタート | セルフ注文 | キオスク、コーヒー
prompts:
  open: {en: "What would you like to drink?", ja: ご注文をどうぞ。}

slots:
  size:
    name: {en: size, ja: サイズ}
    values:
      small: {ja: スモール | Sサイズ | 小さいサイズ | 小さめ}
      medium: {ja: ミディアム | Mサイズ | 普通のサイズ | 普通サイズ}
      large: {ja: ラージ | Lサイズ | 大きいサイズ | 大きめ}
      eight ounce: {en: eight ounce | eight oz, ja: 8オンス}
      twelve ounce: {en: twelve ounce | twelve oz, ja: 12オンス}
      sixteen ounce: {en: sixteen ounce | sixteen oz, ja: 16オンス}
      twenty ounce: {en: twenty ounce | twenty oz, ja: 20オンス}
  roast:
    name: {en: roast, ja: 焙煎}
    values:
      light roast: {ja: 浅煎り | 浅いり | ライトロースト}
      medium roast: {ja: 中煎り | 中いり | ミディアムロースト}
      dark roast: {ja: 深煎り | 深いり | ダークロースト}
  numberOfShots:
    name: {en: number of shots, ja: ショット数}
    values:
      single shot: {en: single shot | one shot, ja: シングルショット | シングル}
      double shot: {en: double shot | two shots, ja: ダブルショット | ダブル}
      triple shot: {en: triple shot | three shots, ja: トリプルショット | トリプル}
  coffeeDrink:
    name: {en: drink, ja: ドリンク}
    ask: {en: "Which drink would you like?", ja: お飲み物は何にしますか。}
    values:
      americano: {ja: アメリカーノ}
      cappuccino: {ja: カプチーノ}
      coffee: {ja: コーヒー | ホットコーヒー}
      drip coffee: {ja: ドリップコーヒー | ドリップ}
      espresso: {ja: エスプレッソ}
      house coffee: {ja: ハウスコーヒー | ブレンドコーヒー | ブレンド}
      iced coffee: {en: iced coffee | ice coffee, ja: アイスコーヒー}
      iced mocha: {en: iced mocha | ice mocha, ja: アイスモカ | アイスカフェモカ}
      latte: {en: latte | cafe latte, ja: カフェラテ | ラテ | カフェラッテ}
      mocha: {en: mocha | cafe mocha, ja: カフェモカ | モカ}
  milkAmount:
    name: {en: milk, ja: ミルク}
    values:
      milk: {ja: ミルク | 牛乳}
      almond milk: {ja: アーモンドミルク}
      skim milk: {en: skim milk | skimmed milk, ja: 無脂肪乳 | スキムミルク}
      soy milk: {ja: 豆乳 | ソイミルク}
      whole milk: {ja: 全乳 | ホールミルク}
      cream: {ja: クリーム}
    forms: &amounts
      a little bit of {}: {en: "a little bit of {} | a little {}", ja: "{}ほんの少し | {}をほんの少し | {}ちょっとだけ"}
      a bit of {}: {ja: "{}少なめ | {}は少なめ | {}を少なめ | {}少し | {}を少し"}
      some {}: {ja: "{}適量 | {}を適量"}
      a lot of {}: {ja: "{}多め | {}は多め | {}を多め"}
      lots of {}: {ja: "{}たっぷり | {}をたっぷり | {}をたくさん"}
  sugarAmount:
    name: {en: sugar, ja: 砂糖}
    values:
      sugar: {ja: 砂糖 | シュガー}
      brown sugar: {ja: ブラウンシュガー | 黒砂糖}
      sweetener: {ja: 甘味料}
    forms: *amounts

requests:
  orderDrink:
    title: {en: drink order, ja: ドリンクの注文}
    needs: [coffeeDrink]
    may: [size, roast, numberOfShots, milkAmount, sugarAmount]
    done:
      en: Thank you. Your order is in, and your number is {number}.
      ja: ご注文を承りました。番号は{number}番です。
    examples:
      en:
        - Can I get a twelve ounce triple shot dark roast latte with skim milk and brown sugar?
        - I'd like a double shot twelve ounce americano with a bit of cream and brown sugar.
        - Give me an iced mocha with lots of sweetener.
        - Make me a small cappuccino.
        - Can I have a large light roast coffee with soy milk?
        - Brew a medium roast drip coffee with some skim milk.
        - I want a triple shot espresso.
        - May I have a house coffee, please?
        - Get me a sixteen ounce iced coffee.
        - A latte, please.
        - I'll have a mocha.
        - I'd like to order a drink.
        - Can I order a coffee?
      ja:
        - ラージのカフェラテを豆乳でお願いします。
        - 深煎りのドリップコーヒーをください。
        - アイスコーヒーを1つください。
        - ダブルショットのエスプレッソをお願いします。
        - カプチーノ、砂糖多めで。
        - Sサイズのカフェモカにミルクを入れてください。
        - アメリカーノをもらえますか。
        - ブレンドにします。
        - コーヒーが飲みたいです。
        - ミルク入りのコーヒーを1杯。
        - 飲み物を注文したいです。
        - 注文をお願いします。

phrases:
  en: brew me | cup of | to go
  ja: 入り | 入れて | 一つ | ひとつ | 一杯 | サイズ
outside:
  en: How much is a latte? | I spilled my coffee. | Where is the sugar? | Is there milk in the mocha? | My coffee is cold. | Where is my coffee?
  ja: カフェラテはいくらですか。 | コーヒーをこぼしました。 | 砂糖はどこですか。 | カフェモカに牛乳は入っていますか。 | コーヒーがまだ来ません。
