<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>{path} is damaged, or too large for Fiona. Install pyogrio, or save the layer as a GeoPackage first.</source>
    <translation>{path} は壊れているか、Fiona で読むには大きすぎます。pyogrio をインストールするか、先にレイヤを GeoPackage に保存してください。</translation>
  </message>
  <message>
    <source>{path} is in use or read-only. Close it in other programs, such as Excel, remove its layers from QGIS, or choose another name. No output was changed.</source>
    <translation>{path} は使用中か、読み取り専用です。Excel などで開いていれば閉じ、QGIS に読み込んでいればそのレイヤを削除するか、別の名前を指定してください。出力はどれも変更していません。</translation>
  </message>
  <message>
    <source>The outputs could be neither replaced nor put back. The old files are kept as: {files}. Close the outputs in other programs, and run again.</source>
    <translation>出力を置き換えることも、元に戻すこともできませんでした。元のファイルは次の場所に残してあります: {files}。他のプログラムで開いている出力を閉じて、もう一度実行してください。</translation>
  </message>
  <message>
    <source>3 floors, the fewest of a 堅ろう建物,</source>
    <translation>堅ろう建物の最低階数である3階</translation>
  </message>
  <message>
    <source>{layer}: closed lines read as polygons</source>
    <translation>{layer}: 閉じた線をポリゴンとして読み込みました</translation>
  </message>
  <message>
    <source>{layer}: open lines and points left out. Close any outlines among them</source>
    <translation>{layer}: 閉じていない線と点を除外しました。その中に外周線があれば閉じてください</translation>
  </message>
  <message>
    <source>{file} does not hold just one layer file, but: {layers}. Choose one of them, or unpack the zip.</source>
    <translation>{file} の中のレイヤを1つに決められません（候補: {layers}）。どれかを指定するか、zip を展開してください。</translation>
  </message>
  <message>
    <source>{file} holds no zoning (用途地域). Choose PLATEAU's urf file, or a zip with it.</source>
    <translation>{file} には用途地域がありません。PLATEAU の urf ファイルか、それを含む zip を指定してください。</translation>
  </message>
  <message>
    <source>{layer} has no geometry. Choose a layer of points, or a table with the columns 緯度 and 経度 (latitude and longitude). It has: {fields}.</source>
    <translation>{layer} にはジオメトリがありません。ポイントレイヤか、「緯度」「経度」の列がある表を指定してください。現在の列: {fields}。</translation>
  </message>
  <message>
    <source>{layer}: rows placed by their latitude and longitude, in JGD2011</source>
    <translation>{layer}: 緯度・経度（JGD2011）から位置を決めた行</translation>
  </message>
  <message>
    <source>{layer}: points in the Tokyo Datum, which may be some metres off</source>
    <translation>{layer}: 旧日本測地系の地点（位置が数メートルずれることがあります）</translation>
  </message>
  <message>
    <source>{layer}: lines with fewer cells than the header, such as line {line}. Check that their values stand in the right columns</source>
    <translation>{layer}: {line} 行目など、見出しよりセルの少ない行があります。値が正しい列に入っているか確認してください</translation>
  </message>
  <message>
    <source>give degrees up to {most}, such as 35.6812 or 35°40′52″.</source>
    <translation>35.6812 や 35°40′52″ のように、{most} 度以下の角度を入力してください。</translation>
  </message>
  <message>
    <source>{file} is not an Excel workbook, or has a password. Save the table as CSV.</source>
    <translation>{file} は Excel ブックではないか、パスワードが設定されています。表を CSV で保存してください。</translation>
  </message>
  <message>
    <source>{file} has no sheet '{sheet}'. Check its name.</source>
    <translation>{file} にシート「{sheet}」がありません。名前を確認してください。</translation>
  </message>
  <message>
    <source>{file} has such a table on each of the sheets {sheets}. Choose one as the layer, or save it as CSV.</source>
    <translation>{file} には、該当する表のあるシートが複数あります（{sheets}）。1つをレイヤとして選ぶか、CSV で保存してください。</translation>
  </message>
  <message>
    <source>{layer}: the field '{column}' was not used. If it holds '{field}', rename it, or choose it with {parameter}</source>
    <translation>{layer}: フィールド「{column}」は使っていません。これが「{field}」の値なら、名前を変えるか、{parameter} で指定してください</translation>
  </message>
  <message>
    <source>there is no date. Write it with the time, or in a field 'date'.</source>
    <translation>日付がありません。時刻と一緒に書くか、フィールド「date」に入力してください。</translation>
  </message>
  <message>
    <source>{layer}: rows without a date took the one above, or the next day after midnight</source>
    <translation>{layer}: 日付のない行は、上の行と同じ日（0時をまたいだ後は翌日）としました</translation>
  </message>
  <message>
    <source>Menteki needs these Python packages in QGIS: {packages}. On Windows, add them with the OSGeo4W installer, and on Linux with the system's package manager. On macOS, install the latest QGIS from qgis.org, or the one of conda-forge together with its geopandas: older installers cannot be updated. With pip, use --no-binary shapely: its ready-made wheel can crash QGIS.</source>
    <translation>Menteki には、QGIS の Python に次のパッケージが必要です: {packages}。Windows では OSGeo4W インストーラで、Linux ではシステムのパッケージマネージャで追加してください。macOS では、qgis.org の最新の QGIS か、conda-forge の QGIS と geopandas をインストールしてください（古いインストーラ版のパッケージは更新できません）。pip を使う場合は --no-binary shapely を指定してください。ビルド済みの wheel は QGIS を異常終了させることがあります。</translation>
  </message>
  <message>
    <source>Coordinates cannot be transformed: {reason} Check each layer's CRS, and the transformations in the project's properties.</source>
    <translation>座標を変換できません: {reason} 各レイヤの CRS と、プロジェクトのプロパティの座標変換を確認してください。</translation>
  </message>
  <message>
    <source>{layer}: the project's datum transformation was used</source>
    <translation>{layer}: プロジェクトで指定された測地系変換を使いました</translation>
  </message>
  <message>
    <source>{output} has characters that {encoding} lacks. Choose UTF-8 for it.</source>
    <translation>{output} には {encoding} で表せない文字があります。文字コードに UTF-8 を選んでください。</translation>
  </message>
  <message>
    <source>Why a value is missing</source>
    <translation>値がない理由</translation>
  </message>
  <message>
    <source>Caution</source>
    <translation>注意</translation>
  </message>
  <message>
    <source>LAeq so far (dB)</source>
    <translation>その時点までの LAeq (dB)</translation>
  </message>
  <message>
    <source>Share of the receivers (%)</source>
    <translation>受音点の割合 (%)</translation>
  </message>
  <message>
    <source>Kind of group</source>
    <translation>車群の種類</translation>
  </message>
  <message>
    <source>Vehicles in the group</source>
    <translation>車群の台数</translation>
  </message>
  <message>
    <source>Heavy vehicles in the group</source>
    <translation>車群中の大型車の台数</translation>
  </message>
  <message>
    <source>Events</source>
    <translation>発生回数</translation>
  </message>
  <message>
    <source>LAFmax with the other vehicles (dB)</source>
    <translation>他の車両を含む LAFmax (dB)</translation>
  </message>
  <message>
    <source>LAFmax less LAeq, at least (dB)</source>
    <translation>LAFmax − LAeq の下限 (dB)</translation>
  </message>
  <message>
    <source>LAFmax less LAeq, at most (dB)</source>
    <translation>LAFmax − LAeq の上限 (dB)</translation>
  </message>
  <message>
    <source>LA{percent} (dB)</source>
    <translation>LA{percent} (dB)</translation>
  </message>
  <message>
    <source>Runs of {count} heavy vehicles an hour</source>
    <translation>大型車が {count} 台続く回数 (回/時)</translation>
  </message>
  <message>
    <source>Time to measure for (s)</source>
    <translation>必要な測定時間 (秒)</translation>
  </message>
  <message>
    <source>LAeq, day less night (dB)</source>
    <translation>LAeq の差: 昼間 − 夜間 (dB)</translation>
  </message>
  <message>
    <source>LAeq, day less night, by equation 4.3 (dB)</source>
    <translation>LAeq の差: 昼間 − 夜間、式 4.3 (dB)</translation>
  </message>
  <message>
    <source>LAFmax, night less day (dB)</source>
    <translation>LAFmax の差: 夜間 − 昼間 (dB)</translation>
  </message>
  <message>
    <source>Why the comparison with the night is missing</source>
    <translation>夜間と比較できない理由</translation>
  </message>
  <message>
    <source>Equal spacing: {index} (dB)</source>
    <translation>等間隔モデル: {index} (dB)</translation>
  </message>
  <message>
    <source>RLS-90: mean level at 25 m (dB)</source>
    <translation>RLS-90: 25 m 地点の平均レベル (dB)</translation>
  </message>
  <message>
    <source>MITHRA: power per metre (dB)</source>
    <translation>MITHRA: 1 m あたりのパワーレベル (dB)</translation>
  </message>
  <message>
    <source>Leq from {levels}, normal distribution (dB)</source>
    <translation>{levels} からの Leq、正規分布 (dB)</translation>
  </message>
  <message>
    <source>Leq by regression on {level} (dB)</source>
    <translation>{level} の回帰式による Leq (dB)</translation>
  </message>
  <message>
    <source>Leq, Weibull distribution (dB)</source>
    <translation>ワイブル分布による Leq (dB)</translation>
  </message>
  <message>
    <source>Leq, Weibull distribution integrated in full (dB)</source>
    <translation>ワイブル分布の全積分による Leq (dB)</translation>
  </message>
  <message>
    <source>Weibull shape m</source>
    <translation>ワイブル分布の形状母数 m</translation>
  </message>
  <message>
    <source>Weibull scale η</source>
    <translation>ワイブル分布の尺度母数 η</translation>
  </message>
  <message>
    <source>LAE from the passing time (dB)</source>
    <translation>通過時間による LAE (dB)</translation>
  </message>
  <message>
    <source>LAE from the line source (dB)</source>
    <translation>線音源モデルによる LAE (dB)</translation>
  </message>
  <message>
    <source>Leq,24h from the line source (dB)</source>
    <translation>線音源モデルによる Leq,24h (dB)</translation>
  </message>
  <message>
    <source>Leq,24h from the passing time (dB)</source>
    <translation>通過時間による Leq,24h (dB)</translation>
  </message>
  <message>
    <source>Mean of the peaks, as used (dB)</source>
    <translation>計算に使ったピークレベルの平均 (dB)</translation>
  </message>
  <message>
    <source>Number of peaks</source>
    <translation>ピークの数</translation>
  </message>
  <message>
    <source>Mean of the peaks at the other distance (dB)</source>
    <translation>予測距離でのピークレベルの平均 (dB)</translation>
  </message>
  <message>
    <source>Leq,24h at the other distance (dB)</source>
    <translation>予測距離での Leq,24h (dB)</translation>
  </message>
  <message>
    <source>Leq,24h of the whole site (dB)</source>
    <translation>地点全体の Leq,24h (dB)</translation>
  </message>
  <message>
    <source>LAeq over 24 hours (dB)</source>
    <translation>24時間の LAeq (dB)</translation>
  </message>
  <message>
    <source>Events, {hours} h</source>
    <translation>発生回数（{hours} 時）</translation>
  </message>
  <message>
    <source>Events without a level</source>
    <translation>レベルのない回数</translation>
  </message>
  <message>
    <source>First date</source>
    <translation>初日</translation>
  </message>
  <message>
    <source>Last date</source>
    <translation>最終日</translation>
  </message>
  <message>
    <source>Days measured</source>
    <translation>測定日数</translation>
  </message>
  <message>
    <source>Standard value (dB)</source>
    <translation>基準値 (dB)</translation>
  </message>
  <message>
    <source>LAeq over the measured seconds (dB)</source>
    <translation>実測時間で平均した LAeq (dB)</translation>
  </message>
  <message>
    <source>Share measured (%)</source>
    <translation>測定率 (%)</translation>
  </message>
  <message>
    <source>Length of time (s)</source>
    <translation>時間の長さ (秒)</translation>
  </message>
  <message>
    <source>Hours with a record</source>
    <translation>記録のある時間数</translation>
  </message>
  <message>
    <source>Share measured, day (%)</source>
    <translation>昼間の測定率 (%)</translation>
  </message>
  <message>
    <source>Share measured, night (%)</source>
    <translation>夜間の測定率 (%)</translation>
  </message>
  <message>
    <source>Hours with a record, day</source>
    <translation>昼間の記録のある時間数</translation>
  </message>
  <message>
    <source>Hours with a record, night</source>
    <translation>夜間の記録のある時間数</translation>
  </message>
  <message>
    <source>Length of a record (s)</source>
    <translation>1記録の長さ (秒)</translation>
  </message>
  <message>
    <source>Meets the standard</source>
    <translation>基準値以下</translation>
  </message>
  <message>
    <source>Exceeds the standard</source>
    <translation>基準値超過</translation>
  </message>
  <message>
    <source>One hour</source>
    <translation>1時間</translation>
  </message>
  <message>
    <source>24 hours</source>
    <translation>24時間</translation>
  </message>
  <message>
    <source>{file} would lose the rows that have no geometry. Choose a GeoPackage or CSV.</source>
    <translation>{file} の形式では、ジオメトリのない行が失われます。GeoPackage か CSV を選んでください。</translation>
  </message>
</context>
</TS>
