<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>inputs</name>
  <message>
    <source>DWELLING_AREA is {value:g} m². Give an area from {least:g} to {most:g} m².</source>
    <translation>DWELLING_AREA が {value:g} m² です。{least:g}～{most:g} m² で指定してください。</translation>
  </message>
  <message>
    <source>{layer}: structures without walls, which neither shield nor house anyone</source>
    <translation>{layer}: 無壁舎など、遮蔽にも戸数にも含めなかった構造物</translation>
  </message>
  <message>
    <source>an estimate from the height</source>
    <translation>高さからの推定値</translation>
  </message>
  <message>
    <source>2 floors and a height of 7 m</source>
    <translation>2 階建て・高さ 7 m</translation>
  </message>
  <message>
    <source>3 m × floors + 1 m</source>
    <translation>3 m × 階数 + 1 m</translation>
  </message>
  <message>
    <source>the feature number</source>
    <translation>地物番号</translation>
  </message>
  <message>
    <source>an estimate of one apartment for each {area:g} m² of floor</source>
    <translation>延床面積 {area:g} m² あたり 1 戸とした推定値</translation>
  </message>
  <message>
    <source>the building's use</source>
    <translation>建物用途に応じた戸数</translation>
  </message>
  <message>
    <source>1 dwelling (0 for a footprint under 20 m²)</source>
    <translation>1 戸（建築面積 20 m² 未満は 0 戸）</translation>
  </message>
  <message>
    <source>{layer}: features of several separate parts that count as one dwelling. If the parts are houses, split them with 'Multipart to singleparts'</source>
    <translation>{layer}: 離れた複数の部分からなり、1 戸として数えた地物。それぞれが住宅であれば「マルチパートをシングルパートに変換」で分割してください</translation>
  </message>
  <message>
    <source>{layer}: one-way lines, which got their share of the road</source>
    <translation>{layer}: 断面交通量を方向別に配分した一方通行のライン</translation>
  </message>
  <message>
    <source>{layer} needs the census's keys: the fields cen_area and cen_unit, or cen_sect together with the section table (SECTIONS). Add them, or choose others with CEN_AREA_FIELD, CEN_UNIT_FIELD and CEN_SECT_FIELD.</source>
    <translation>{layer} にセンサスのキーがありません。フィールド cen_area と cen_unit、または cen_sect と箇所別基本表（SECTIONS）が必要です。追加するか、CEN_AREA_FIELD、CEN_UNIT_FIELD、CEN_SECT_FIELD で別のフィールドを選んでください。</translation>
  </message>
  <message>
    <source>unit numbers repeat between areas, so give the area code: one of {areas}.</source>
    <translation>調査単位区間番号は地域間で重複します。都道府県指定市コード（{areas} のいずれか）を指定してください。</translation>
  </message>
  <message>
    <source>the section table puts this line's cen_sect in another unit. Correct one of them.</source>
    <translation>箇所別基本表では、このラインの cen_sect は別の調査単位区間に属します。どちらかを修正してください。</translation>
  </message>
  <message>
    <source>{layer}: lines that still need a speed in 'speed_d', which the hourly table does not give</source>
    <translation>{layer}: 'speed_d' に速度の入力が必要なライン（時間帯別交通量表に速度はありません）</translation>
  </message>
  <message>
    <source>give the census's number, with all its digits and nothing else.</source>
    <translation>センサスの番号だけを、桁を省略せずに入力してください。</translation>
  </message>
  <message>
    <source>{layer} has no column {column}. Choose the file {example} as published.</source>
    <translation>{layer} に列「{column}」がありません。公開されているままの {example} を選んでください。</translation>
  </message>
  <message>
    <source>Hourly table</source>
    <translation>時間帯別交通量表</translation>
  </message>
  <message>
    <source>a row with counts needs this value.</source>
    <translation>交通量のある行にはこの値が必要です。</translation>
  </message>
  <message>
    <source>{layer} holds no counts.</source>
    <translation>{layer} に交通量がありません。</translation>
  </message>
  <message>
    <source>an earlier row has other counts for this unit. Give one census year at a time.</source>
    <translation>この調査単位区間には、前の行に別の交通量があります。調査年度ごとに分けて指定してください。</translation>
  </message>
  <message>
    <source>Section table</source>
    <translation>箇所別基本表</translation>
  </message>
  <message>
    <source>{layer} has no rows. Choose the file kasyo__.csv as published.</source>
    <translation>{layer} にデータ行がありません。公開されているままの kasyo__.csv を選んでください。</translation>
  </message>
  <message>
    <source>{layer} has no coordinate reference system (CRS). Set the one it was drawn in, for example with 'Assign projection'.</source>
    <translation>{layer} に座標参照系（CRS）がありません。「投影法の割り当て」などで、作成時の CRS を設定してください。</translation>
  </message>
  <message>
    <source>{layer} lies far outside the area that its CRS, {crs}, is made for. If it was drawn in another, distances are wrong: set that one with 'Assign projection'</source>
    <translation>{layer} は CRS（{crs}）の適用範囲から大きく外れています。別の CRS で作成したデータであれば距離が不正確になります。「投影法の割り当て」で正しい CRS を設定してください</translation>
  </message>
  <message>
    <source>{layer}: coordinates such as ({x:.6g}, {y:.6g}) do not fit its CRS, {crs}. Set the CRS it was drawn in, for example with 'Assign projection'.</source>
    <translation>{layer}: 座標 ({x:.6g}, {y:.6g}) などが CRS（{crs}）と合いません。「投影法の割り当て」などで、作成時の CRS を設定してください。</translation>
  </message>
  <message>
    <source>{layer}: its CRS, {crs}, cannot be converted to {other}. Give all layers a CRS that is tied to the earth.</source>
    <translation>{layer}: CRS（{crs}）を {other} に変換できません。すべてのレイヤに、地球上の位置が定まる CRS を設定してください。</translation>
  </message>
  <message>
    <source>The area is so wide that distances at its rim are off by {percent:.1f} %. Assess it region by region</source>
    <translation>範囲が広いため、周縁部の距離に {percent:.1f} % の誤差があります。地域ごとに分けて評価してください</translation>
  </message>
  <message>
    <source>Light vehicles per hour, day</source>
    <translation>昼間の小型車交通量（台/時）</translation>
  </message>
  <message>
    <source>Heavy vehicles per hour, day</source>
    <translation>昼間の大型車交通量（台/時）</translation>
  </message>
  <message>
    <source>Light vehicles per hour, night</source>
    <translation>夜間の小型車交通量（台/時）</translation>
  </message>
  <message>
    <source>Heavy vehicles per hour, night</source>
    <translation>夜間の大型車交通量（台/時）</translation>
  </message>
  <message>
    <source>Speed by day (km/h)</source>
    <translation>昼間の走行速度（km/h）</translation>
  </message>
  <message>
    <source>Speed by night (km/h)</source>
    <translation>夜間の走行速度（km/h）</translation>
  </message>
  <message>
    <source>Measured level at the road edge, day (dB)</source>
    <translation>道路端の実測値・昼間（dB）</translation>
  </message>
  <message>
    <source>Measured level at the road edge, night (dB)</source>
    <translation>道路端の実測値・夜間（dB）</translation>
  </message>
  <message>
    <source>Section whose measurement is borrowed (準用)</source>
    <translation>実測値を準用する評価区間</translation>
  </message>
  <message>
    <source>Residual noise, day (dB)</source>
    <translation>残留騒音・昼間（dB）</translation>
  </message>
  <message>
    <source>Residual noise, night (dB)</source>
    <translation>残留騒音・夜間（dB）</translation>
  </message>
  <message>
    <source>Road width (m)</source>
    <translation>道路幅員（m）</translation>
  </message>
  <message>
    <source>Traffic flow</source>
    <translation>走行状態</translation>
  </message>
  <message>
    <source>Pavement</source>
    <translation>舗装種別</translation>
  </message>
  <message>
    <source>Pavement age (years)</source>
    <translation>舗装の経過年数（年）</translation>
  </message>
  <message>
    <source>Gradient (%)</source>
    <translation>縦断勾配（%）</translation>
  </message>
  <message>
    <source>Road surface above the ground (m)</source>
    <translation>路面の地上高（m）</translation>
  </message>
  <message>
    <source>Wall along the edge, above the road surface (m)</source>
    <translation>道路端の遮音壁の路面からの高さ（m）</translation>
  </message>
  <message>
    <source>One-way</source>
    <translation>一方通行</translation>
  </message>
  <message>
    <source>Tunnel</source>
    <translation>トンネル</translation>
  </message>
  <message>
    <source>Building use</source>
    <translation>建物用途</translation>
  </message>
  <message>
    <source>Floors</source>
    <translation>階数</translation>
  </message>
  <message>
    <source>Height (m)</source>
    <translation>高さ（m）</translation>
  </message>
  <message>
    <source>Area type, zoning code or zoning name</source>
    <translation>地域類型、用途地域コードまたは用途地域名</translation>
  </message>
  <message>
    <source>Census area code (都道府県指定市コード)</source>
    <translation>センサスの都道府県指定市コード</translation>
  </message>
  <message>
    <source>Census unit number (交通量調査単位区間番号)</source>
    <translation>センサスの交通量調査単位区間番号</translation>
  </message>
  <message>
    <source>Census section number (交通調査基本区間番号)</source>
    <translation>センサスの交通調査基本区間番号</translation>
  </message>
  <message>
    <source>Direction of a one-way line (1 上り, 2 下り)</source>
    <translation>一方通行ラインの方向（1 上り、2 下り）</translation>
  </message>
  <message>
    <source>By the field's name</source>
    <translation>フィールド名から判断</translation>
  </message>
  <message>
    <source>National Land Numerical Information (国土数値情報 A29)</source>
    <translation>国土数値情報（A29 用途地域）</translation>
  </message>
  <message>
    <source>PLATEAU</source>
    <translation>PLATEAU</translation>
  </message>
  <message>
    <source>Speed limit (指定最高速度)</source>
    <translation>指定最高速度</translation>
  </message>
  <message>
    <source>Mean daytime travel speed (平均旅行速度)</source>
    <translation>昼間 12 時間平均旅行速度</translation>
  </message>
  <message>
    <source>There is no input field called '{name}'. Choose one of: {choices}.</source>
    <translation>'{name}' という入力フィールドはありません。次から選んでください: {choices}。</translation>
  </message>
  <message>
    <source>There is no file {path}. Check its name and folder.</source>
    <translation>ファイル {path} がありません。名前とフォルダを確認してください。</translation>
  </message>
  <message>
    <source>{file} has {size:,.0f} MB, and the limit is {most:,} MB. Split it, or keep only the part that you need.</source>
    <translation>{file} は {size:,.0f} MB あり、上限の {most:,} MB を超えています。分割するか、必要な部分だけにしてください。</translation>
  </message>
  <message>
    <source>{file} cannot be read: {reason}. Close it in other programs, and try again.</source>
    <translation>{file} を読み込めません: {reason}。他のプログラムで開いていれば閉じて、やり直してください。</translation>
  </message>
  <message>
    <source>{file} is a workbook or an archive. Save the table as CSV.</source>
    <translation>{file} はブックまたは圧縮ファイルです。表を CSV で保存してください。</translation>
  </message>
  <message>
    <source>{file} is not text in UTF-8, UTF-16 or Shift_JIS (CP932). Save it as CSV in UTF-8.</source>
    <translation>{file} は UTF-8、UTF-16、Shift_JIS（CP932）のテキストではありません。UTF-8 の CSV で保存してください。</translation>
  </message>
  <message>
    <source>{file}, line {line}: a quotation mark is not closed. Close or remove it.</source>
    <translation>{file} の {line} 行目: 引用符が閉じられていません。閉じるか削除してください。</translation>
  </message>
  <message>
    <source>{file} is empty. Choose a file that holds a table.</source>
    <translation>{file} は空です。表の入ったファイルを選んでください。</translation>
  </message>
  <message>
    <source>{file}, line {line} has more cells than the header. Put values that hold {delimiter!r}, such as 1,200, in quotation marks, or name the extra column.</source>
    <translation>{file} の {line} 行目は、見出しよりセルが多くなっています。1,200 のように {delimiter!r} を含む値は引用符で囲むか、余分な列に名前を付けてください。</translation>
  </message>
  <message>
    <source>points</source>
    <translation>ポイント</translation>
  </message>
  <message>
    <source>lines</source>
    <translation>ライン</translation>
  </message>
  <message>
    <source>polygons</source>
    <translation>ポリゴン</translation>
  </message>
  <message>
    <source>{layer} has no features. Check the layer, its filter and its selection.</source>
    <translation>{layer} に地物がありません。レイヤ、フィルタ、選択を確認してください。</translation>
  </message>
  <message>
    <source>{layer} has no geometry. Choose a layer of {wanted}.</source>
    <translation>{layer} にジオメトリがありません。{wanted}のレイヤを選んでください。</translation>
  </message>
  <message>
    <source>{layer} holds {found} (feature {feature}). Choose a layer of {wanted}.</source>
    <translation>{layer} に{found}が含まれています（地物 {feature}）。{wanted}のレイヤを選んでください。</translation>
  </message>
  <message>
    <source>{layer}: features left out for having no geometry</source>
    <translation>{layer}: ジオメトリがないため除外した地物</translation>
  </message>
  <message>
    <source>{layer}, feature {feature} has coordinates that are not finite numbers. Draw it again, or delete it.</source>
    <translation>{layer} の地物 {feature} に、有限の数値でない座標があります。描き直すか削除してください。</translation>
  </message>
  <message>
    <source>{layer}: features whose Z or M values were ignored</source>
    <translation>{layer}: Z 値または M 値を無視した地物</translation>
  </message>
  <message>
    <source>{layer}: curves turned into short straight pieces</source>
    <translation>{layer}: 短い線分に置き換えた曲線</translation>
  </message>
  <message>
    <source>{layer}: invalid polygons repaired</source>
    <translation>{layer}: 修復した不正なポリゴン</translation>
  </message>
  <message>
    <source>{layer}: polygons left out for having no area</source>
    <translation>{layer}: 面積がないため除外したポリゴン</translation>
  </message>
  <message>
    <source>{layer}: lines whose repeated vertices or pieces of no length were removed</source>
    <translation>{layer}: 重複した頂点や長さのない部分を取り除いたライン</translation>
  </message>
  <message>
    <source>{layer}: lines left out for having no length</source>
    <translation>{layer}: 長さがないため除外したライン</translation>
  </message>
  <message>
    <source>{file} holds no building outlines or zoning. Choose PLATEAU's bldg or urf file, or the BldA file of 基盤地図情報.</source>
    <translation>{file} に建物の外形も用途地域もありません。PLATEAU の bldg・urf ファイル、または基盤地図情報の BldA ファイルを選んでください。</translation>
  </message>
  <message>
    <source>{file} is damaged or cut short ({reason}). Download it again.</source>
    <translation>{file} は壊れているか、途中で切れています（{reason}）。ダウンロードし直してください。</translation>
  </message>
  <message>
    <source>{layer}: points left out for having no level</source>
    <translation>{layer}: 騒音レベルがないため除外した測定点</translation>
  </message>
  <message>
    <source>{layer}: points left out, because their section is not among the roads or is more than {reach:g} m away</source>
    <translation>{layer}: 評価区間が道路にないか、{reach:g} m より離れているため除外した測定点</translation>
  </message>
  <message>
    <source>the point's position</source>
    <translation>測定点の位置から求めた距離</translation>
  </message>
  <message>
    <source>the nearest road</source>
    <translation>最寄りの道路</translation>
  </message>
  <message>
    <source>{layer}: points that are about as near to another section. Name theirs in 'section'</source>
    <translation>{layer}: 別の評価区間にもほぼ同じ近さの測定点。'section' で評価区間を指定してください</translation>
  </message>
  <message>
    <source>{layer}: sections whose level a measurement sets</source>
    <translation>{layer}: 実測値で騒音レベルを決めた評価区間</translation>
  </message>
  <message>
    <source>{layer}: points of one section that differ by more than {limit:g} dB at the road edge. Their energy mean was used; consider splitting the section</source>
    <translation>{layer}: 同じ評価区間で、道路端の値に {limit:g} dB を超える差がある測定点。エネルギー平均を用いました。評価区間の分割を検討してください</translation>
  </message>
  <message>
    <source>there is no such section among the roads in the open air. Name one, or leave it empty.</source>
    <translation>トンネル以外の道路に、その評価区間がありません。存在する評価区間を指定するか、空にしてください。</translation>
  </message>
  <message>
    <source>that section has no measurement to lend. Name one that has.</source>
    <translation>その評価区間には準用できる実測値がありません。実測値のある評価区間を指定してください。</translation>
  </message>
  <message>
    <source>{layer}: values of '{field}' that cannot be used, and count as missing</source>
    <translation>{layer}: 解釈できず、値なしとして扱った '{field}' の値</translation>
  </message>
  <message>
    <source>{layer}: lines whose own measured level gave way to a measurement point</source>
    <translation>{layer}: 自身の実測値より測定点の値を優先したライン</translation>
  </message>
  <message>
    <source>{layer}: sections that borrow another's measurement</source>
    <translation>{layer}: 他の区間の実測値を準用した評価区間</translation>
  </message>
  <message>
    <source>{layer}: side streets, ramps and paths left out for having no traffic</source>
    <translation>{layer}: 交通量がないため除外した細街路、ランプ、歩道など</translation>
  </message>
  <message>
    <source>{layer}: lines that run on top of another. Both are heard, so the same road drawn twice is 3 dB too loud: delete one</source>
    <translation>{layer}: 他のラインと重なるライン。両方を音源とするため、同じ道路が二重にあると 3 dB 過大になります。一方を削除してください</translation>
  </message>
  <message>
    <source>{layer}: tunnels, which neither emit nor are assessed</source>
    <translation>{layer}: 音源にも評価対象にもしないトンネル</translation>
  </message>
  <message>
    <source>{layer}: every line is a tunnel or has no length. Give at least one road in the open air.</source>
    <translation>{layer}: すべてのラインがトンネルか、長さがありません。トンネル以外の道路を 1 本以上指定してください。</translation>
  </message>
  <message>
    <source>Measurements</source>
    <translation>測定点</translation>
  </message>
  <message>
    <source>3.25 m × lanes + 3 m</source>
    <translation>3.25 m × 車線数 + 3 m</translation>
  </message>
  <message>
    <source>{layer}: roads below ground level, whose cutting is not modelled</source>
    <translation>{layer}: 地盤より低い道路（掘割の効果は計算しません）</translation>
  </message>
  <message>
    <source>no wall</source>
    <translation>遮音壁なし</translation>
  </message>
  <message>
    <source>steady flow on expressways and above 60 km/h, else non-steady</source>
    <translation>高速道路と 60 km/h 超は定常走行、その他は非定常走行</translation>
  </message>
  <message>
    <source>{layer}: section names joined with one that differs only in letter case or width</source>
    <translation>{layer}: 大文字・小文字や全角・半角だけが違う名前に統合した評価区間名</translation>
  </message>
  <message>
    <source>each feature as a section of its own</source>
    <translation>地物ごとに 1 評価区間</translation>
  </message>
  <message>
    <source>{layer}: viaducts whose height was guessed as 6 m for each 'layer'. Give the true one in 'road_h'</source>
    <translation>{layer}: 'layer' 1 段あたり 6 m と仮定した高架。実際の高さを 'road_h' に入力してください</translation>
  </message>
  <message>
    <source>a usual speed for its 'highway'</source>
    <translation>'highway' に応じた標準的な速度</translation>
  </message>
  <message>
    <source>no road carries so many in an hour. Give the mean number of vehicles per hour.</source>
    <translation>1 時間の交通量としては多すぎます。1 時間あたりの平均台数を入力してください。</translation>
  </message>
  <message>
    <source>give the vehicles per hour (0 for none), or a measured level in '{measured}'.</source>
    <translation>1 時間あたりの台数（なければ 0）、または '{measured}' に実測値を入力してください。</translation>
  </message>
  <message>
    <source>the road has traffic, so give a speed above 0 km/h.</source>
    <translation>交通量があるため、0 km/h より大きい速度を入力してください。</translation>
  </message>
  <message>
    <source>no residual noise</source>
    <translation>残留騒音なし</translation>
  </message>
  <message>
    <source>The text is garbled: set the layer's encoding to the file's, usually Shift_JIS or UTF-8.</source>
    <translation>文字化けしています。レイヤの文字コードをファイルに合わせてください（通常は Shift_JIS か UTF-8）。</translation>
  </message>
  <message>
    <source>{role} ({name})</source>
    <translation>{role}（{name}）</translation>
  </message>
  <message>
    <source>{layer}: several columns are called '{field}', and their values differ. Rename all but one.</source>
    <translation>{layer}: '{field}' という列が複数あり、値が異なります。1 つを残して名前を変えてください。</translation>
  </message>
  <message>
    <source>{layer}: the fields {fields} could each be '{field}'. Choose one with {parameter}.</source>
    <translation>{layer}: フィールド {fields} のどれもが '{field}' に該当します。{parameter} で 1 つ選んでください。</translation>
  </message>
  <message>
    <source>{layer}: the field '{column}' was read as '{field}'</source>
    <translation>{layer}: フィールド '{column}' を '{field}' として読み込みました</translation>
  </message>
  <message>
    <source>{layer}: there is no field '{field}'. Add it, or choose another with {parameter}. The layer has: {fields}.</source>
    <translation>{layer}: フィールド '{field}' がありません。追加するか、{parameter} で別のフィールドを選んでください。レイヤのフィールド: {fields}。</translation>
  </message>
  <message>
    <source>{layer}, feature {feature}, field '{field}' is {value}: {problem}</source>
    <translation>{layer}、地物 {feature}、フィールド '{field}' の値が {value} です: {problem}</translation>
  </message>
  <message>
    <source>empty</source>
    <translation>空</translation>
  </message>
  <message>
    <source>Features with this fault: {count:,}.</source>
    <translation>同じ問題のある地物: {count:,} 件。</translation>
  </message>
  <message>
    <source>that is not a number. Write one plain number, such as 1200 or 7.5.</source>
    <translation>数値ではありません。1200 や 7.5 のように数値を 1 つ入力してください。</translation>
  </message>
  <message>
    <source>give a finite number.</source>
    <translation>有限の数値を入力してください。</translation>
  </message>
  <message>
    <source>give {least:g} or more.</source>
    <translation>{least:g} 以上を入力してください。</translation>
  </message>
  <message>
    <source>give a value from {least:g} to {most:g}.</source>
    <translation>{least:g}～{most:g} の値を入力してください。</translation>
  </message>
  <message>
    <source>give a whole number.</source>
    <translation>整数を入力してください。</translation>
  </message>
  <message>
    <source>use one of: {allowed}.</source>
    <translation>次のいずれかを入力してください: {allowed}。</translation>
  </message>
  <message>
    <source>{layer}: no value for '{field}', so {default} was used</source>
    <translation>{layer}: '{field}' の値がないため、「{default}」としました</translation>
  </message>
  <message>
    <source>No buildings were given. Choose a layer of building footprints.</source>
    <translation>建物が指定されていません。建物外形のレイヤを選んでください。</translation>
  </message>
  <message>
    <source>Buildings</source>
    <translation>建物</translation>
  </message>
  <message>
    <source>No building of {buildings} lies within {depth:g} m of a road of {roads}. Check that both cover the same place, and that each has the CRS it was drawn in.</source>
    <translation>{roads} の道路から {depth:g} m 以内に {buildings} の建物がありません。両方が同じ場所のデータであること、それぞれに作成時の CRS が設定されていることを確認してください。</translation>
  </message>
  <message>
    <source>Dwellings not counted: in an exclusively industrial zone, where no standard applies</source>
    <translation>数えなかった戸数: 基準が適用されない工業専用地域にあるもの</translation>
  </message>
  <message>
    <source>{layer}: copies of a footprint, which were left out; the one with most dwellings was kept</source>
    <translation>{layer}: 同じ外形が重複しているため除外した建物（戸数が最も多いものを残しました）</translation>
  </message>
  <message>
    <source>{layer}: homes that another covers by more than half. Both are counted; if they are one building, delete one</source>
    <translation>{layer}: 半分以上が別の住居と重なる住居。両方を数えます。同じ建物であれば一方を削除してください</translation>
  </message>
  <message>
    <source>{layer}: buildings that a road's centre line runs through. If they are many, a layer is shifted: check its CRS and datum</source>
    <translation>{layer}: 道路中心線が通り抜けている建物。数が多い場合はレイヤがずれています。CRS と測地系を確認してください</translation>
  </message>
  <message>
    <source>Zones</source>
    <translation>用途地域</translation>
  </message>
  <message>
    <source>{layer} covers none of the buildings near the roads</source>
    <translation>{layer} は沿道のどの建物とも重なっていません</translation>
  </message>
  <message>
    <source>{layer}: uses that are not known, such as {examples}, were taken as unknown. Give these buildings 'dwellings', or a use such as 住宅, 共同住宅 or 非住居</source>
    <translation>{layer}: {examples} など、判別できない用途は不明として扱いました。これらの建物には 'dwellings' か、住宅、共同住宅、非住居などの用途を入力してください</translation>
  </message>
  <message>
    <source>{layer}: buildings classed as having no walls (無壁舎) but with a residential use, which were taken as lived in. If they are sheds, give them 0 'dwellings'</source>
    <translation>{layer}: 無壁舎に分類されているが用途が住宅のため、住居として扱った建物。物置や駐輪場であれば 'dwellings' を 0 にしてください</translation>
  </message>
  <message>
    <source>Zoning table</source>
    <translation>類型対応表</translation>
  </message>
  <message>
    <source>{layer} needs rows with area_type, and one of name, a29, plateau and code.</source>
    <translation>{layer} には、area_type と、name、a29、plateau、code のいずれかを記入した行が必要です。</translation>
  </message>
  <message>
    <source>an earlier row gives it another type. Keep one.</source>
    <translation>前の行で別の類型が指定されています。どちらかにしてください。</translation>
  </message>
  <message>
    <source>{layer}: zones whose area type it sets</source>
    <translation>{layer}: この表で類型を決めた用途地域</translation>
  </message>
  <message>
    <source>{layer}: the field '{field}' usually holds another code list than the one that ZONE_CODES names</source>
    <translation>{layer}: フィールド '{field}' には通常、ZONE_CODES の指定とは別のコードリストが使われます</translation>
  </message>
  <message>
    <source>use one of: {allowed}, or add it to a ZONING_TABLE.</source>
    <translation>次のいずれかを入力するか、ZONING_TABLE に追加してください: {allowed}。</translation>
  </message>
  <message>
    <source>this code means one thing in 国土数値情報 A29 and another in PLATEAU. Say which list it is from with ZONE_CODES.</source>
    <translation>このコードは国土数値情報 A29 と PLATEAU で意味が異なります。どちらのコードかを ZONE_CODES で指定してください。</translation>
  </message>
  <message>
    <source>{layer}: numbers were read as zoning codes, on which A29 and PLATEAU agree. If they are from another list, give a ZONING_TABLE</source>
    <translation>{layer}: 数値を、A29 と PLATEAU で類型が一致する用途地域コードとして読み込みました。別のコード体系であれば ZONING_TABLE を指定してください</translation>
  </message>
  <message>
    <source>{layer} has no polygon with an area.</source>
    <translation>{layer} に面積のあるポリゴンがありません。</translation>
  </message>
  <message>
    <source>{layer}: lines with no counts from 19 to 07 h, estimated from the units of the same kind of road that were counted round the clock</source>
    <translation>{layer}: 19～7 時の交通量がなく、同じ道路種別の 24 時間観測区間から推定したライン</translation>
  </message>
  <message>
    <source>{layer}: lines with no counts from 19 to 07 h, estimated from the section table's 24-hour total. That total is often an estimate itself, whose error is not known</source>
    <translation>{layer}: 19～7 時の交通量がなく、箇所別基本表の 24 時間交通量から推定したライン。この 24 時間交通量自体が推定値のことが多く、その誤差は不明です</translation>
  </message>
  <message>
    <source>In a leave-one-out test on {units:,} counted units, such estimates were off by {day:.2f} dB by day and {night:.2f} dB by night (root mean square), and by {worst:.1f} dB at worst</source>
    <translation>24 時間観測の {units:,} 区間での一個抜き交差検証では、この推定の誤差（二乗平均平方根）は昼間 {day:.2f} dB、夜間 {night:.2f} dB、最大 {worst:.1f} dB でした</translation>
  </message>
  <message>
    <source>Too few units were counted round the clock to state the error</source>
    <translation>24 時間観測の区間が少なく、誤差を示せません</translation>
  </message>
  <message>
    <source>they have no census key</source>
    <translation>センサスのキーがない</translation>
  </message>
  <message>
    <source>their key is not in the census</source>
    <translation>キーがセンサスにない</translation>
  </message>
  <message>
    <source>hours are missing and cannot be estimated</source>
    <translation>欠けている時間帯を推定できない</translation>
  </message>
  <message>
    <source>{layer}: lines that got no traffic, because {reason}: features {features}</source>
    <translation>{layer}: {reason}ため、交通量を付与できなかったライン: 地物 {features}</translation>
  </message>
  <message>
    <source>{layer}: buildings that overlap the road. Receivers are kept off it; check its 'width'</source>
    <translation>{layer}: 道路と重なる建物。受音点は道路の外に置きます。道路の 'width' を確認してください</translation>
  </message>
  <message>
    <source>{layer}: footprints that overlap; the overlap counts once</source>
    <translation>{layer}: 重なり合う建物（重なった部分は 1 回だけ数えます）</translation>
  </message>
  <message>
    <source>Errors</source>
    <translation>エラー</translation>
  </message>
  <message>
    <source>Warnings</source>
    <translation>警告</translation>
  </message>
  <message>
    <source>Repairs</source>
    <translation>修復</translation>
  </message>
  <message>
    <source>Check the inputs</source>
    <translation>入力データを点検</translation>
  </message>
  <message>
    <source>Reads the layers as the assessment does, calculates nothing, and returns a point for every problem. Open its attribute table and zoom to a row.</source>
    <translation>面的評価と同じ方法でレイヤを読み込み、計算はせずに、問題のある箇所をポイントで出力します。属性テーブルを開き、各行の地物にズームして確認してください。</translation>
  </message>
  <message>
    <source>An error stops the assessment. A warning deserves a look. What is marked repaired is put right for the calculation, and stays as it is in your layer.</source>
    <translation>error があると評価は実行できません。warning は確認をお勧めします。repaired は計算時に自動で修復され、元のレイヤは変更されません。</translation>
  </message>
  <message>
    <source>Problems</source>
    <translation>問題箇所</translation>
  </message>
  <message>
    <source>Lines with traffic from the census</source>
    <translation>センサスの交通量を付与したライン</translation>
  </message>
  <message>
    <source>Lines without</source>
    <translation>付与できなかったライン</translation>
  </message>
  <message>
    <source>Error of an estimated day (dB)</source>
    <translation>推定誤差・昼間（dB）</translation>
  </message>
  <message>
    <source>Error of an estimated night (dB)</source>
    <translation>推定誤差・夜間（dB）</translation>
  </message>
  <message>
    <source>Import the road traffic census (道路交通センサス)</source>
    <translation>道路交通センサスを取り込む</translation>
  </message>
  <message>
    <source>Gives road lines their vehicles per hour for 06–22 h and 22–06 h from the census of 2021 or 2015, read as published. The section table adds lanes, width and speed.</source>
    <translation>令和 3 年度または平成 27 年度の道路交通センサスを公開されているまま読み込み、道路ラインに昼間（6～22 時）と夜間（22～6 時）の時間交通量を付与します。箇所別基本表があれば、車線数、幅員、速度も付与します。</translation>
  </message>
  <message>
    <source>Lines are matched by the area code in cen_area and the unit number in cen_unit, or by the section number in cen_sect. A one-way line gets half of a two-way road.</source>
    <translation>ラインは、cen_area（都道府県指定市コード）と cen_unit（調査単位区間番号）、または cen_sect（基本区間番号）で対応付けます。上下線別のラインには断面交通量の半分を付与します。</translation>
  </message>
  <message>
    <source>Most units were counted from 07 to 19 h only. Their other hours are estimated; cen_status says so, and cen_err_n gives the likely error by night in dB. Lines that find no match are kept and listed.</source>
    <translation>多くの区間は 7～19 時の 12 時間観測です。残りの時間帯は推定し、その旨を cen_status に、夜間の誤差の目安（dB）を cen_err_n に記録します。対応付けできなかったラインも残し、一覧を表示します。</translation>
  </message>
  <message>
    <source>Roads with census keys</source>
    <translation>センサスのキーを持つ道路</translation>
  </message>
  <message>
    <source>Hourly table (時間帯別交通量表)</source>
    <translation>時間帯別交通量表</translation>
  </message>
  <message>
    <source>Section table (箇所別基本表)</source>
    <translation>箇所別基本表</translation>
  </message>
  <message>
    <source>Speed from the section table</source>
    <translation>箇所別基本表から用いる速度</translation>
  </message>
  <message>
    <source>Unmatched roads</source>
    <translation>対応付けできなかった道路</translation>
  </message>
  <message>
    <source>Prepare buildings</source>
    <translation>建物データを整備</translation>
  </message>
  <message>
    <source>Derives use, floors, height and dwellings from the attributes of PLATEAU, 基盤地図情報 or OpenStreetMap, so that you can look them over and correct them. The assessment derives the same by itself.</source>
    <translation>PLATEAU、基盤地図情報、OpenStreetMap の属性から用途、階数、高さ、戸数を求め、確認・修正できるようにします。面的評価も同じ処理を自動で行います。</translation>
  </message>
  <message>
    <source>Apartments are estimated from the floor area. The field flags says which values are estimates. For CityGML or 基盤地図情報 GML, choose the file, or the zip it came in.</source>
    <translation>共同住宅の戸数は延床面積から推定します。どの値が推定値かはフィールド flags に記録します。CityGML や基盤地図情報の GML は、ファイルか、ダウンロードした zip を選んでください。</translation>
  </message>
  <message>
    <source>Prepared buildings</source>
    <translation>整備済みの建物</translation>
  </message>
  <message>
    <source>{output} would overwrite {other} in {path}. Choose another file.</source>
    <translation>{output} が {path} の {other} を上書きしてしまいます。別のファイルを選んでください。</translation>
  </message>
  <message>
    <source>{output} cannot be written to {path}. Choose a file in a folder that exists and that you may write to.</source>
    <translation>{output} を {path} に書き込めません。存在し、書き込みできるフォルダのファイルを選んでください。</translation>
  </message>
  <message>
    <source>there is no field '{field}'</source>
    <translation>フィールド '{field}' がありません</translation>
  </message>
  <message>
    <source>{parameter} is {text!r}, which is neither a field nor a working expression: {reason}. The layer has: {fields}.</source>
    <translation>{parameter} の {text!r} は、フィールドでも有効な式でもありません: {reason}。レイヤのフィールド: {fields}。</translation>
  </message>
  <message>
    <source>{layer}, feature {feature}: the expression {text!r} fails: {reason}</source>
    <translation>{layer}、地物 {feature}: 式 {text!r} を評価できません: {reason}</translation>
  </message>
  <message>
    <source>Roadside measurements</source>
    <translation>沿道の測定点</translation>
  </message>
  <message>
    <source>Floor area per apartment (m²)</source>
    <translation>共同住宅 1 戸あたりの延床面積（m²）</translation>
  </message>
  <message>
    <source>Count schools and hospitals</source>
    <translation>学校・病院を評価対象に含める</translation>
  </message>
  <message>
    <source>Own table of zones and area types (CSV)</source>
    <translation>用途地域と類型の対応表（CSV）</translation>
  </message>
  <message>
    <source>List of zoning codes</source>
    <translation>用途地域コードの種類</translation>
  </message>
  <message>
    <source>{file} was read as Shift_JIS (CP932)</source>
    <translation>{file} を Shift_JIS（CP932）として読み込みました</translation>
  </message>
  <message>
    <source>{layer}: names that are none of the 13 用途地域. They apply only to zones so named</source>
    <translation>{layer}: 13 種類の用途地域のどれでもない名称（同じ名称の区域にのみ適用します）</translation>
  </message>
</context>
</TS>
