# Model-written. These patterns label punctuated training sentences with acts; the tagger then learns to do
# without the punctuation. The first that matches wins. Spaces in the Japanese patterns are ignored.
# `okay` and `fine` are settled by the act before them.
ja:
- okay: ^(あ、?)?(はい|ええ|うん|そうですね)+[。!、]*$
- fine: ^(あ、?)?(もう|今は)?(大丈夫|結構|けっこう|いい)です[。!]*$
- greet: ^(はい、?)?(こんにち[はわ]|こんばんは|おはよう|はじめまして|初めまして|いらっしゃいませ|もしもし|さようなら|おやすみ|お世話にな|
    ようこそ|ごめんください)[ぁ-んー]{0,9}[。!、]*$
- greet: (お気をつけて|お大事に|良い(ご?旅|一日)|よい(ご?旅|一日)|行ってらっしゃい|いってらっしゃい|お楽しみください|楽しんで(きて)?ください|
    お待ちして(おり|い)ます)[^?、]{0,14}$|^(それでは、?|では、?|これで)?失礼(いた|致)?します|^(どうぞ)?(よろしく|宜しく)お願い
- thank: (ありがと|有難う|有り難う|助かりました|感謝|お世話になりました|ごちそうさま)[ぁ-ん御座]{0,10}[。!♪、]*$
- apologise: (すみません|すいません|ごめんなさい|ごめんね?|申し訳(ございません|ありません|ないです)|失礼(いた|致)?しました|恐れ入ります|
    お待たせ(いた|致)?しました)(でした)?[。!、]*$
- acknowledge: ^(あ、?|はい、?|ええ、?|なるほど、?|ありがとうございます、?)*(かしこまりました|畏まりました|(承知|了解)(いた|致)?しました|了解(です)?|
    [わ分]かりました|承りました|なるほど(です)?ね?|(そう|さよう|左様)(なん|なの)?(です|でした|でございます)(か|ね)|どういたしまして)[。!、]*$
- offer: (ましょうか|いかがですか|いかがでしょうか?|いかがでございますか|どうでしょうか?|お付けしますか|おつけしますか|(いり|要り)ま(す|せん)か|
    (袋|箸|スプーン|レシート|領収書)は(ご利用|ご入用|必要)(です|でしょう)か|温めますか)[。?]*$
- request: ((いただけ|頂け|もらえ|貰え|くれ|ください|願え|お願いでき|お願い出来)(ます|ません|ない|る)(でしょう|です)?か?|
    (お願いして|伺って|お伺いして|お聞きして|いただいて|もらって|頂いて)も?(よろしい|宜しい|いい|良い)(です|でしょう)か)[。?]+$
- question: (\?|(です|ます|ません|でしょう|ました|でした|の)か[ねな]?[。!]*|っけ。?|ですよね。?|よろしいですね。?)$
- "no": ^(あ、?)?(いいえ|いえ|いや|ううん)([、。!]|$)|^(違います|ちがいます|いりません|必要ありません|(他|ほか)?に?は?特に(は)?(ありません|ございません|ないです))
- "yes": ^(あ、?)?(はい|ええ|うん)[、!]
- "yes": ^(そうです|その通りです|そのとおりです|もちろんです|もちろん|ぜひ|(ぜひ|是非)?お願い(いた|致)?します|いいですよ|構いません|かまいません|
    それで(大丈夫|結構|いい)です)[。!]*$
- request: (ください|下さい|くださいませ|お願い(いた|致)?し?ます|願います|(たい|ほしい|欲しい)(ん|の)?です|たいと(思|考|おも)\w+|探して\w*ます|希望(です|します|して\w+)|
    (嬉しい|うれしい|助かり|ありがたい|有り難い|幸い)(です|ます)|(と|たら|れば)(いい|良い|よい)(です|な|かな)(と\w+)?|が(いい|良い|よい)です(?!ね)|にします|ちょうだい)(が|けど|けれど|ね|よ)?[。!、.]*$
- offer: ((お|ご)\w{1,4}(いた|致)?します(ね|よ)?|ましょう|どうぞ)[。!]*$
en:
- okay: ^(oh,? )?(ok|okay|alright|all right|sure|sure thing|right|fine|great|good|perfect|very well)[.!,]*$
- fine: ^(i'm|i am|we're|that's|it's) (good|fine|okay|ok|all right|alright)[.!]*$
- greet: ^(hi|hello|hey|good (morning|afternoon|evening|night)|welcome|nice to meet you)\W*(\w+\W*){0,3}$
- greet: \b(bye|goodbye|see you|take care|have an? (\w+ ){1,2}(day|night|trip|time|stay|evening|one|flight|journey))\W*(\w+\W*){0,2}$|^(\w+, )?(please )?enjoy\b
- "no": ^(no|nope|nah),? (thanks|thank you)\b[^?]*$
- thank: ^((ok|okay|great|alright|perfect|well|oh|good),? )?(thanks|thank you|many thanks|i (really )?appreciate)\b[^?]*$|^(\w+,? ){1,3}(thanks|thank you)( \w+){0,3}[.!]*$
- apologise: ^(oh,? )?((i'm|i am|we're|we are) (\w+ )?)?(sorry|my apologies|i apologi[sz]e|we apologi[sz]e|excuse me|pardon me)( (for|about|to keep) [^,?]*)?[.!,]*$
- acknowledge: ^((ok|okay|oh|yes),? )?(i see|i understand|got it|understood|certainly|will do|noted|no problem|you're (very )?welcome|you are (very )?welcome|my pleasure|is that so)[.!]*$
- offer: (^|, |^(ok|okay|so|and) )(would you like|do you want|do you wish|shall (i|we)|should i (book|reserve|make|get|buy)|how about|(how )?(can|may) i (help|assist|get you|do anything)|let me (?!know)|do you need (a|an|any|anything|help|me))\b
- request: (^|, |^(ok|okay|so|and|yes|also|then|now) )((can|could|would|will) you(?! (recommend|tell me (if|wh|how)))|(can|could|may) (i|we) (please )?(have|get|see))\b
- question: \?\W*$|^(what|where|when|which|who|why|how)('s| is| are| do| does| time| much| many| long)\b(?!.*!$)|^(is|are|does|do you|did you|can i)\b
- "no": ^(oh,? )?(no|nope|nah)([,.!]|$| (i|that|it|not|we)\b)|^not (now|right now|yet|really|at (the|this) (moment|time))
- "yes": ^(oh,? )?(yes|yeah|yep|yup|sure)\b
- "yes": ^((ok|okay|great),? )?((that|this|it)('s| is| sounds| would be| will be| seems)|sounds) (\w+ )?(right|correct|good|great|fine|perfect)( (to|for) me)?[.!]*$|^(that works( \w+){0,3}|correct|exactly|of course|absolutely|please do|go ahead)[.!]*$
- request: \bplease\b|\b(i|we)('d| would)( also| really)? (like|love|prefer)\b|\b(i|we)( also| just| really|'ll| will)? (want|need|wanna)\b|\b(i'm|i am|we're) looking for\b|(^|, )(find|book|get|give|tell|show|make|search|look|help|reserve|buy|try|change|call|take|let's|let me know)\b
