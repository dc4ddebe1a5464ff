# Model-written.
version: 1
scene: phone
title: {ja: 電話とインターネット, en: Phone and internet}
sections:
- task: wifi
  subtask: connecting
  title: {ja: Wi-Fiにつなぐ, en: Getting on the Wi-Fi}
  phrases:
  - id: wifi-q
    by: visitor
    act: ask
    en: Do you have Wi-Fi? | Is there Wi-Fi here? | Can I use Wi-Fi here? | Is Wi-Fi available? | Have you got Wi-Fi? | Is there Wi-Fi? | Do you have Wi-Fi here? | Is there any Wi-Fi? | Do you guys have Wi-Fi?
    ja: Wi-Fiはありますか。 | Wi-Fiは使えますか。
    answers: [free-wifi, no-wifi, wifi-lobby-only, basics.yes, basics.no]
  - id: wifi-free-q
    by: visitor
    act: ask
    en: Is the Wi-Fi free? | Is the Wi-Fi free of charge?
    ja: Wi-Fiは無料ですか。 | Wi-Fiは無料で使えますか。
    answers: [free-wifi, basics.its-free, basics.its-not-free, basics.yes, basics.no]
  - id: free-wifi-q
    by: visitor
    act: ask
    en: Is there free Wi-Fi? | Do you have free Wi-Fi? | Is free Wi-Fi available? | Do you offer free Wi-Fi?
    ja: 無料のWi-Fiはありますか。 | フリーWi-Fiはありますか。
    answers: [free-wifi, no-wifi]
  - id: free-wifi
    by: staff
    act: answer
    en: Free Wi-Fi is available. | We have free Wi-Fi.
    ja: 無料のWi-Fiをご利用いただけます。 | 無料Wi-Fiがあります。 | Wi-Fiは無料で使えます。 | フリーWi-Fiがございます。
  - id: no-wifi
    by: staff
    act: answer
    en: I'm afraid we don't have Wi-Fi. | There's no Wi-Fi.
    ja: 申し訳ございませんが、Wi-Fiはございません。 | Wi-Fiはありません。 | Wi-Fiはないんです。 | Wi-Fiはご用意がございません。
  - id: wifi-in-room-q
    by: visitor
    act: ask
    en: Is there Wi-Fi in the room? | Can I use Wi-Fi in my room? | Does the room have Wi-Fi? | Do the rooms have Wi-Fi?
    ja: 部屋でWi-Fiは使えますか。 | 部屋にWi-Fiはありますか。
    answers: [wifi-everywhere, wifi-lobby-only, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: internet-in-room-q
    by: visitor
    act: ask
    en: Is there internet in the room? | Does the room have internet?
    ja: 部屋でインターネットは使えますか。 | 部屋にネットはありますか。
    answers: [basics.yes, basics.no]
  - id: wifi-everywhere
    by: staff
    act: answer
    en: Wi-Fi is available throughout the building. | You can use Wi-Fi anywhere in the building.
    ja: Wi-Fiは全館でご利用いただけます。 | 館内どこでもWi-Fiが使えます。 | 全館Wi-Fi対応です。 | Wi-Fiは館内全体で使えます。
  - id: wifi-lobby-only
    by: staff
    act: answer
    en: Wi-Fi is only available in the lobby. | There's Wi-Fi in the lobby only.
    ja: Wi-Fiはロビーでのみご利用いただけます。 | Wi-Fiはロビーだけです。 | Wi-Fiはロビーでしか使えません。 | Wi-Fiはロビーのみとなっております。
  - id: password-q
    by: visitor
    act: ask
    en: What's the Wi-Fi password? | Can I have the Wi-Fi password? | Could you tell me the password for the Wi-Fi? | Wi-Fi password, please. | Can I get the Wi-Fi password? | What's the password for the Wi-Fi? | Could I have the Wi-Fi password? | Could you tell me the Wi-Fi password?
    ja: Wi-Fiのパスワードを教えてください。 | Wi-Fiのパスワードは何ですか。
    answers: [password-here, password-is, password-in-room, no-password]
  - id: any-password-q
    by: visitor
    act: ask
    en: What's the password? | Can I have the password? | Could you tell me the password?
    ja: パスワードを教えてください。 | パスワードは何ですか。
    answers: [password-here, password-is, no-password]
  - id: need-password-q
    by: visitor
    act: ask
    en: Do I need a password? | Is there a password? | Is a password required?
    ja: パスワードは必要ですか。 | パスワードはありますか。
    answers: [password-here, no-password]
  - id: how-connect
    by: visitor
    act: ask
    en: How do I connect to the Wi-Fi? | How do I get on the Wi-Fi? | How can I use the Wi-Fi? | How do I log in to the Wi-Fi? | How do I get Wi-Fi? | How do I access the Wi-Fi?
    ja: Wi-Fiにはどうやってつなぐのですか。 | Wi-Fiのつなぎ方を教えてください。
    answers: [network-this, password-here]
  - id: how-connect-any
    by: visitor
    act: ask
    en: How do I connect? | How do I get connected?
    ja: どうやって接続するのですか。 | 接続の仕方を教えてください。
    answers: [network-this]
  - id: password-here
    by: staff
    act: answer
    en: The password is written here. | Here's the password.
    ja: パスワードはこちらに書いてございます。 | パスワードはこちらです。 | パスワードはここに書いてあります。 | こちらがパスワードになります。
  - id: wifi-password-here
    by: staff
    act: answer
    en: The Wi-Fi password is written here. | Here is the Wi-Fi password.
    ja: Wi-Fiのパスワードはこちらに書いてございます。 | Wi-Fiのパスワードはこちらです。 | こちらがWi-Fiのパスワードになります。
  - id: password-is
    by: staff
    act: answer
    en: The password is <code>. | Use the password <code>.
    ja: パスワードは<code>でございます。 | パスワードは<code>です。 | パスワードは<code>になります。 | <code>がパスワードです。
  - id: password-in-room
    by: staff
    act: answer
    en: You'll find the password in your room. | The password is posted in your room.
    ja: パスワードはお部屋にご案内がございます。 | パスワードはお部屋に書いてあります。 | パスワードはお部屋の案内をご覧ください。 | パスワードは客室内に記載しております。 | パスワードはお部屋にございます。
  - id: no-password
    by: staff
    act: answer
    en: You don't need a password. | There's no password.
    ja: パスワードは必要ございません。 | パスワードはいりません。 | パスワードはありません。 | パスワードなしで使えます。 | パスワードは要りません。 | パスワードは不要です。
  - id: network-q
    by: visitor
    act: ask
    en: Which network should I connect to? | What's the network name? | What's the name of the Wi-Fi? | Which Wi-Fi is yours? | Which one is your network? | Which network is it? | What's the Wi-Fi name? | Which network do I use?
    ja: どのネットワークにつなげばいいですか。 | Wi-Fiの名前は何ですか。
    answers: [network-this]
  - id: network-this
    by: staff
    act: answer
    en: Please choose this network. | Connect to this network.
    ja: こちらのネットワークをお選びください。 | このネットワークを選んでください。 | こちらのWi-Fiに接続してください。 | このネットワークにつないでください。
  - id: network-name
    by: staff
    act: answer
    en: This is the network name. | Here is the network name.
    ja: ネットワーク名はこちらでございます。 | ネットワーク名はこちらです。 | こちらがネットワーク名です。
  - id: password-where
    by: visitor
    act: ask
    en: Where can I find the password? | Where is the password? | Where is the password written?
    ja: パスワードはどこに書いてありますか。 | パスワードはどこですか。
    answers: [password-here, password-in-room, password-on-card]
  - id: password-on-card
    by: staff
    act: answer
    en: The password is on the card. | The password is written on the card.
    ja: パスワードはカードに記載しております。 | パスワードはカードに書いてあります。
  - id: case-q
    by: visitor
    act: ask
    en: Is it case-sensitive? | Is it case sensitive? | Do capital letters matter?
    ja: 大文字と小文字は区別されますか。 | 大文字と小文字の区別はありますか。
    answers: [all-lowercase, all-uppercase, basics.yes, basics.no]
  - id: accept-terms
    by: staff
    act: request
    en: Please accept the terms of use. | Please agree to the terms.
    ja: 利用規約にご同意ください。 | 利用規約に同意してください。
  - id: time-limit-q
    by: visitor
    act: ask
    en: Is there a time limit? | Do you have a time limit?
    ja: 時間制限はありますか。 | 制限時間はありますか。
    answers: [basics.there-is, basics.there-isnt]
  - id: all-lowercase
    by: staff
    act: inform
    en: It's all lowercase. | They're all small letters.
    ja: すべて小文字です。 | 全部小文字です。 | すべて小文字でございます。 | 小文字だけです。
  - id: all-uppercase
    by: staff
    act: inform
    en: It's all capital letters. | It's all uppercase.
    ja: すべて大文字です。 | 全部大文字です。 | すべて大文字でございます。 | 大文字だけです。
  - id: register-email
    by: staff
    act: request
    en: Please register with your email address. | You need to sign up with your email.
    ja: メールアドレスでご登録ください。 | メールアドレスを登録してください。 | メールアドレスの登録が必要です。 | メールアドレスのご登録をお願いします。
    answers: [basics.i-see]
  - id: scan-qr
    by: staff
    act: request
    en: Please scan this QR code. | Scan the QR code here.
    ja: こちらのQRコードを読み取ってください。 | このQRコードをスキャンしてください。 | QRコードを読み込んでください。 | こちらのQRコードをお読み取りください。
    answers: [basics.i-see]
  - id: cant-scan
    by: visitor
    act: complain
    en: I can't scan the code. | The code won't scan. | I can't scan the QR code.
    ja: コードが読み取れません。 | QRコードを読み取れません。
  - id: download-app
    by: staff
    act: request
    en: Please download the app. | Could you download the app?
    ja: アプリをダウンロードしてください。 | アプリのダウンロードをお願いします。 | アプリを入れてください。
- task: wifi
  subtask: trouble
  title: {ja: つながらないとき, en: Connection trouble}
  phrases:
  - id: cant-connect
    by: visitor
    act: complain
    en: I can't connect to the Wi-Fi. | The Wi-Fi isn't working. | The Wi-Fi won't connect. | I can't get on the Wi-Fi. | I can't connect to Wi-Fi. | The Wi-Fi doesn't work. | I can't get the Wi-Fi to work. | I'm having trouble connecting to the Wi-Fi. | The Wi-Fi is down. | The Wi-Fi stopped working. | I can't get connected to the Wi-Fi.
    ja: Wi-Fiにつながりません。 | Wi-Fiが使えません。
    answers: [reconnect, restart, network-down]
  - id: room-wifi-down
    by: visitor
    act: complain
    en: The Wi-Fi isn't working in my room. | The Wi-Fi in my room doesn't work. | I can't connect to the Wi-Fi in my room.
    ja: 部屋でWi-Fiがつながりません。 | 部屋のWi-Fiが使えません。
  - id: no-internet
    by: visitor
    act: complain
    en: I can't get on the internet. | The internet isn't working. | I have no internet connection. | I can't get online. | I don't have internet. | There's no internet. | I can't connect to the internet.
    ja: インターネットにつながりません。 | ネットが使えません。
    answers: [reconnect, restart, network-down]
  - id: slow
    by: visitor
    act: complain
    en: The internet is very slow. | The connection is really slow. | The internet is too slow. | My connection is slow. | The internet is really slow. | The internet is so slow.
    ja: インターネットがとても遅いです。 | 通信が遅いです。
    answers: [basics.let-me-check]
  - id: wifi-slow
    by: visitor
    act: complain
    en: The Wi-Fi is slow. | The Wi-Fi is really slow. | The Wi-Fi is very slow.
    ja: Wi-Fiが遅いです。 | Wi-Fiの速度が遅いです。
  - id: keeps-dropping
    by: visitor
    act: complain
    en: The connection keeps dropping. | I keep getting disconnected. | It keeps disconnecting. | The connection keeps cutting out. | I keep losing the connection.
    ja: 接続がすぐに切れます。 | 何度も接続が切れます。
    answers: [reconnect]
  - id: wifi-drops
    by: visitor
    act: complain
    en: The Wi-Fi keeps dropping. | The Wi-Fi keeps disconnecting. | The Wi-Fi keeps cutting out.
    ja: Wi-Fiがすぐに切れます。 | Wi-Fiが何度も切れます。
  - id: no-network
    by: visitor
    act: complain
    en: I can't find the network. | The network isn't showing up. | I don't see the network.
    ja: ネットワークが見つかりません。 | ネットワークが表示されません。
  - id: no-login-page
    by: visitor
    act: complain
    en: The login page won't load. | The login page doesn't come up.
    ja: ログイン画面が開きません。 | ログインページが表示されません。
  - id: weak-signal
    by: visitor
    act: complain
    en: The signal is weak. | The signal is very weak. | The reception is poor.
    ja: 電波が弱いです。 | 電波が悪いです。
  - id: password-wrong
    by: visitor
    act: complain
    en: The password doesn't work. | It says the password is wrong. | The password isn't accepted. | It won't take the password. | The password isn't working.
    ja: パスワードが通りません。 | パスワードが違うと出ます。
    answers: [password-here, basics.let-me-check]
  - id: no-signal
    by: visitor
    act: complain
    en: I have no signal. | My phone has no service. | I can't get a signal. | I have no phone reception.
    ja: 電波が入りません。 | 圏外です。
  - id: help-connect
    by: visitor
    act: request
    en: Could you help me connect? | Can you help me get connected? | Please help me get online. | Could you connect it for me?
    ja: 接続を手伝っていただけますか。 | つなぐのを手伝ってください。
    answers: [basics.certainly, see-screen]
  - id: see-screen
    by: staff
    act: request
    en: May I see your screen? | Could you show me the screen?
    ja: 画面を拝見してもよろしいですか。 | 画面を見せてください。 | 画面を見せていただけますか。 | 画面を見てもいいですか。
    answers: [basics.here-you-are]
  - id: open-settings
    by: staff
    act: request
    en: Please open your settings. | Could you open the settings screen?
    ja: 設定画面を開いてください。 | 設定を開いていただけますか。
  - id: airplane-off
    by: staff
    act: request
    en: Please turn off airplane mode. | Switch off flight mode, please.
    ja: 機内モードをオフにしてください。 | 機内モードを解除してください。
  - id: roaming-on
    by: staff
    act: request
    en: Please turn on data roaming. | Switch on data roaming, please.
    ja: データローミングをオンにしてください。 | データローミングを有効にしてください。
  - id: reconnect
    by: staff
    act: request
    en: Please try connecting again. | Try reconnecting.
    ja: もう一度接続してみてください。 | つなぎ直してみてください。 | 再接続をお試しください。 | 接続し直してください。
    answers: [basics.i-see]
  - id: enter-again
    by: staff
    act: request
    en: Please try entering it again. | Try typing it in again.
    ja: もう一度入力してみてください。 | 入力し直してください。
  - id: restart
    by: staff
    act: request
    en: Please try restarting it. | Try turning it off and on again.
    ja: 再起動してみてください。 | 電源を入れ直してください。 | 再起動をお試しください。 | 一度電源を切って、入れ直してください。 | 一度再起動してください。
    answers: [basics.i-see]
  - id: network-down
    by: staff
    act: inform
    en: The network is down at the moment. | We're having a network outage.
    ja: ただいま通信障害が発生しております。 | 今、ネットワークに障害が出ています。 | 現在、回線に障害が起きています。 | 通信障害中です。
  - id: connected-q
    by: staff
    act: ask
    en: Are you connected now? | Did it connect?
    ja: つながりましたか。 | 接続できましたか。 | つながりましたでしょうか。 | 接続はできていますか。
    answers: [connected, still-not, basics.yes, basics.no]
  - id: connected
    by: visitor
    act: answer
    en: It's connected now. | I'm connected. | It connected. | I'm online now.
    ja: つながりました。 | 接続できました。
  - id: still-not
    by: visitor
    act: answer
    en: It still won't connect. | I still can't connect. | Still no connection. | It's still not connecting.
    ja: まだつながりません。 | やはり接続できません。
- task: sim
  subtask: buying
  title: {ja: SIMとルーター, en: SIM cards and routers}
  phrases:
  - id: want-sim
    by: visitor
    act: request
    en: I'd like a prepaid SIM card. | Do you have prepaid SIM cards? | I want to buy a prepaid SIM. | I need a pay-as-you-go SIM.
    ja: プリペイドSIMカードが欲しいのですが。 | プリペイドSIMはありますか。
    answers: [how-many-days, basics.we-dont-have-it, basics.there-isnt]
  - id: need-sim
    by: visitor
    act: request
    en: I'd like a SIM card. | I need a SIM card. | I want to buy a SIM card. | Can I get a SIM?
    ja: SIMカードが欲しいのですが。 | SIMカードを買いたいです。
    answers: [basics.we-have-it, basics.we-dont-have-it]
  - id: where-sim
    by: visitor
    act: ask
    en: Where can I get a SIM card? | Where can I get a SIM?
    ja: SIMカードはどこで手に入りますか。 | SIMはどこで手に入りますか。
    answers: [basics.over-there, basics.just-floor]
  - id: where-buy
    by: visitor
    act: ask
    en: Where can I buy <goods>? | Where do they sell <goods>?
    ja: <goods>はどこで買えますか。 | <goods>はどこに売っていますか。
    answers: [basics.over-there, basics.just-floor]
  - id: esim-q
    by: visitor
    act: ask
    en: Do you have eSIMs? | Do you sell eSIMs? | Can I get an eSIM? | Is an eSIM available?
    ja: eSIMはありますか。 | eSIMは売っていますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: rent-router
    by: visitor
    act: request
    en: I'd like to rent a pocket Wi-Fi. | Can I rent a portable Wi-Fi router? | Do you rent out pocket Wi-Fi? | I want to hire a mobile Wi-Fi router. | Can I rent a pocket Wi-Fi?
    ja: モバイルWi-Fiを借りたいのですが。 | ポケットWi-Fiをレンタルできますか。
    answers: [how-many-days, basics.we-dont-have-it, basics.there-isnt]
  - id: how-many-days
    by: staff
    act: ask
    en: How many days will you use it? | How many days do you need it for?
    ja: 何日間ご利用になりますか。 | 何日間使いますか。 | ご利用は何日間ですか。 | ご利用日数を教えてください。 | 何日間のご利用ですか。
    answers: [need-for-days, basics.just-days]
  - id: need-for-days
    by: visitor
    act: answer
    en: I need it for <days>. | I'll use it for <days>. | I'd like it for <days>. | We need it for <days>.
    ja: <days>使います。 | <days>使いたいです。 | <days>必要です。
  - id: valid-q
    by: visitor
    act: ask
    en: How long is it valid? | How long is it good for? | How long is it valid for?
    ja: 有効期間はどのくらいですか。 | いつまで有効ですか。
    answers: [valid-for]
  - id: valid-for
    by: staff
    act: answer
    en: It's valid for <days>. | It's good for <days>.
    ja: <days>有効でございます。 | <days>有効です。 | 有効期間は<days>です。
  - id: per-day
    by: staff
    act: answer
    en: It's <yen> per day. | It costs <yen> a day.
    ja: 一日<yen>でございます。 | 1日<yen>です。 | 1日あたり<yen>です。
  - id: only-data
    by: visitor
    act: inform
    en: I only need data. | Data only, please.
    ja: データ通信だけ必要です。 | データ専用でお願いします。
  - id: with-number-q
    by: visitor
    act: ask
    en: Does it come with a phone number? | Do I get a phone number?
    ja: 電話番号は付きますか。 | 電話番号は付いていますか。
    answers: [basics.yes, basics.no]
  - id: use-now-q
    by: visitor
    act: ask
    en: Can I use it right away? | Can I use it immediately?
    ja: すぐに使えますか。 | 今すぐ使えますか。
    answers: [use-now]
  - id: use-now
    by: staff
    act: answer
    en: You can use it right away. | You can use it immediately.
    ja: すぐにお使いいただけます。 | すぐに使えます。
  - id: activate-q
    by: visitor
    act: ask
    en: How do I activate it? | How is it activated?
    ja: どうやって有効にするのですか。 | 開通の方法を教えてください。
  - id: sim-not-working
    by: visitor
    act: complain
    en: My SIM isn't working. | My SIM card doesn't work.
    ja: SIMが使えません。 | SIMカードが使えません。
  - id: unlimited-q
    by: visitor
    act: ask
    en: Is the data unlimited? | Is it unlimited data? | Do I get unlimited data? | Does it come with unlimited data?
    ja: データは使い放題ですか。 | データ容量は無制限ですか。
    answers: [unlimited, data-limit, basics.yes, basics.no]
  - id: is-unlimited
    by: visitor
    act: ask
    en: Is it unlimited? | Is this one unlimited?
    ja: 無制限ですか。 | 使い放題ですか。
    answers: [unlimited, data-limit]
  - id: how-much-data
    by: visitor
    act: ask
    en: How much data do I get? | How much data is included? | How many gigabytes is it? | What's the data allowance? | How many gigs is it?
    ja: データ容量はどのくらいですか。 | 何ギガ使えますか。
    answers: [unlimited, data-limit]
  - id: unlimited
    by: staff
    act: answer
    en: The data is unlimited. | There's no data limit.
    ja: データは無制限でございます。 | データは使い放題です。 | 容量無制限です。 | データ容量に制限はありません。
  - id: data-limit
    by: staff
    act: answer
    en: You can use up to <number> GB. | The limit is <number> gigabytes. | You can use up to <number> gigabytes.
    ja: <number>ギガまでご利用いただけます。 | <number>ギガまで使えます。 | 容量は<number>ギガです。 | 上限は<number>ギガバイトです。
  - id: calls-q
    by: visitor
    act: ask
    en: Can I make calls with this SIM? | Does this SIM allow phone calls? | Does this SIM include voice calls?
    ja: このSIMで通話はできますか。 | このSIMで電話はかけられますか。
    answers: [calls-ok, data-only, basics.yes, basics.no]
  - id: calls-with-it
    by: visitor
    act: ask
    en: Can I make calls with it? | Does it include calls? | Can I make phone calls with this?
    ja: これで通話はできますか。 | 電話もかけられますか。
    answers: [calls-ok, data-only]
  - id: calls-ok
    by: staff
    act: answer
    en: You can make calls too. | Voice calls are included.
    ja: 通話もご利用いただけます。 | 通話もできます。 | 音声通話付きです。 | 電話もかけられます。
  - id: no-voice
    by: staff
    act: answer
    en: You can't make calls. | Calls aren't possible.
    ja: 通話はご利用いただけません。 | 通話はできません。
  - id: data-only
    by: staff
    act: answer
    en: It's data only, so you can't make calls. | It's for data only.
    ja: データ専用ですので、通話はできません。 | データ専用です。 | データ通信のみです。 | データ通信専用となっております。
  - id: work-with-phone
    by: visitor
    act: ask
    en: Will it work with my phone? | Is it compatible with my phone? | Can I use this in my phone? | Does this work on my phone?
    ja: 私の携帯で使えますか。 | 私のスマホに対応していますか。
    answers: [unlocked-q, basics.yes, basics.no]
  - id: unlocked-q
    by: staff
    act: ask
    en: Is your phone unlocked for any SIM? | Is your phone SIM-free?
    ja: お使いの携帯はSIMフリーですか。 | SIMロックは解除されていますか。 | SIMフリーの端末ですか。 | お持ちのスマホはSIMフリーですか。 | SIMフリーですか。
    answers: [basics.yes, basics.no, basics.dont-know]
  - id: unlocked
    by: visitor
    act: answer
    en: My phone is unlocked for any SIM. | My phone is unlocked. | It's an unlocked phone.
    ja: 私の携帯はSIMフリーです。 | SIMロックは解除してあります。
  - id: set-up
    by: visitor
    act: request
    en: Could you set it up for me? | Can you help me set it up? | Please set it up for me. | Can you do the setup?
    ja: 設定していただけますか。 | 設定をお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: set-up-yourself
    by: staff
    act: request
    en: Please set it up yourself. | You'll need to do the setup yourself.
    ja: 設定はお客様ご自身でお願いいたします。 | 設定はご自分でお願いします。 | ご自身で設定してください。
  - id: out-of-data
    by: visitor
    act: inform
    en: I've run out of data. | I've used up my data. | I have no data left. | My data has run out.
    ja: データ容量を使い切りました。 | ギガがなくなりました。
  - id: add-data
    by: visitor
    act: ask
    en: Can I add more data? | Can I top up my data? | Can I buy more data?
    ja: データ容量を追加できますか。 | データを買い足せますか。
    answers: [basics.possible, basics.not-possible]
  - id: return-router-q
    by: visitor
    act: ask
    en: Where do I return the router? | Where should I return the pocket Wi-Fi? | Where do I drop off the router? | Where can I give the router back?
    ja: ルーターはどこに返せばいいですか。 | ルーターの返却場所はどこですか。
    answers: [return-here, return-by-post]
  - id: return-where
    by: visitor
    act: ask
    en: Where do I return it? | Where should I return this? | Where do I bring it back?
    ja: どこに返せばいいですか。 | 返却はどこですか。
    answers: [return-here, return-at-facility, return-by-post]
  - id: return-when
    by: visitor
    act: ask
    en: When do I have to return it? | When should I bring it back? | When is it due back?
    ja: いつまでに返せばいいですか。 | 返却はいつですか。
    answers: [basics.until-day, basics.until-time]
  - id: return-at-facility
    by: staff
    act: answer
    en: You can return it at the <facility>. | It can be returned at the <facility>.
    ja: <facility>でご返却いただけます。 | <facility>で返却できます。 | <facility>で返せます。
  - id: return-here
    by: staff
    act: answer
    en: Please return it to this counter. | Bring it back to this counter.
    ja: こちらのカウンターにご返却ください。 | このカウンターに返してください。 | ご返却はこちらのカウンターです。 | 返却はこの窓口にお願いします。
  - id: return-it-here
    by: staff
    act: request
    en: Please return it here. | Bring it back here, please.
    ja: こちらにご返却ください。 | ここに返してください。
  - id: return-by-post
    by: staff
    act: answer
    en: Please return it by mail. | Send it back by post.
    ja: 郵送でご返却ください。 | 郵便で返してください。 | ご返却は郵送でお願いします。 | 郵送で送り返してください。
- task: sim
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: per-day-q
    by: visitor
    act: ask
    en: How much is it per day? | How much for one day? | What's the daily rate?
    ja: 一日いくらですか。 | 一日あたりの料金はいくらですか。
    answers: [per-day]
- task: charging
  subtask: power
  title: {ja: 充電, en: Charging}
  phrases:
  - id: battery-dead
    by: visitor
    act: inform
    en: My phone's battery is dead. | My phone died. | My phone is out of battery. | My phone battery has run out. | My phone is dead. | My phone ran out of battery.
    ja: 携帯の充電が切れました。 | スマホの電池が切れました。
    answers: [can-charge-here]
  - id: battery-low
    by: visitor
    act: inform
    en: My phone's battery is low. | My phone is about to die. | My battery is running low. | My phone is almost out of battery. | My phone is dying. | My phone is almost dead.
    ja: 携帯の充電が切れそうです。 | スマホの電池が残り少ないです。
    answers: [can-charge-here]
  - id: any-battery-dead
    by: visitor
    act: inform
    en: My battery is dead. | My battery died. | The battery has run out.
    ja: バッテリーが切れました。 | 電池が切れました。
  - id: any-battery-low
    by: visitor
    act: inform
    en: My battery is about to die. | My battery is almost dead.
    ja: バッテリーが切れそうです。 | 電池が切れそうです。
  - id: where-charge
    by: visitor
    act: ask
    en: Where can I charge my phone? | Is there somewhere I can charge my phone? | Is there a place to charge my phone? | I need somewhere to charge my phone.
    ja: 携帯はどこで充電できますか。 | スマホを充電できる場所はありますか。
    answers: [can-charge-here, basics.over-there, rental-batteries]
  - id: need-charge
    by: visitor
    act: inform
    en: I need to charge my phone. | I'd like to charge my phone.
    ja: 携帯を充電したいのですが。 | スマホを充電したいです。
    answers: [can-charge-here, outlet-there]
  - id: outlet-there
    by: staff
    act: answer
    en: There's an outlet over there. | You'll find a socket over there.
    ja: あちらにコンセントがございます。 | コンセントはあちらです。
  - id: dont-lend
    by: staff
    act: answer
    en: We can't lend you <amenity>. | We don't have <amenity> to lend.
    ja: <amenity>の貸し出しはしておりません。 | <amenity>はお貸しできません。
  - id: may-charge
    by: visitor
    act: ask
    en: May I charge my phone here? | Can I charge my phone here? | Is it okay to charge my phone here? | Could I plug in my phone here?
    ja: ここで携帯を充電してもいいですか。 | ここでスマホを充電できますか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: charge-for-me
    by: visitor
    act: request
    en: Could you charge my phone for me? | Can you charge my phone?
    ja: 携帯を充電していただけますか。 | 携帯の充電をお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: not-charging
    by: visitor
    act: complain
    en: It isn't charging. | It won't charge.
    ja: 充電できません。 | 充電されません。
  - id: plug-no-fit
    by: visitor
    act: inform
    en: My plug doesn't fit. | The plug won't fit the socket.
    ja: プラグの形が合いません。 | プラグが合いません。
  - id: voltage-q
    by: visitor
    act: ask
    en: What's the voltage here? | What voltage is it?
    ja: 電圧は何ボルトですか。 | 電圧を教えてください。
    answers: [voltage]
  - id: voltage
    by: staff
    act: answer
    en: It's 100 volts. | The voltage is 100 volts.
    ja: 100ボルトです。 | 電圧は100ボルトです。
  - id: charge-at-facility
    by: staff
    act: answer
    en: You can charge it at the <facility>. | Charging is available at the <facility>.
    ja: <facility>で充電していただけます。 | <facility>で充電できます。
  - id: use-outlet
    by: visitor
    act: ask
    en: May I use this outlet? | Can I use this socket? | Can I plug in here? | Is it okay to use this power outlet?
    ja: このコンセントを使ってもいいですか。 | コンセントをお借りできますか。
    answers: [basics.go-ahead, basics.not-possible]
  - id: outlet-q
    by: visitor
    act: ask
    en: Is there an outlet I can use? | Is there a power outlet? | Do you have a socket I can use? | Is there somewhere to plug in?
    ja: 使えるコンセントはありますか。 | コンセントはありますか。
    answers: [use-this-outlet, basics.there-isnt]
  - id: use-this-outlet
    by: staff
    act: offer
    en: Please use this outlet. | You can use this socket.
    ja: こちらのコンセントをお使いください。 | このコンセントを使ってください。
  - id: rent-battery-q
    by: visitor
    act: ask
    en: Can I rent a power bank? | Do you rent portable batteries? | Can I rent a portable charger?
    ja: モバイルバッテリーは借りられますか。 | モバイルバッテリーのレンタルはありますか。
    answers: [rental-batteries, basics.we-dont-have-it]
  - id: can-charge-here
    by: staff
    act: offer
    en: You can charge it here. | Feel free to charge it here.
    ja: こちらで充電していただけます。 | ここで充電できます。 | こちらで充電してください。 | 充電はこちらでどうぞ。
  - id: rental-batteries
    by: staff
    act: offer
    en: You can rent a power bank. | We have power banks for rent.
    ja: モバイルバッテリーをレンタルできます。 | モバイルバッテリーの貸し出しがあります。 | レンタルのモバイルバッテリーがございます。 | モバイルバッテリーを借りられます。
  - id: which-phone
    by: staff
    act: ask
    en: What kind of phone do you have? | Which phone do you use?
    ja: お使いの携帯の機種は何ですか。 | どの機種をお使いですか。 | スマホの種類は何ですか。 | お使いの機種は何ですか。
    answers: [iphone, android]
  - id: iphone-or-android
    by: staff
    act: ask
    en: Is it an iPhone or an Android? | iPhone or Android?
    ja: iPhoneですか、Androidですか。 | iPhoneとAndroidのどちらですか。
    answers: [iphone, android]
  - id: which-type
    by: staff
    act: ask
    en: Which type is it? | What type is it?
    ja: どのタイプですか。 | どのタイプでしょうか。 | タイプはどれですか。
    answers: [usb-c, iphone, android]
  - id: usb-c
    by: visitor
    act: answer
    en: It's USB-C. | USB-C. | It's type C.
    ja: USBタイプCです。 | タイプCです。
  - id: screen-cracked
    by: visitor
    act: inform
    en: My screen is cracked. | My phone screen is broken. | I cracked my screen.
    ja: 画面が割れました。 | 画面が割れています。
  - id: repair-where
    by: visitor
    act: ask
    en: Where can I get my phone fixed? | Where can I get my phone repaired? | Is there a phone repair shop?
    ja: 携帯はどこで修理できますか。 | 携帯を修理できる店はありますか。
  - id: iphone
    by: visitor
    act: answer
    en: It's an iPhone. | I have an iPhone. | An iPhone. | I use an iPhone.
    ja: iPhoneです。 | iPhoneを使っています。
  - id: android
    by: visitor
    act: answer
    en: It's an Android phone. | I have an Android. | Android. | I use an Android phone.
    ja: Androidです。 | Androidを使っています。
- task: calls
  subtask: making
  title: {ja: 電話をかける, en: Making a call}
  phrases:
  - id: use-phone
    by: visitor
    act: request
    en: May I use your phone? | Can I borrow your phone? | Could I use the phone? | Can I make a call from your phone? | Can I use your phone?
    ja: 電話をお借りできますか。 | 電話を貸してください。
    answers: [basics.go-ahead, basics.not-possible]
  - id: need-to-call
    by: visitor
    act: inform
    en: I need to make a phone call. | I'd like to make a call. | I have to make a call.
    ja: 電話をかけたいのですが。 | 電話をしたいです。
  - id: call-them
    by: visitor
    act: request
    en: Could you call them for me? | Can you phone them for me? | Please call them for me. | Can you give them a call? | Could you make a call for me? | Can you call this place for me?
    ja: 代わりに電話していただけますか。 | 代わりに電話をかけてもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: call-for-me
    by: visitor
    act: request
    en: Could you call this number for me? | Please call this number. | Can you ring this number for me? | Would you phone this number?
    ja: この番号に電話していただけますか。 | この番号にかけてください。
    answers: [basics.certainly]
  - id: talk-for-me
    by: visitor
    act: request
    en: Could you talk to them in Japanese for me? | Can you speak to them in Japanese for me? | Please talk to them in Japanese for me. | Would you speak Japanese to them for me?
    ja: 代わりに日本語で話していただけますか。 | 私の代わりに日本語で話してください。
    answers: [basics.certainly]
  - id: international-q
    by: visitor
    act: ask
    en: How do I make an international call? | How do I call overseas? | How can I call abroad? | How do I dial an international number?
    ja: 国際電話はどうやってかけるのですか。 | 国際電話のかけ方を教えてください。
    answers: [dial-first, basics.not-possible]
  - id: call-country-q
    by: visitor
    act: ask
    en: How do I call <country>? | How do I make a call to <country>?
    ja: <country>にはどうやって電話するのですか。 | <country>への電話のかけ方を教えてください。
    answers: [dial-first]
  - id: outside-line-q
    by: visitor
    act: ask
    en: How do I make an outside call? | How do I get an outside line? | How do I dial out?
    ja: 外線はどうやってかけるのですか。 | 外線のかけ方を教えてください。
    answers: [dial-first]
  - id: which-number-q
    by: visitor
    act: ask
    en: What number should I call? | Which number do I call? | What number do I dial?
    ja: 何番にかければいいですか。 | どの番号に電話すればいいですか。
    answers: [call-this-number, basics.just-code]
  - id: call-this-number
    by: staff
    act: request
    en: This is the number to call. | Please dial this number.
    ja: こちらの番号におかけください。 | こちらの番号までお電話ください。
  - id: call-facility
    by: visitor
    act: request
    en: Could you call the <facility> for me? | Can you call my <facility>? | Please phone the <facility>.
    ja: <facility>に電話していただけますか。 | <facility>に電話してもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: dial-first
    by: staff
    act: answer
    en: Please dial <code> first. | Press <code> first.
    ja: 最初に<code>を押してください。 | はじめに<code>をダイヤルしてください。 | まず<code>を押してください。 | 最初に<code>をつけておかけください。
  - id: shall-i-call
    by: staff
    act: offer
    en: Shall I call them for you? | Would you like me to phone them?
    ja: 代わりにお電話しましょうか。 | こちらから電話しましょうか。 | お電話いたしましょうか。 | 電話してみましょうか。
    answers: [basics.yes-please, basics.no-thank-you]
  - id: will-call
    by: staff
    act: inform
    en: I'll give them a call. | I'll try calling them.
    ja: お電話してみます。 | 電話をかけてみます。
  - id: no-answer
    by: staff
    act: inform
    en: No one is answering the phone. | Nobody is picking up.
    ja: 電話にどなたもお出になりません。 | 電話に出ません。 | 誰も電話に出ません。 | 誰も出ません。
  - id: cant-get-through
    by: either
    act: inform
    en: I can't get through on the phone. | The call won't go through.
    ja: 電話がつながりません。 | お電話がつながらないようです。
  - id: line-busy
    by: staff
    act: inform
    en: The line is busy. | The line is engaged.
    ja: お話し中です。 | 話し中です。 | 通話中です。 | ただいまお話し中でございます。 | 電話は話し中です。
  - id: hello-phone
    by: either
    act: greet
    en: Can you hear me? | Hello, can you hear me? | Hello, are you there? | Can you hear me okay?
    ja: 聞こえますか。 | もしもし、聞こえますか。 | 聞こえていますか。 | もしもし、聞こえていますでしょうか。
  - id: moshi-moshi
    by: either
    act: greet
    en: Hello, hello? | Hello? Hello?
    ja: もしもし。 | はい、もしもし。
  - id: call-me-back
    by: visitor
    act: request
    en: Could you call me back? | Please call me back. | Can you ring me back?
    ja: 折り返し電話をいただけますか。 | かけ直してもらえますか。
    answers: [will-call-back]
  - id: cut-off
    by: either
    act: inform
    en: We got cut off. | The call dropped.
    ja: 電話が切れてしまいました。 | 通話が切れました。
  - id: take-message
    by: staff
    act: offer
    en: I can take a message. | Let me take a message.
    ja: ご伝言を承ります。 | 伝言をお預かりします。
  - id: pass-it-on
    by: staff
    act: inform
    en: I'll pass that on. | I'll let them know.
    ja: 申し伝えます。 | お伝えいたします。 | 伝えておきます。
  - id: thanks-for-calling
    by: staff
    act: greet
    en: Thank you for calling. | Thanks for your call.
    ja: お電話ありがとうございます。 | お電話いただきありがとうございます。
  - id: who-is-this
    by: staff
    act: ask
    en: May I ask who this is? | Who is this, please?
    ja: どちら様でしょうか。 | どちら様ですか。 | どなた様でしょうか。
    answers: [basics.my-name-is]
  - id: hold-on
    by: staff
    act: request
    en: Please stay on the line. | Please hold the line.
    ja: お電話を切らずにお待ちください。 | 切らずにそのままお待ちください。
  - id: cant-hear
    by: either
    act: inform
    en: I can't hear you very well. | I can barely hear you. | I can't hear you.
    ja: よく聞こえません。 | お電話が遠いようです。 | 少しお電話が遠いようなのですが。
  - id: wrong-number
    by: visitor
    act: apologise
    en: Sorry, I have the wrong number. | Sorry, wrong number. | I dialed the wrong number.
    ja: すみません、番号を間違えました。 | かけ間違えました。
  - id: leave-message
    by: visitor
    act: ask
    en: May I leave a message? | Can I leave a message? | Could you take a message?
    ja: 伝言をお願いできますか。 | 伝言を残せますか。
    answers: [basics.certainly, basics.not-possible]
  - id: will-call-back
    by: staff
    act: inform
    en: We'll call you back. | I'll ring you back.
    ja: 折り返しお電話いたします。 | 折り返しご連絡します。 | こちらからかけ直します。
  - id: call-you-later
    by: staff
    act: inform
    en: We'll call you later. | I'll phone you later.
    ja: 後ほどこちらからお電話いたします。 | 後ほどお電話します。
  - id: no-calls
    by: staff
    act: request
    en: Please don't talk on the phone. | Please refrain from making calls.
    ja: 通話はご遠慮ください。 | 携帯電話での通話はお控えください。
  - id: speak-to
    by: visitor
    act: request
    en: May I speak to <name>? | Can I talk to <name>? | I'd like to speak with <name>. | Is <name> there?
    ja: <name>さんをお願いできますか。 | <name>さんはいらっしゃいますか。
    answers: [put-through, not-available]
  - id: put-through
    by: staff
    act: answer
    en: I'll put you through. | I'll connect you.
    ja: おつなぎいたします。 | おつなぎします。 | お電話をおつなぎします。 | ただいまおつなぎいたします。
  - id: not-available
    by: staff
    act: answer
    en: They're not here at the moment. | They're out right now.
    ja: ただいま不在にしております。 | 今、席を外しております。 | ただいま外出しております。 | 今はおりません。 | ただいま不在です。 | ただいま席を外しております。
  - id: call-back
    by: either
    act: inform
    en: I'll call back later. | I'll call again later. | I'll ring back later. | I'll phone back later.
    ja: 後ほどかけ直します。 | 後でかけ直します。 | また後で電話します。 | 後ほど改めてお電話いたします。
- task: calls
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: call-charge
    by: staff
    act: inform
    en: There is a charge for calls. | Calls are charged.
    ja: 通話料がかかります。 | 通話は有料です。
- task: contact
  subtask: details
  title: {ja: 連絡先, en: Contact details}
  phrases:
  - id: my-phone-number
    by: visitor
    act: inform
    en: My phone number is <code>. | You can call me at <code>. | My telephone number is <code>. | You can ring me on <code>.
    ja: 私の電話番号は<code>です。 | 電話番号は<code>です。
  - id: japanese-number-q
    by: staff
    act: ask
    en: Do you have a Japanese phone number? | Have you got a phone number in Japan?
    ja: 日本の電話番号はお持ちですか。 | 日本の電話番号はありますか。 | 日本国内の電話番号はございますか。 | 日本の携帯番号をお持ちでしょうか。
    answers: [my-phone-number, no-japanese-number, basics.yes, basics.no]
  - id: no-japanese-number
    by: visitor
    act: answer
    en: I don't have a Japanese phone number. | I have no Japanese number. | I don't have a phone number in Japan.
    ja: 日本の電話番号は持っていません。 | 日本の番号はありません。
  - id: email-q
    by: staff
    act: ask
    en: May I have your email address? | What's your email address? | What's your email?
    ja: メールアドレスを教えていただけますか。 | メールアドレスをお願いします。 | メールアドレスは何ですか。 | メールアドレスを伺えますか。
    answers: [basics.here-you-are]
  - id: write-email
    by: staff
    act: request
    en: Please write your email address. | Please fill in your email address.
    ja: メールアドレスをご記入ください。 | メールアドレスを書いてください。
  - id: my-email
    by: visitor
    act: inform
    en: This is my email address. | Here's my email address.
    ja: これが私のメールアドレスです。 | メールアドレスはこれです。
  - id: contact-q
    by: staff
    act: ask
    en: May I have your contact details? | How can we contact you?
    ja: ご連絡先を教えていただけますか。 | ご連絡先を教えてください。 | ご連絡先をお願いします。
    answers: [my-phone-number, my-email]
  - id: will-email
    by: staff
    act: inform
    en: We'll send it by email. | I'll email it to you.
    ja: メールでお送りいたします。 | メールで送ります。
  - id: sent-email
    by: staff
    act: inform
    en: I've sent you an email. | We've emailed you.
    ja: メールをお送りいたしました。 | メールを送りました。
  - id: may-email
    by: visitor
    act: ask
    en: Can I send it to you by email? | Can I email it to you?
    ja: メールで送ってもいいですか。 | メールで送れますか。
    answers: [email-file]
  - id: resend
    by: visitor
    act: request
    en: Could you send it again? | Can you resend it?
    ja: もう一度送っていただけますか。 | 再送してもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: enter-code
    by: staff
    act: request
    en: Please enter the verification code. | Type in the verification code, please.
    ja: 認証コードを入力してください。 | 認証コードをご入力ください。
  - id: no-email
    by: visitor
    act: complain
    en: I didn't get the email. | I haven't received the email. | The email hasn't arrived. | I haven't got the email yet.
    ja: メールが届いていません。 | メールが来ていません。
    answers: [check-spam]
  - id: check-spam
    by: staff
    act: request
    en: Please check your spam folder. | Could you check your junk mail?
    ja: 迷惑メールフォルダをご確認ください。 | 迷惑メールをご確認ください。
  - id: contact-by-email
    by: visitor
    act: request
    en: Please contact me by email. | Could you email me? | Can you reach me by email? | Send me an email, please.
    ja: メールで連絡してください。 | 連絡はメールでお願いします。
    answers: [basics.certainly]
- task: office
  subtask: computer
  title: {ja: パソコンと印刷, en: Computers and printing}
  phrases:
  - id: use-computer
    by: visitor
    act: ask
    en: Is there a computer I can use? | Do you have a computer I could use? | Is there a public computer? | Can I use a computer somewhere?
    ja: 使えるパソコンはありますか。 | パソコンを使えるところはありますか。
    answers: [basics.we-have-it, basics.we-dont-have-it, basics.there-is, basics.there-isnt, basics.yes, basics.no]
  - id: print
    by: visitor
    act: request
    en: Could you print this for me? | Can you print this out? | Can you print this? | I need this printed.
    ja: これを印刷していただけますか。 | プリントアウトをお願いできますか。
    answers: [basics.certainly, print-at-store]
  - id: can-print
    by: visitor
    act: ask
    en: Can I print something here? | I need to print a document. | I need to print something. | Is there a printer I can use? | Could you print something for me?
    ja: ここで印刷はできますか。 | 印刷をしたいのですが。
    answers: [basics.possible, print-at-store]
  - id: print-at-store
    by: staff
    act: answer
    en: You can print it at a convenience store. | Convenience stores can print it.
    ja: コンビニで印刷できます。 | コンビニでプリントできます。 | 印刷はコンビニでできます。 | コンビニのコピー機で印刷していただけます。
  - id: photocopy
    by: visitor
    act: request
    en: Could you make a copy of this? | Can you photocopy this? | I need a copy of this. | Please copy this for me.
    ja: これをコピーしていただけますか。 | コピーをお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: copy-belonging
    by: visitor
    act: request
    en: Could you make a copy of my passport? | Can you photocopy my passport?
    ja: パスポートをコピーしていただけますか。 | パスポートのコピーをお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: need-copy
    by: visitor
    act: request
    en: I'd like to make a copy. | I need to make a copy. | Can I make a photocopy?
    ja: コピーを取りたいのですが。 | コピーはできますか。
    answers: [basics.possible, basics.not-possible]
  - id: print-belonging
    by: visitor
    act: request
    en: Could you print my boarding pass? | Can you print out my boarding pass?
    ja: 搭乗券を印刷していただけますか。 | 搭乗券をプリントしてもらえますか。
    answers: [basics.certainly, basics.not-possible]
  - id: scan
    by: visitor
    act: request
    en: Could you scan this? | Can you scan this for me?
    ja: これをスキャンしていただけますか。 | これのスキャンをお願いします。
    answers: [basics.certainly, basics.not-possible]
  - id: color-q
    by: staff
    act: ask
    en: Color or black and white? | Would you like color or black and white?
    ja: カラーと白黒、どちらになさいますか。 | カラーと白黒、どちらですか。 | 白黒ですか、カラーですか。
    answers: [in-color, in-black-and-white]
  - id: in-color
    by: visitor
    act: answer
    en: In color, please. | I'd like it in color.
    ja: カラーでお願いします。 | カラーにしてください。
  - id: in-black-and-white
    by: visitor
    act: answer
    en: In black and white, please. | I'd like it in black and white.
    ja: 白黒でお願いします。 | 白黒にしてください。
  - id: per-sheet
    by: staff
    act: answer
    en: They cost <yen> apiece.
    ja: 一枚<yen>でございます。 | 1枚<yen>です。
  - id: mail-this
    by: visitor
    act: request
    en: Could you mail this for me? | Can you post this for me? | I'd like to mail this. | I'd like to post this.
    ja: これを郵送していただけますか。 | これを郵便で送りたいのですが。
    answers: [basics.certainly, basics.not-possible]
  - id: send-package
    by: visitor
    act: request
    en: I'd like to send a package. | I want to mail a parcel. | I need to ship a package.
    ja: 荷物を送りたいのですが。 | 小包を送りたいです。
  - id: mail-where
    by: visitor
    act: ask
    en: Where can I mail this? | Where can I post this?
    ja: これはどこで郵送できますか。 | これはどこから送れますか。
  - id: mail-postcard
    by: visitor
    act: request
    en: Could you mail this postcard? | Can you post this postcard for me? | I'd like to send this postcard.
    ja: このはがきを出していただけますか。 | このはがきを送りたいのですが。
    answers: [basics.certainly, basics.not-possible]
  - id: send-to-country
    by: visitor
    act: request
    en: I'd like to send this to <country>. | Can I ship this to <country>? | I want to mail this to <country>.
    ja: これを<country>に送りたいのですが。 | これを<country>まで送れますか。
    answers: [air-or-sea, cannot-send]
  - id: postage-is
    by: staff
    act: answer
    en: Shipping is <yen>. | The postage is <yen>.
    ja: 送料は<yen>でございます。 | 送料は<yen>です。 | 送料が<yen>かかります。
  - id: destination-address
    by: staff
    act: ask
    en: What address are you sending it to? | May I have the delivery address?
    ja: 送り先のご住所をお願いいたします。 | お届け先の住所を教えてください。 | 送り先はどちらですか。
  - id: air-or-sea
    by: staff
    act: ask
    en: By airmail or by sea? | Would you like airmail or surface mail?
    ja: 航空便と船便、どちらになさいますか。 | 航空便ですか、船便ですか。
    answers: [by-airmail, by-sea]
  - id: by-airmail
    by: visitor
    act: answer
    en: By airmail, please. | Airmail, please. | I'd like to send it by air.
    ja: 航空便でお願いします。 | 航空便で送ります。
  - id: by-sea
    by: visitor
    act: answer
    en: By sea mail, please. | Surface mail, please. | I'd like to send it by sea.
    ja: 船便でお願いします。 | 船便で送ります。
  - id: contents-q
    by: staff
    act: ask
    en: What's inside? | What are the contents?
    ja: 中身は何でしょうか。 | 中身は何ですか。 | 何が入っていますか。
  - id: fragile-q
    by: staff
    act: ask
    en: Is there anything fragile? | Are there any breakable items?
    ja: 割れ物はございますか。 | 割れ物は入っていますか。 | 壊れやすいものはありますか。
    answers: [fragile, basics.no]
  - id: fragile
    by: visitor
    act: answer
    en: It's fragile. | It's breakable. | This is fragile.
    ja: 壊れやすいものです。 | 割れ物です。
  - id: batteries-q
    by: staff
    act: ask
    en: Are there any batteries inside? | Does it contain batteries?
    ja: 電池は入っていますか。 | バッテリーは入っていますか。
    answers: [basics.yes, basics.no]
  - id: cannot-send
    by: staff
    act: inform
    en: We can't send this. | This can't be shipped.
    ja: こちらはお送りできません。 | これは送れません。 | こちらは発送できません。
  - id: when-arrive
    by: visitor
    act: ask
    en: When will it arrive? | When will it get there? | When is it going to arrive? | How long will it take to arrive?
    ja: いつ着きますか。 | いつ届きますか。
    answers: [arrives-in-days, hotel.arrives-day]
  - id: arrives-in-days
    by: staff
    act: answer
    en: It will arrive in about <days>. | Delivery takes about <days>.
    ja: <days>ほどで届きます。 | <days>くらいで着きます。 | お届けまで<days>ほどかかります。
  - id: tracking-q
    by: visitor
    act: ask
    en: Can I track it? | Is there a tracking number? | Does it come with tracking?
    ja: 追跡はできますか。 | 追跡番号はありますか。
    answers: [tracking-number, basics.not-possible]
  - id: tracking-number
    by: staff
    act: inform
    en: This is the tracking number. | Here is your tracking number.
    ja: こちらが追跡番号でございます。 | 追跡番号はこちらです。
  - id: email-file
    by: staff
    act: request
    en: Please email the file to this address. | Send the file to this email address.
    ja: ファイルをこちらのアドレスにメールでお送りください。 | このアドレスにファイルを送ってください。 | こちらのメールアドレスにファイルをお送りください。 | データをこのアドレスにメールしてください。
    answers: [basics.i-see]
  - id: sent-it
    by: visitor
    act: inform
    en: I've sent it. | I sent it. | It's been sent. | I just sent it.
    ja: 送りました。 | 送信しました。 | もう送りました。
    answers: [basics.let-me-check]
- task: office
  subtask: charges
  title: {ja: 料金, en: Charges}
  critical: true
  phrases:
  - id: postage-q
    by: visitor
    act: ask
    en: How much is the postage? | How much is shipping? | How much does it cost to send? | How much is it to send this?
    ja: 送料はいくらですか。 | 送るのにいくらかかりますか。
    answers: [basics.just-yen, postage-is]
