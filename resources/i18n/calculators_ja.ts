<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="ja_JP">
<context>
  <name>calculators</name>
  <message>
    <source>'{value}' is not a level in decibels.</source>
    <translation>'{value}' はデシベル値ではありません。</translation>
  </message>
  <message>
    <source>The energy sum of levels, or of arrays of levels. Nulls are skipped.</source>
    <translation>レベルまたはその配列のエネルギー和（パワー和）を返します。NULL は無視します。</translation>
  </message>
  <message>
    <source>The energy mean of levels, or of arrays of levels. Nulls are skipped.</source>
    <translation>レベルまたはその配列のエネルギー平均（パワー平均）を返します。NULL は無視します。</translation>
  </message>
  <message>
    <source>The first level corrected for the second, its background. Null if either is null or the background is not the lower.</source>
    <translation>1番目のレベルを、2番目の暗騒音で補正した値を返します。どちらかが NULL の場合や、暗騒音のほうが小さくない場合は NULL です。</translation>
  </message>
  <message>
    <source>that is not a date and time. Write it like 2024-04-01 19:30:00.</source>
    <translation>日時として読めません。2024-04-01 19:30:00 のように入力してください。</translation>
  </message>
  <message>
    <source>the year, month and day cannot be told apart. Put the year first, with four digits or its era: 2024-04-01 or R6.4.1.</source>
    <translation>年・月・日を判別できません。2024-04-01 や R6.4.1 のように、西暦4桁または元号付きの年を先頭にしてください。</translation>
  </message>
  <message>
    <source>there is no such date or time. Correct it.</source>
    <translation>存在しない日付または時刻です。修正してください。</translation>
  </message>
  <message>
    <source>this may mean noon or midnight. Use the 24-hour clock.</source>
    <translation>正午とも深夜0時とも読めます。24時間制で入力してください。</translation>
  </message>
  <message>
    <source>this number may be read as several times of day. Write it like 19:30:00.</source>
    <translation>この数値からは時刻を一つに決められません。19:30:00 のように入力してください。</translation>
  </message>
  <message>
    <source>there is no date. Write it with the time, or in a field 'date' on every row.</source>
    <translation>日付がありません。時刻と一緒に書くか、すべての行の 'date' フィールドに入力してください。</translation>
  </message>
  <message>
    <source>the date field holds another time of day. Choose that field with TIME_FIELD.</source>
    <translation>日付フィールドに別の時刻が入っています。そのフィールドを TIME_FIELD で指定してください。</translation>
  </message>
  <message>
    <source>{layer}: time stamps in another zone were moved to UTC{offset:+g}</source>
    <translation>{layer}: 別のタイムゾーンの時刻を UTC{offset:+g} に換算しました</translation>
  </message>
  <message>
    <source>Table</source>
    <translation>テーブル</translation>
  </message>
  <message>
    <source>{layer} has no rows to calculate.</source>
    <translation>{layer} に計算する行がありません。</translation>
  </message>
  <message>
    <source>'{field}' is not a number from {least:g} to {most:g}</source>
    <translation>'{field}' が {least:g}～{most:g} の数値ではありません</translation>
  </message>
  <message>
    <source>that is not a level. Write one plain number, such as 65.4.</source>
    <translation>騒音レベルとして読めません。65.4 のように数値を一つ入力してください。</translation>
  </message>
  <message>
    <source>other rows name one. Fill it in on every row.</source>
    <translation>他の行には入力があります。すべての行に入力してください。</translation>
  </message>
  <message>
    <source>{high} is below {low}</source>
    <translation>{high} が {low} より小さい値です</translation>
  </message>
  <message>
    <source>L5, L10 or L50 is needed</source>
    <translation>L5、L10、L50 のいずれかが必要です</translation>
  </message>
  <message>
    <source>typical of sparse night traffic, where the estimates are poor</source>
    <translation>交通量の少ない夜間に典型的な分布で、推定誤差が大きくなります</translation>
  </message>
  <message>
    <source>leq_reg is above L5: the regression was made for roadsides</source>
    <translation>leq_reg が L5 を超えています（道路際のデータによる回帰式です）</translation>
  </message>
  <message>
    <source>no Weibull distribution fits equal levels</source>
    <translation>レベルが等しいためワイブル分布をあてはめられません</translation>
  </message>
  <message>
    <source>the Weibull fit lies outside the paper's table</source>
    <translation>ワイブル分布の母数が論文の表の範囲外です</translation>
  </message>
  <message>
    <source>the full Weibull integral diverges, or is over 1 dB from the paper's value</source>
    <translation>ワイブル分布の厳密な積分が発散するか、論文の値と 1 dB を超えて異なります</translation>
  </message>
  <message>
    <source>one of the peaks is not a level</source>
    <translation>騒音レベルとして読めないピーク値があります</translation>
  </message>
  <message>
    <source>'lmp' was used where a row has raw peaks too</source>
    <translation>列車ごとのピークレベルもある行では 'lmp' を使用しました</translation>
  </message>
  <message>
    <source>the rows of one sample give different numbers of trains a day</source>
    <translation>同じ測定の行で1日の運行本数が異なります</translation>
  </message>
  <message>
    <source>there is no peak level</source>
    <translation>ピークレベルがありません</translation>
  </message>
  <message>
    <source>the paper's corrections were measured only from 12.5 to 50 m</source>
    <translation>論文の換算値は 12.5～50 m の実測によるものです</translation>
  </message>
  <message>
    <source>fewer than 20 peaks</source>
    <translation>ピークレベルが20本未満です</translation>
  </message>
  <message>
    <source>no trains a day, so no Leq,24h</source>
    <translation>運行本数がないため Leq,24h を求められません</translation>
  </message>
  <message>
    <source>no 'site', so the row is not added to any other</source>
    <translation>'site' が空のため、他の行とは合成していません</translation>
  </message>
  <message>
    <source>the site has no total, as one of its rows has no Leq,24h</source>
    <translation>Leq,24h のない行があるため、地点の合成値は求めていません</translation>
  </message>
  <message>
    <source>the site has no total, as the same trains appear at several distances; give each point its own 'site', or each track its 'track'</source>
    <translation>同じ列車が複数の距離にあるため、地点の合成値は求めていません。測点ごとに 'site' を分けるか、線路ごとに 'track' を入力してください</translation>
  </message>
  <message>
    <source>the site has no total, as its rows look like single trains; give their levels in 'peak', or each track its 'track'</source>
    <translation>各行が1列車の値とみられるため、地点の合成値は求めていません。レベルを 'peak' に入力するか、線路ごとに 'track' を入力してください</translation>
  </message>
  <message>
    <source>Give a real peak level, and a distance, speed and length above 0.</source>
    <translation>妥当なピークレベルと、0 より大きい距離・速度・長さを指定してください。</translation>
  </message>
  <message>
    <source>The area type for aircraft noise is I or II.</source>
    <translation>航空機騒音の地域類型は I または II です。</translation>
  </message>
  <message>
    <source>the day has events without a usable level, left out</source>
    <translation>レベルが不明な騒音を除いて計算した日です</translation>
  </message>
  <message>
    <source>no events on this day</source>
    <translation>この日は騒音の発生がありません</translation>
  </message>
  <message>
    <source>an event needs its date and time of day. Write it like 2024-04-01 19:30:00.</source>
    <translation>騒音の発生日と時刻が必要です。2024-04-01 19:30:00 のように入力してください。</translation>
  </message>
  <message>
    <source>rows with neither time nor level were passed over</source>
    <translation>時刻もレベルもない行を読み飛ばしました</translation>
  </message>
  <message>
    <source>events that repeat another's site, time and level were counted too</source>
    <translation>地点・時刻・レベルが他と同じ行もそのまま集計しました</translation>
  </message>
  <message>
    <source>days without events were taken as not measured, and are not in the mean; QUIET_DAYS counts them</source>
    <translation>騒音発生のない日は未測定とみなし、平均に含めていません。含めるには QUIET_DAYS を指定してください</translation>
  </message>
  <message>
    <source>sites with fewer than the standard's seven days</source>
    <translation>測定日数が原則の7日間に満たない地点があります</translation>
  </message>
  <message>
    <source>an earlier row gives this site another type. Give each site one.</source>
    <translation>前の行ではこの地点に別の類型が指定されています。地点ごとに一つにしてください。</translation>
  </message>
  <message>
    <source>Give an INTERVAL from 0.001 to 3600 seconds.</source>
    <translation>INTERVAL は 0.001～3600 秒で指定してください。</translation>
  </message>
  <message>
    <source>a record needs its date and time of day. Write it like 2024-04-01 19:30:00.</source>
    <translation>記録には日付と時刻が必要です。2024-04-01 19:30:00 のように入力してください。</translation>
  </message>
  <message>
    <source>dates without a time were taken as 0:00</source>
    <translation>時刻のない日付は 0:00 とみなしました</translation>
  </message>
  <message>
    <source>records without a usable level were taken as gaps</source>
    <translation>有効なレベルのない記録は欠測としました</translation>
  </message>
  <message>
    <source>the times run to 24:00, so they may mark the ends of records; see STAMP</source>
    <translation>時刻が 24:00 まであるため、記録の終了時刻の可能性があります。STAMP を確認してください</translation>
  </message>
  <message>
    <source>the time goes back in the log, which was sorted; check the dates after midnight</source>
    <translation>時刻が逆行する箇所があるため並べ替えました。0時以降の日付を確認してください</translation>
  </message>
  <message>
    <source>records that overlap the next were cut short; check the interval</source>
    <translation>次の記録と重なる記録を短縮しました。実測時間を確認してください</translation>
  </message>
  <message>
    <source>{layer}: the records are too few, or over an hour apart, so their length is not known. Give it in seconds with INTERVAL.</source>
    <translation>{layer}: 記録が少なすぎるか間隔が1時間を超えるため、1記録の実測時間が分かりません。INTERVAL に秒数を指定してください。</translation>
  </message>
  <message>
    <source>each record was taken to last {seconds:g} s, the usual step of the time stamps</source>
    <translation>時刻の間隔から、1記録の実測時間を {seconds:g} 秒とみなしました</translation>
  </message>
  <message>
    <source>records that share a time stamp were laid end to end</source>
    <translation>同じ時刻の記録は、順に連続するものとみなしました</translation>
  </message>
  <message>
    <source>repeated records were counted once</source>
    <translation>重複した記録は1回だけ数えました</translation>
  </message>
  <message>
    <source>another record has this time and another level. Name the sites in a field 'site', or, if the stamps have lost their seconds, give the INTERVAL.</source>
    <translation>同じ時刻でレベルの異なる記録があります。'site' フィールドで地点を区別するか、時刻の秒が失われている場合は INTERVAL を指定してください。</translation>
  </message>
  <message>
    <source>A time stamp marks the 'start' or the 'end' of its record.</source>
    <translation>時刻が表すものは 'start'（開始）または 'end'（終了）で指定してください。</translation>
  </message>
  <message>
    <source>percentile levels of records longer than 5 s understate the spread</source>
    <translation>5秒より長い記録から求めた時間率騒音レベルは、変動幅が小さめになります</translation>
  </message>
  <message>
    <source>percentile levels are arithmetic means of those in the log</source>
    <translation>時間率騒音レベルは、記録にある値の算術平均です</translation>
  </message>
  <message>
    <source>records longer than a minute give no percentile levels</source>
    <translation>1分より長い記録からは時間率騒音レベルを求められません</translation>
  </message>
  <message>
    <source>no records</source>
    <translation>記録がありません</translation>
  </message>
  <message>
    <source>some hours have no records</source>
    <translation>記録のない時間があります</translation>
  </message>
  <message>
    <source>under ten minutes were measured</source>
    <translation>実測時間が10分未満です</translation>
  </message>
  <message>
    <source>Lden needs records from the day, the evening and the night</source>
    <translation>Lden には昼間・夕方・夜間それぞれの記録が必要です</translation>
  </message>
  <message>
    <source>gaps in the log</source>
    <translation>記録に欠測があります</translation>
  </message>
  <message>
    <source>not all 16 hours of the day were measured</source>
    <translation>昼間の16時間のうち未測定の時間があります</translation>
  </message>
  <message>
    <source>not all 8 hours of the night were measured</source>
    <translation>夜間の8時間のうち未測定の時間があります</translation>
  </message>
  <message>
    <source>Leq from percentile levels</source>
    <translation>時間率騒音レベルから Leq を推定</translation>
  </message>
  <message>
    <source>Estimates Leq from old road traffic records of L5, L10, L50, L90 and L95, after Suzuki, Mitome and Eda. Each row gets the estimates that its levels allow.</source>
    <translation>鈴木・見留・枝の方法により、過去の道路交通騒音の L5、L10、L50、L90、L95 から Leq を推定します。各行で、入力された値から計算できる推定値を出力します。</translation>
  </message>
  <message>
    <source>leq_r90, leq_r80 and leq_l5 assume a normal distribution. leq_reg, leq_reg5 and leq_reg10 are regressions on L50, L5 and L10. leq_weib fits a Weibull distribution.</source>
    <translation>leq_r90、leq_r80、leq_l5 は正規分布を仮定した値です。leq_reg、leq_reg5、leq_reg10 はそれぞれ L50、L5、L10 の回帰式、leq_weib はワイブル分布のあてはめによる値です。</translation>
  </message>
  <message>
    <source>All are poor in sparse night traffic: see the field 'caution'. An impossible row gets nulls and a 'reason'.</source>
    <translation>交通量の少ない夜間はいずれも誤差が大きくなります。'caution' フィールドを確認してください。あり得ない値の行は NULL とし、'reason' に理由を記します。</translation>
  </message>
  <message>
    <source>L{percent} (dB)</source>
    <translation>L{percent} (dB)</translation>
  </message>
  <message>
    <source>Estimated Leq</source>
    <translation>Leq の推定値</translation>
  </message>
  <message>
    <source>Railway Leq from peak levels</source>
    <translation>鉄道騒音のピークレベルから Leq を推定</translation>
  </message>
  <message>
    <source>Converts the peak levels of conventional trains to LAE and Leq,24h, after Imaizumi and others. A row needs 'lmp' (the mean of the louder half of 20 peaks), 'dist' (m), 'speed' (km/h), 'cars' and 'trains' (a day).</source>
    <translation>今泉らの方法により、在来線のピークレベルを LAE と Leq,24h に換算します。各行に 'lmp'（20本の上位半数の平均値）、'dist' (m)、'speed' (km/h)、'cars'（両数）、'trains'（1日の本数）が必要です。</translation>
  </message>
  <message>
    <source>In place of 'lmp', give the raw peaks: listed in 'peaks', in fields peak1, peak2 and so on, or one train a row in 'peak'.</source>
    <translation>'lmp' の代わりに列車ごとのピークレベルも使えます。'peaks' に列挙するか、peak1、peak2 … の各フィールド、または1列車1行で 'peak' に入力します。</translation>
  </message>
  <message>
    <source>Rows with the same 'site' are tracks or train types heard at one point, and are added by energy in leq24_sum. An impossible row gets nulls and a 'reason'.</source>
    <translation>'site' が同じ行は同一地点の線路別・車種別の値とみなし、エネルギー合成して leq24_sum に出力します。あり得ない値の行は NULL とし、'reason' に理由を記します。</translation>
  </message>
  <message>
    <source>Mean of the louder half of the peaks (dB)</source>
    <translation>ピークレベルの上位半数の平均値 (dB)</translation>
  </message>
  <message>
    <source>Distance from the track (m)</source>
    <translation>軌道からの距離 (m)</translation>
  </message>
  <message>
    <source>Train speed (km/h)</source>
    <translation>列車速度 (km/h)</translation>
  </message>
  <message>
    <source>Cars in a train</source>
    <translation>編成両数</translation>
  </message>
  <message>
    <source>Trains a day</source>
    <translation>1日の運行本数</translation>
  </message>
  <message>
    <source>Length of a car (m)</source>
    <translation>車両長 (m)</translation>
  </message>
  <message>
    <source>List of peaks (dB)</source>
    <translation>ピークレベルの一覧 (dB)</translation>
  </message>
  <message>
    <source>Peak of one train (dB)</source>
    <translation>1列車のピークレベル (dB)</translation>
  </message>
  <message>
    <source>Measuring site</source>
    <translation>測定地点</translation>
  </message>
  <message>
    <source>Track or train type</source>
    <translation>線路または車種</translation>
  </message>
  <message>
    <source>Another distance to predict for (m)</source>
    <translation>予測する別の距離 (m)</translation>
  </message>
  <message>
    <source>Use the mean of all raw peaks directly</source>
    <translation>全列車のピークレベルの平均値をそのまま使う</translation>
  </message>
  <message>
    <source>Railway levels</source>
    <translation>鉄道騒音レベル</translation>
  </message>
  <message>
    <source>Time history of a passing train</source>
    <translation>列車通過時のレベル波形</translation>
  </message>
  <message>
    <source>The level of one train against time, its duration and its exposure, from the directional finite line source of Imaizumi and others.</source>
    <translation>今泉らの指向性有限長線音源モデルにより、1列車の騒音レベルの時間変化、継続時間、暴露レベルを求めます。</translation>
  </message>
  <message>
    <source>Time history</source>
    <translation>レベル波形</translation>
  </message>
  <message>
    <source>Sound power level per metre (dB)</source>
    <translation>1 m あたりの音響パワーレベル (dB)</translation>
  </message>
  <message>
    <source>Passing time (s)</source>
    <translation>通過時間（秒）</translation>
  </message>
  <message>
    <source>Time within 10 dB of the peak (s)</source>
    <translation>ピーク −10 dB の継続時間（秒）</translation>
  </message>
  <message>
    <source>Energy mean over that time (dB)</source>
    <translation>継続時間中のエネルギー平均値 (dB)</translation>
  </message>
  <message>
    <source>LAE over that time (dB)</source>
    <translation>継続時間中の LAE (dB)</translation>
  </message>
  <message>
    <source>LAE of the whole passage (dB)</source>
    <translation>通過全体の LAE (dB)</translation>
  </message>
  <message>
    <source>Date and time, or time of day</source>
    <translation>日時または時刻</translation>
  </message>
  <message>
    <source>Date, if apart from the time</source>
    <translation>日付（時刻と別の列の場合）</translation>
  </message>
  <message>
    <source>Local time ahead of UTC, for stamps that name a zone (h)</source>
    <translation>現地時刻と UTC の時差（タイムゾーン付きの時刻に適用、時間）</translation>
  </message>
  <message>
    <source>Times may be written like 2024-04-01 19:30, 令和6年4月1日 午後7時30分 or R6.4.1 25:30, as spreadsheet serial numbers, or in separate 'date' and 'time' fields.</source>
    <translation>日時は 2024-04-01 19:30、令和6年4月1日 午後7時30分、R6.4.1 25:30 などの表記や、表計算ソフトのシリアル値で入力できます。'date' と 'time' の2列に分けても構いません。</translation>
  </message>
  <message>
    <source>Lden from noise events</source>
    <translation>単発騒音から Lden を算出</translation>
  </message>
  <message>
    <source>Sums the exposure levels 'lae' of single events to Lden for each 'site' and day. Events from 19:00 get 5 dB more, and those from 22:00 to before 7:00 get 10 dB more.</source>
    <translation>単発騒音暴露レベル 'lae' から、地点（'site'）別・日別の時間帯補正等価騒音レベル Lden を求めます。19時以降は 5 dB、22時から翌7時前までは 10 dB を加算します。</translation>
  </message>
  <message>
    <source>The summary compares each site's energy mean over the days with the environmental standard for aircraft noise.</source>
    <translation>集計表では、地点ごとの全測定日のパワー平均を航空機騒音に係る環境基準と比較します。</translation>
  </message>
  <message>
    <source>Sound exposure level LAE (dB)</source>
    <translation>単発騒音暴露レベル LAE (dB)</translation>
  </message>
  <message>
    <source>Area type for aircraft noise</source>
    <translation>航空機騒音の地域類型</translation>
  </message>
  <message>
    <source>I: residential (57 dB)</source>
    <translation>Ⅰ類型：専ら住居の用に供される地域 (57 dB)</translation>
  </message>
  <message>
    <source>II: other (62 dB)</source>
    <translation>Ⅱ類型：その他の地域 (62 dB)</translation>
  </message>
  <message>
    <source>Count days without events as measured</source>
    <translation>騒音発生のない日も測定日に数える</translation>
  </message>
  <message>
    <source>Round Lden to whole decibels for the verdict</source>
    <translation>Lden を整数に四捨五入して判定する</translation>
  </message>
  <message>
    <source>Daily Lden</source>
    <translation>日別の Lden</translation>
  </message>
  <message>
    <source>Lden and verdict by site</source>
    <translation>地点別の Lden と判定</translation>
  </message>
  <message>
    <source>Lden of the loudest site (dB)</source>
    <translation>Lden の最大地点の値 (dB)</translation>
  </message>
  <message>
    <source>Sites over the limit</source>
    <translation>基準超過地点数</translation>
  </message>
  <message>
    <source>Levels from a sound level meter's log</source>
    <translation>騒音計の記録を集計</translation>
  </message>
  <message>
    <source>Turns records of 'time' and 'laeq' into LAeq, percentile levels and coverage for each hour, day (6–22 h), night and date, with Lden. Gaps are listed, never filled.</source>
    <translation>'time' と 'laeq' の記録から、1時間ごと、昼間（6～22時）、夜間、1日ごとの LAeq、時間率騒音レベル、測定率と、Lden を求めます。欠測は補完せず一覧にします。</translation>
  </message>
  <message>
    <source>Day and night levels are energy means of the hourly levels. The summary holds them as meas_d and meas_n, ready to join to the roads by 'site'.</source>
    <translation>昼間・夜間の値は1時間値のエネルギー平均です。集計表の meas_d と meas_n は、'site' をキーに道路へ結合して使えます。</translation>
  </message>
  <message>
    <source>Level of the record (dB)</source>
    <translation>各記録の騒音レベル (dB)</translation>
  </message>
  <message>
    <source>Length of a record (s), if not the usual step</source>
    <translation>1記録の実測時間（秒、時刻の間隔と異なる場合）</translation>
  </message>
  <message>
    <source>A time stamp marks</source>
    <translation>時刻が表すもの</translation>
  </message>
  <message>
    <source>the start of its record</source>
    <translation>記録の開始時刻</translation>
  </message>
  <message>
    <source>the end of its record</source>
    <translation>記録の終了時刻</translation>
  </message>
  <message>
    <source>Levels by period</source>
    <translation>時間帯別の騒音レベル</translation>
  </message>
  <message>
    <source>Day and night levels by site</source>
    <translation>地点別の昼間・夜間の騒音レベル</translation>
  </message>
  <message>
    <source>Gaps</source>
    <translation>欠測</translation>
  </message>
  <message>
    <source>Day LAeq (dB)</source>
    <translation>昼間の LAeq (dB)</translation>
  </message>
  <message>
    <source>Night LAeq (dB)</source>
    <translation>夜間の LAeq (dB)</translation>
  </message>
  <message>
    <source>Lden (dB)</source>
    <translation>Lden (dB)</translation>
  </message>
  <message>
    <source>10 dB below the peak</source>
    <translation>ピーク −10 dB</translation>
  </message>
  <message>
    <source>Time from the middle of the train (s)</source>
    <translation>列車中央の通過からの時間（秒）</translation>
  </message>
  <message>
    <source>Notes</source>
    <translation>注記</translation>
  </message>
  <message>
    <source>Day (6–22 h)</source>
    <translation>昼間（6～22時）</translation>
  </message>
  <message>
    <source>Night (22–6 h)</source>
    <translation>夜間（22～6時）</translation>
  </message>
  <message>
    <source>Whole day</source>
    <translation>終日</translation>
  </message>
  <message>
    <source>Hourly LAeq</source>
    <translation>1時間 LAeq</translation>
  </message>
  <message>
    <source>Date</source>
    <translation>日付</translation>
  </message>
  <message>
    <source>Coverage (%)</source>
    <translation>測定率 (%)</translation>
  </message>
  <message>
    <source>Levels</source>
    <translation>騒音レベル</translation>
  </message>
  <message>
    <source>Hours with data</source>
    <translation>測定した時間帯の数</translation>
  </message>
  <message>
    <source>Time of day (h)</source>
    <translation>時刻（時）</translation>
  </message>
  <message>
    <source>Gaps: {count:,}</source>
    <translation>欠測：{count:,} 件</translation>
  </message>
  <message>
    <source>The longest {count} are listed.</source>
    <translation>長いものから {count} 件を示します。</translation>
  </message>
  <message>
    <source>Start</source>
    <translation>開始</translation>
  </message>
  <message>
    <source>End</source>
    <translation>終了</translation>
  </message>
  <message>
    <source>Seconds</source>
    <translation>秒数</translation>
  </message>
</context>
</TS>
