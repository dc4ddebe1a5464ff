# Model-written. The small words that change whose feeling an expression is, and whether it was felt at all.
# English entries are lower-case words. Japanese entries are UniDic lemmas, except the cues and people.
en:
  contrasts: but | however | yet | nevertheless | luckily | fortunately | unfortunately | thankfully | sadly
  concessions: although | though | despite
  joints: and | because | so | when | while | until | since | then | which | after
  negations: not | n't | never | no | hardly | barely | nothing | nobody | without | neither | nor | none | cannot |
    zero | dont | didnt | wasnt | isnt | cant | wont
  # After a negation, these make it emphasis: "can't stop smiling", "never been so happy".
  emphasis: only | just | believe | stop | help | wait | happier | better | prouder | enough | forget | doubt | wonder
  superlatives: so | such | more | this | as
  wishes: hope | hoping | wish | want | wanna | hopefully | need
  suppositions: if | unless | whether | maybe | might | pretend | pretended
  # What was looked forward to, and by implication did not happen.
  letdowns: supposed to | meant to | would have | could have | should have | 've been nice | had hoped | was hoping |
    were hoping | used to | tried to | wanted to | thought it would
  selves: i | we | me | us
  others: he | she | they | everyone | everybody | someone | somebody | people
  people: sister | brother | mother | father | mom | mum | dad | wife | husband | partner | son | daughter | friend |
    friends | kids | children | child | baby | parents | family | grandmother | grandfather | grandma | grandpa | aunt |
    uncle | cousin | niece | nephew | boyfriend | girlfriend | colleague | colleagues | boss | guide | driver | waiter |
    waitress | teacher | doctor | nurse | man | woman | boy | girl | lady | neighbor | neighbour | staff | owner | chef |
    classmates | coworker | coworkers | grandson | granddaughter | grandparents | host
  # What may stand between a person and their feeling.
  links: is | was | were | are | 's | 're | got | gets | felt | feels | looked | looks | seemed | seems | became | has | had |
    been | very | so | really | quite | too | a | bit | little | all | also | just | still | not | n't | did | absolutely
  saying: say | says | said | saying | tell | tells | told | telling | ask | asks | asked | reply | replied | answered |
    explain | explains | explained | add | adds | added | claim | claims | claimed | claiming | state | states | stated |
    stating | announce | announces | announced | report | reports | reported | write | writes | wrote | shout | shouted |
    yelled | screamed | cried | whispered | exclaimed | insist | insists | insisted | admit | admits | admitted | warn |
    warns | warned | complained | complains | mention | mentions | mentioned | noted | notes | noting | argue | argues |
    argued | arguing | suggest | suggests | suggested | suggesting | promised | joked | remarked | declared | confirmed |
    commented | recalled | observed | concluded | alleged | alleges | testified | texted | assured | informed |
    agreed | agree | acknowledged | asserts | asserted | contends | predicted | revealed | indicated | indicates | swore |
    note | conclude | concludes | concede | conceded | conceding | proposed | propose | stressed | emphasized | emphasised | responded
  # Of those, the ones that name the hearer first.
  addressing: tell | tells | told | telling | ask | asks | asked | warned | warns | promised | texted | assured | informed
  thinking: think | thinks | thought | believe | believes | believed | feel | feels | felt | know | knows | knew | realize |
    realized | realised | hope | hopes | hoped | guess | suppose | assume | assumed | wonder | wondered | decided |
    understand | found | learned | discovered | heard | show | shows | showed | shown | remember | noticed | feared |
    recognized | recognised | hypothesized | knowing | assuming | thinking | believing | hoping | learning | understood | sure | concerned |
    doubt | suspect | suspected | imagine | imagined | expect | estimated | meant | means | mean | discover | find | finds | demonstrated
  subjects: i | we | you | he | she | it | they | there | this
  question_words: that | if | whether | how | why | what | where | who
  finite_verbs: is | was | are | were | am | has | have | had | will | would | can | could | should | may | might | must |
    do | does | did | 's | 're | 'll | 'd | 've | got | went | came | took | made | felt | ran | fell | left
  # What may stand between a speaker and the verb.
  before_cue: has | have | had | is | was | were | are | would | will | can | could | do | does | did | n't | not | also |
    just | then | later | once | always | never | kept | keeps | even | still | 've | 'd | 'm | all | often | to
  not_subjects: to | of | in | on | at | for | about | with | by | from | as | so | and | or | but | out | up | like | goodbye |
    hello | nothing | anything | something | no | yes
  determiners: the | a | an | my | our | his | her | their | your | one | some | another | this
ja:
  contrasts: でも | しかし | だけど | けれども | けれど | ところが | ですが | だが | それでも | なのに | ただ、
  concessions: けれど | が | けれども
  negations: ない | 無い | ず
  # Words that a negation reaches an expression through: 「楽しいとは思わなかった」.
  light_words: 為る | 有る | 居る | 出来る | 成る | 思う | 感ずる | 感じる | 言う | 事 | 訳 | 物 | 気分 | 余り | 全然 | 全く |
    御座る | 筈 | 仕舞う | 見る | 呉れる | 来る | 少し | 些とも | そんな | 過ごす | 時間 | 旅 | 旅行 | 思い出
  suppositions: ば | なら | たら | もし
  skipped: が | を | は | も | 御
  selves: 私 | わたし | 僕 | ぼく | 俺 | 自分 | 私たち | 僕たち | 我々 | あたし
  people: 妹 | 姉 | 兄 | 弟 | 母 | 父 | 妻 | 夫 | 主人 | 旦那 | 嫁 | 息子 | 娘 | 友達 | 友だち | 友人 | 親友 | 子供 | 子ども | 子供たち |
    子どもたち | 両親 | 親 | 家族 | 祖母 | 祖父 | 孫 | 叔母 | 叔父 | いとこ | 彼 | 彼女 | 彼氏 | 同僚 | 上司 | 先輩 | 後輩 | 先生 | 医者 |
    医師 | 看護師 | 店員 | 駅員 | 店主 | 女将 | ガイド | 運転手 | スタッフ | みんな | 皆 | ママ | パパ | 母親 | 父親 | 恋人 | 仲間
  honorifics: さん | ちゃん | くん | 君 | 様 | 氏 | の人 | の方
  saying: 言っ | 言い | 言われ | 言う | いってい | いってた | いってま | いいました | いわれ | 話し | 話す | 語っ | 語り | 教え | 教わ |
    答え | 叫ん | 叫び | つぶや | 呟 | おっしゃ | 説明 | 尋ね | 聞かれ | 聞き | 聞い | 笑っ | 笑い | 泣い | 怒っ | 喜ん | 嘆い | 勧め |
    褒め | 声をかけ | こぼし | 連絡
  thinking: 思っ | 思い | 思う | 感じ | 考え
