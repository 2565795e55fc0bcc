<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>assessment</name>
  <message>
    <source>Dwellings paired by bldg_id and floor, because their receiver moved</source>
    <translation>受音点が移動したため、bldg_id と階で対応付けた住居</translation>
  </message>
  <message>
    <source>Dwellings paired by place and floor, because their bldg_id differs</source>
    <translation>bldg_id が異なるため、位置と階で対応付けた住居</translation>
  </message>
  <message>
    <source>Dwellings only in the earlier run</source>
    <translation>変更前の結果にだけある住居</translation>
  </message>
  <message>
    <source>Dwellings only in the later run</source>
    <translation>変更後の結果にだけある住居</translation>
  </message>
  <message>
    <source>building density above 0.375, taken as 0.375</source>
    <translation>建物立地密度が 0.375 を超えるため、0.375 として計算</translation>
  </message>
  <message>
    <source>building density under 0.2, below the formula's range</source>
    <translation>建物立地密度が 0.2 未満で、式の適用範囲外</translation>
  </message>
  <message>
    <source>receiver or road deck above the roofs, so no building attenuation</source>
    <translation>受音点または路面が屋根より高いため、建物群による減衰なし</translation>
  </message>
  <message>
    <source>receiver above the ground floor, for which the formula was not made</source>
    <translation>受音点が 2 階以上にあり、式の想定外</translation>
  </message>
  <message>
    <source>building cover of the view triangle above 0.45, taken as 0.45</source>
    <translation>基準三角形内の建物率が 0.45 を超えるため、0.45 として計算</translation>
  </message>
  <message>
    <source>speed outside the emission formula's range, taken at its limit</source>
    <translation>走行速度がパワーレベル式の適用範囲外のため、範囲の端の値で計算</translation>
  </message>
  <message>
    <source>no traffic by day</source>
    <translation>昼間の交通量なし</translation>
  </message>
  <message>
    <source>no traffic by night</source>
    <translation>夜間の交通量なし</translation>
  </message>
  <message>
    <source>road level set by a measurement</source>
    <translation>道路の騒音レベルを実測値で設定</translation>
  </message>
  <message>
    <source>measured below the road's deck or behind its wall; upper floors may be louder</source>
    <translation>高架の下または遮音壁の背後での実測値のため、上層階ではより大きい可能性あり</translation>
  </message>
  <message>
    <source>the building's dwellings are estimated from its floor area</source>
    <translation>建物の戸数を延べ床面積から推定</translation>
  </message>
  <message>
    <source>on the road surface or overlapping it; check the road's width</source>
    <translation>道路上にあるか、道路と重なっている（道路幅員を要確認）</translation>
  </message>
  <message>
    <source>beyond the end of the road line; too quiet if the road really goes on</source>
    <translation>道路の線の端より先にある（実際には道路が続く場合は過小評価）</translation>
  </message>
  <message>
    <source>inside a building, which is left out as an obstacle</source>
    <translation>建物の内部にある（その建物は障害物から除外）</translation>
  </message>
  <message>
    <source>no road within hearing range</source>
    <translation>計算範囲内に道路なし</translation>
  </message>
</context>
<context>
  <name>common</name>
  <message>
    <source>A file could not be written: {reason}. Close it in other programs, or choose another place.</source>
    <translation>ファイルを書き込めませんでした（{reason}）。ほかのプログラムで開いていれば閉じるか、別の保存先を選んでください。</translation>
  </message>
  <message>
    <source>modal: most frequent loss behind detached houses</source>
    <translation>modal：戸建て住宅群による減衰量の最頻値</translation>
  </message>
  <message>
    <source>asj: section mean by building density</source>
    <translation>asj：建物立地密度による区間平均</translation>
  </message>
  <message>
    <source>none: no building attenuation</source>
    <translation>none：建物群による減衰なし</translation>
  </message>
  <message>
    <source>sightline: each dwelling's view of the road</source>
    <translation>sightline：住居ごとの道路の見通し角</translation>
  </message>
  <message>
    <source>path: three-dimensional, with building heights</source>
    <translation>path：建物の高さを考慮した三次元の伝搬経路</translation>
  </message>
  <message>
    <source>Environmental quality standard (環境基準)</source>
    <translation>騒音に係る環境基準</translation>
  </message>
  <message>
    <source>Request limit (要請限度)</source>
    <translation>自動車騒音の要請限度</translation>
  </message>
  <message>
    <source>Both limits met</source>
    <translation>昼夜とも基準値以下</translation>
  </message>
  <message>
    <source>Only the day limit met</source>
    <translation>昼のみ基準値以下</translation>
  </message>
  <message>
    <source>Only the night limit met</source>
    <translation>夜のみ基準値以下</translation>
  </message>
  <message>
    <source>Neither limit met</source>
    <translation>昼夜とも基準値超過</translation>
  </message>
  <message>
    <source>Dwellings assessed</source>
    <translation>評価対象戸数</translation>
  </message>
  <message>
    <source>Achievement rate (%)</source>
    <translation>達成率（%）</translation>
  </message>
  <message>
    <source>none</source>
    <translation>なし</translation>
  </message>
  <message>
    <source>{text} (count: {count:,})</source>
    <translation>{text}（{count:,} 件）</translation>
  </message>
</context>
<context>
  <name>library</name>
  <message>
    <source>Before</source>
    <translation>変更前</translation>
  </message>
  <message>
    <source>After</source>
    <translation>変更後</translation>
  </message>
  <message>
    <source>The two runs have no dwelling in common. Give the receivers of two runs on the same buildings.</source>
    <translation>2 つの結果に共通する住居がありません。同じ建物について評価した 2 つの受音点レイヤを指定してください。</translation>
  </message>
  <message>
    <source>Dwellings whose limit differs between the runs, so that the result can change without the level</source>
    <translation>変更の前後で基準値が異なる住居（騒音レベルが同じでも判定が変わることがあります）</translation>
  </message>
  <message>
    <source>{layer} has no field '{field}'. Give the receivers of an assessment.</source>
    <translation>{layer} にフィールド「{field}」がありません。面的評価で出力した受音点を指定してください。</translation>
  </message>
  <message>
    <source>{layer}, feature {feature} has no point. Give it one, or delete it.</source>
    <translation>{layer} の地物 {feature} に位置がありません。位置を与えるか、地物を削除してください。</translation>
  </message>
  <message>
    <source>fill it in.</source>
    <translation>値を入力してください。</translation>
  </message>
</context>
<context>
  <name>plugin</name>
  <message>
    <source>Assess road noise…</source>
    <translation>面的評価を実行…</translation>
  </message>
  <message>
    <source>Try it on the sample town…</source>
    <translation>サンプルの街で試す…</translation>
  </message>
  <message>
    <source>Style the selected layers</source>
    <translation>選択したレイヤにスタイルを適用</translation>
  </message>
  <message>
    <source>Select layers that Menteki made, or your buildings.</source>
    <translation>Menteki で作成したレイヤか、建物のレイヤを選択してください。</translation>
  </message>
  <message>
    <source>There is no style for {layers}.</source>
    <translation>{layers} に合うスタイルはありません。</translation>
  </message>
  <message>
    <source>Switch on Processing under Plugins ▸ Manage and Install Plugins.</source>
    <translation>「プラグイン ▸ プラグインの管理とインストール」で Processing を有効にしてください。</translation>
  </message>
</context>
<context>
  <name>processing</name>
  <message>
    <source>Assessment and maps</source>
    <translation>評価と騒音マップ</translation>
  </message>
  <message>
    <source>Data preparation</source>
    <translation>データの準備</translation>
  </message>
  <message>
    <source>Steps for models</source>
    <translation>モデル用の手順</translation>
  </message>
  <message>
    <source>Calculators</source>
    <translation>計算ツール</translation>
  </message>
  <message>
    <source>Cancelled. Nothing was written.</source>
    <translation>中止しました。何も出力していません。</translation>
  </message>
  <message>
    <source>Assess road noise (面的評価)</source>
    <translation>自動車騒音の面的評価</translation>
  </message>
  <message>
    <source>Calculates a day (06–22 h) and a night (22–06 h) level for every dwelling within 50 m of the roads, and counts the dwellings that meet the limits.</source>
    <translation>道路端から 50 m 以内のすべての住居について、昼間（6～22 時）と夜間（22～6 時）の騒音レベルを推計し、基準値以下の戸数を集計します。</translation>
  </message>
  <message>
    <source>Roads need vehicles per hour in light_d, heavy_d, light_n and heavy_n and a speed in speed_d, or levels measured at the road edge in meas_d and meas_n. Give section, lanes, width and road_class too if you have them.</source>
    <translation>道路には、時間交通量（light_d、heavy_d、light_n、heavy_n）と走行速度（speed_d）、または道路端の実測値（meas_d、meas_n）が必要です。評価区間（section）、車線数（lanes）、幅員（width）、道路種別（road_class）も、あれば入力してください。</translation>
  </message>
  <message>
    <source>Buildings need no fields; dwellings, floors, height and use make the count better. Include those that nobody lives in, because they shield the others.</source>
    <translation>建物に必須のフィールドはありません。戸数（dwellings）、階数（floors）、高さ（height）、用途（use）があると集計がより正確になります。住居以外の建物も音を遮るため、除かずに含めてください。</translation>
  </message>
  <message>
    <source>Fields of these names are found by themselves. Choose others under the advanced parameters. The log lists every default that was used.</source>
    <translation>これらの名前のフィールドは自動で認識します。別の名前のフィールドは詳細パラメータで選んでください。使用した既定値はすべてログに表示します。</translation>
  </message>
  <message>
    <source>The report opens from the Results Viewer and prints on A4. The workbook holds the same tables for Excel.</source>
    <translation>報告書は「結果ビューア」から開き、A4 で印刷できます。集計表は同じ表を Excel 形式で収めたものです。</translation>
  </message>
  <message>
    <source>Receivers</source>
    <translation>受音点</translation>
  </message>
  <message>
    <source>Assessed buildings</source>
    <translation>評価対象建物</translation>
  </message>
  <message>
    <source>Blocks and bands</source>
    <translation>街区と距離帯</translation>
  </message>
  <message>
    <source>Counts by section</source>
    <translation>評価区間別の集計</translation>
  </message>
  <message>
    <source>Achievement rate before (%)</source>
    <translation>変更前の達成率（%）</translation>
  </message>
  <message>
    <source>Achievement rate after (%)</source>
    <translation>変更後の達成率（%）</translation>
  </message>
  <message>
    <source>Dwellings with a better result</source>
    <translation>判定が改善した戸数</translation>
  </message>
  <message>
    <source>Dwellings with a worse result</source>
    <translation>判定が悪化した戸数</translation>
  </message>
  <message>
    <source>Compare two assessments</source>
    <translation>2 つの評価結果の比較</translation>
  </message>
  <message>
    <source>Takes the receivers of two assessments, such as before and after porous pavement, and gives the change for each dwelling and in the counts. A negative change is quieter.</source>
    <translation>排水性舗装の施工前後など、2 回の面的評価の受音点から、住居ごとの変化と戸数の増減を求めます。変化量が負であれば騒音が小さくなっています。</translation>
  </message>
  <message>
    <source>Dwellings are paired by building, floor and place. Those found in one run only are kept, and marked as added or removed.</source>
    <translation>住居は建物、階、位置で対応付けます。一方の結果にしかない住居も、その旨を付けて出力します。</translation>
  </message>
  <message>
    <source>Receivers before</source>
    <translation>変更前の受音点</translation>
  </message>
  <message>
    <source>Receivers after</source>
    <translation>変更後の受音点</translation>
  </message>
  <message>
    <source>Change by dwelling</source>
    <translation>住居ごとの変化</translation>
  </message>
  <message>
    <source>Change in the counts</source>
    <translation>戸数の増減</translation>
  </message>
  <message>
    <source>Create a sample town</source>
    <translation>サンプルの街の作成</translation>
  </message>
  <message>
    <source>Makes up a small town to try things on: a divided highway with a bend, two cross streets, houses, shops, apartments and zoning. Its layers show the fields that an assessment reads.</source>
    <translation>試用のための架空の小さな街を作ります。カーブのある上下線分離の国道、2 本の交差道路、戸建て住宅、店舗、共同住宅、用途地域からなり、面的評価で読み込むフィールドの見本になります。</translation>
  </message>
  <message>
    <source>Sample zoning</source>
    <translation>用途地域（サンプル）</translation>
  </message>
  <message>
    <source>Sample buildings</source>
    <translation>建物（サンプル）</translation>
  </message>
  <message>
    <source>Sample roads</source>
    <translation>道路（サンプル）</translation>
  </message>
  <message>
    <source>Nothing was written. Name ROADS, BUILDINGS and ZONES.</source>
    <translation>何も出力していません。ROADS、BUILDINGS、ZONES の出力先を指定してください。</translation>
  </message>
  <message>
    <source>{package} or newer (not installed)</source>
    <translation>{package} 以降（未インストール）</translation>
  </message>
  <message>
    <source>{package} or newer (found {version})</source>
    <translation>{package} 以降（現在は {version}）</translation>
  </message>
  <message>
    <source>Menteki needs these Python packages in QGIS: {packages}. Install a current QGIS, or add them with its own installer (OSGeo4W on Windows, the system's package manager on Linux). With pip, use --no-binary shapely: its ready-made wheel can crash QGIS.</source>
    <translation>Menteki を使うには、QGIS に次の Python パッケージが必要です：{packages}。新しい QGIS をインストールするか、QGIS のインストーラ（Windows では OSGeo4W、Linux ではシステムのパッケージ管理）で追加してください。pip を使う場合は --no-binary shapely を指定してください。ビルド済みの wheel では QGIS が異常終了することがあります。</translation>
  </message>
  <message>
    <source>{output} could not be written: {reason} Try a new GeoPackage file.</source>
    <translation>{output} を書き込めませんでした：{reason} 新しい GeoPackage ファイルを指定してみてください。</translation>
  </message>
  <message>
    <source>Menteki: road noise assessment</source>
    <translation>Menteki：自動車騒音の面的評価</translation>
  </message>
  <message>
    <source>As QGIS</source>
    <translation>QGIS と同じ</translation>
  </message>
  <message>
    <source>Language of the report and workbook</source>
    <translation>報告書と集計表の言語</translation>
  </message>
  <message>
    <source>Report</source>
    <translation>報告書</translation>
  </message>
  <message>
    <source>Workbook</source>
    <translation>集計表（Excel）</translation>
  </message>
  <message>
    <source>Give {output} a name that ends in {ending}.</source>
    <translation>{output} には、拡張子が {ending} のファイル名を指定してください。</translation>
  </message>
  <message>
    <source>{name} (features: {count:,})</source>
    <translation>{name}（地物数 {count:,}）</translation>
  </message>
  <message>
    <source>LAeq, day (dB)</source>
    <translation>昼間 LAeq（dB）</translation>
  </message>
  <message>
    <source>LAeq, night (dB)</source>
    <translation>夜間 LAeq（dB）</translation>
  </message>
  <message>
    <source>Assessment section</source>
    <translation>評価区間</translation>
  </message>
  <message>
    <source>Block</source>
    <translation>街区</translation>
  </message>
  <message>
    <source>Band from (m)</source>
    <translation>距離帯の始まり（m）</translation>
  </message>
  <message>
    <source>Band to (m)</source>
    <translation>距離帯の終わり（m）</translation>
  </message>
  <message>
    <source>Building density</source>
    <translation>建物立地密度</translation>
  </message>
  <message>
    <source>Road edge, day (dB)</source>
    <translation>道路端 昼間（dB）</translation>
  </message>
  <message>
    <source>Road edge, night (dB)</source>
    <translation>道路端 夜間（dB）</translation>
  </message>
  <message>
    <source>Building ID</source>
    <translation>建物 ID</translation>
  </message>
  <message>
    <source>Floor</source>
    <translation>階</translation>
  </message>
  <message>
    <source>Dwellings</source>
    <translation>戸数</translation>
  </message>
  <message>
    <source>Height above the ground (m)</source>
    <translation>地上高さ（m）</translation>
  </message>
  <message>
    <source>Distance from the road edge (m)</source>
    <translation>道路端からの距離（m）</translation>
  </message>
  <message>
    <source>Area type</source>
    <translation>地域の類型</translation>
  </message>
  <message>
    <source>Lanes</source>
    <translation>車線数</translation>
  </message>
  <message>
    <source>Road class</source>
    <translation>道路種別</translation>
  </message>
  <message>
    <source>View angle φ (°)</source>
    <translation>見通し角 φ（°）</translation>
  </message>
  <message>
    <source>Building cover ξ</source>
    <translation>建物率 ξ</translation>
  </message>
  <message>
    <source>Distance attenuation (dB)</source>
    <translation>距離減衰（dB）</translation>
  </message>
  <message>
    <source>Building attenuation (dB)</source>
    <translation>建物群による減衰（dB）</translation>
  </message>
  <message>
    <source>Barrier attenuation (dB)</source>
    <translation>遮音壁等による減衰（dB）</translation>
  </message>
  <message>
    <source>Other sound, day (dB)</source>
    <translation>他の道路と残留騒音 昼間（dB）</translation>
  </message>
  <message>
    <source>Other sound, night (dB)</source>
    <translation>他の道路と残留騒音 夜間（dB）</translation>
  </message>
  <message>
    <source>Limit, day (dB)</source>
    <translation>基準値 昼間（dB）</translation>
  </message>
  <message>
    <source>Limit, night (dB)</source>
    <translation>基準値 夜間（dB）</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>評価結果</translation>
  </message>
  <message>
    <source>Night LAFmax (dB)</source>
    <translation>夜間 LAFmax（dB）</translation>
  </message>
  <message>
    <source>Peaks an hour, night</source>
    <translation>夜間のピーク回数（回/時）</translation>
  </message>
  <message>
    <source>Notes on the peaks</source>
    <translation>ピークに関する注記</translation>
  </message>
  <message>
    <source>Measured level, day (dB)</source>
    <translation>実測値 昼間（dB）</translation>
  </message>
  <message>
    <source>Measured level, night (dB)</source>
    <translation>実測値 夜間（dB）</translation>
  </message>
  <message>
    <source>Calculated less measured, day (dB)</source>
    <translation>計算値－実測値 昼間（dB）</translation>
  </message>
  <message>
    <source>Calculated less measured, night (dB)</source>
    <translation>計算値－実測値 夜間（dB）</translation>
  </message>
  <message>
    <source>Flags</source>
    <translation>注記フラグ</translation>
  </message>
  <message>
    <source>Highest LAeq, day (dB)</source>
    <translation>昼間 LAeq の最大（dB）</translation>
  </message>
  <message>
    <source>Highest LAeq, night (dB)</source>
    <translation>夜間 LAeq の最大（dB）</translation>
  </message>
  <message>
    <source>Dwellings over a limit</source>
    <translation>基準値超過戸数</translation>
  </message>
  <message>
    <source>Side of the road</source>
    <translation>道路の左右</translation>
  </message>
  <message>
    <source>Space</source>
    <translation>空間区分</translation>
  </message>
  <message>
    <source>Case</source>
    <translation>ケース</translation>
  </message>
  <message>
    <source>Building attenuation</source>
    <translation>建物群による減衰</translation>
  </message>
  <message>
    <source>Outside the method's range (%)</source>
    <translation>適用範囲外の割合（%）</translation>
  </message>
  <message>
    <source>Before, day (dB)</source>
    <translation>変更前 昼間（dB）</translation>
  </message>
  <message>
    <source>After, day (dB)</source>
    <translation>変更後 昼間（dB）</translation>
  </message>
  <message>
    <source>Change, day (dB)</source>
    <translation>変化量 昼間（dB）</translation>
  </message>
  <message>
    <source>Before, night (dB)</source>
    <translation>変更前 夜間（dB）</translation>
  </message>
  <message>
    <source>After, night (dB)</source>
    <translation>変更後 夜間（dB）</translation>
  </message>
  <message>
    <source>Change, night (dB)</source>
    <translation>変化量 夜間（dB）</translation>
  </message>
  <message>
    <source>Result before</source>
    <translation>変更前の判定</translation>
  </message>
  <message>
    <source>Result after</source>
    <translation>変更後の判定</translation>
  </message>
  <message>
    <source>Change of result</source>
    <translation>判定の変化</translation>
  </message>
  <message>
    <source>Period</source>
    <translation>時間の区分</translation>
  </message>
  <message>
    <source>Level from (dB)</source>
    <translation>騒音レベルの下限（dB）</translation>
  </message>
  <message>
    <source>Level to (dB)</source>
    <translation>騒音レベルの上限（dB）</translation>
  </message>
  <message>
    <source>Kind</source>
    <translation>区分</translation>
  </message>
  <message>
    <source>Layer</source>
    <translation>レイヤ</translation>
  </message>
  <message>
    <source>Feature</source>
    <translation>地物</translation>
  </message>
  <message>
    <source>Field</source>
    <translation>フィールド</translation>
  </message>
  <message>
    <source>Value</source>
    <translation>値</translation>
  </message>
  <message>
    <source>Problem</source>
    <translation>問題の内容</translation>
  </message>
  <message>
    <source>Power per metre, day (dB)</source>
    <translation>1 m あたりのパワーレベル 昼間（dB）</translation>
  </message>
  <message>
    <source>Power per metre, night (dB)</source>
    <translation>1 m あたりのパワーレベル 夜間（dB）</translation>
  </message>
  <message>
    <source>Zoning</source>
    <translation>用途地域</translation>
  </message>
  <message>
    <source>Error</source>
    <translation>エラー</translation>
  </message>
  <message>
    <source>Warning</source>
    <translation>警告</translation>
  </message>
  <message>
    <source>Repaired</source>
    <translation>自動修正</translation>
  </message>
  <message>
    <source>Change</source>
    <translation>増減</translation>
  </message>
  <message>
    <source>Type {name}</source>
    <translation>{name} 類型</translation>
  </message>
  <message>
    <source>No value</source>
    <translation>値なし</translation>
  </message>
  <message>
    <source>Roads with traffic</source>
    <translation>道路（交通量付き）</translation>
  </message>
  <message>
    <source>Building footprints</source>
    <translation>建物の外形</translation>
  </message>
  <message>
    <source>Noise barriers</source>
    <translation>遮音壁</translation>
  </message>
  <message>
    <source>Blocks whose densities to use</source>
    <translation>建物立地密度を与える街区</translation>
  </message>
  <message>
    <source>Area type where no zone says</source>
    <translation>用途地域で決まらない場所の類型</translation>
  </message>
  <message>
    <source>Limits</source>
    <translation>評価の基準</translation>
  </message>
  <message>
    <source>Round levels to whole decibels before judging</source>
    <translation>騒音レベルを整数に四捨五入して判定する</translation>
  </message>
  <message>
    <source>Add the night's maximum level and heavy-vehicle peaks</source>
    <translation>夜間の最大騒音レベルと大型車のピーク回数を加える</translation>
  </message>
  <message>
    <source>Own coefficients for sightline (CSV)</source>
    <translation>sightline の独自の係数（CSV）</translation>
  </message>
  <message>
    <source>Emission formula</source>
    <translation>パワーレベル式</translation>
  </message>
  <message>
    <source>Depth from the road edge (m)</source>
    <translation>道路端からの評価範囲（m）</translation>
  </message>
  <message>
    <source>Block length (m; 0 for a whole side of a section)</source>
    <translation>街区の長さ（m、0 は評価区間の片側全体）</translation>
  </message>
  <message>
    <source>Barriers: height of the top (m)</source>
    <translation>遮音壁：天端の高さ（m）</translation>
  </message>
</context>
<context>
  <name>reports</name>
  <message>
    <source>Building attenuation is the most frequent insertion loss behind detached houses, from each block's building density (Hiraguri, Anai and Fujimoto, 2007).</source>
    <translation>建物群による減衰は、街区ごとの建物立地密度から求めた、戸建て住宅群による減衰量の最頻値です（平栗・穴井・藤本、2007）。</translation>
  </message>
  <message>
    <source>Building attenuation is the section mean that follows from each block's building density.</source>
    <translation>建物群による減衰は、街区ごとの建物立地密度から求めた区間平均値です。</translation>
  </message>
  <message>
    <source>Buildings were taken to shield nothing, which errs on the loud side.</source>
    <translation>建物群による減衰は見込んでいないため、騒音レベルは大きめ（安全側）になります。</translation>
  </message>
  <message>
    <source>Building attenuation follows from the angle φ over which each dwelling sees the road, and the share ξ of its view that buildings cover.</source>
    <translation>建物群による減衰は、各住居からの道路の見通し角 φ と、基準三角形内の建物率 ξ から求めています。</translation>
  </message>
  <message>
    <source>Building attenuation follows from the paths to each dwelling in three dimensions, with diffraction over roofs.</source>
    <translation>建物群による減衰は、屋根を越える回折を含む、各住居までの三次元の伝搬経路から求めています。</translation>
  </message>
  <message>
    <source>Made on {y}-{m:02}-{d:02}</source>
    <translation>作成日：{y}年{m}月{d}日</translation>
  </message>
  <message>
    <source>Area-wide assessment of road traffic noise</source>
    <translation>自動車騒音 面的評価結果報告書</translation>
  </message>
  <message>
    <source>No dwelling was assessed, so there is no rate.</source>
    <translation>評価対象の住居がないため、達成率は求められません。</translation>
  </message>
  <message>
    <source>Of {dwellings:,} dwellings within {depth:g} m of the roads, {met:,} meet the limits both by day and by night, and {over:,} exceed at least one.</source>
    <translation>道路端から {depth:g} m 以内の住居等 {dwellings:,} 戸のうち、{met:,} 戸が昼夜とも基準値以下でした。昼間または夜間に基準値を超過したのは {over:,} 戸です。</translation>
  </message>
  <message>
    <source>Achievement rate</source>
    <translation>達成率</translation>
  </message>
  <message>
    <source>Findings to check: {count}. See “Assumptions and findings”.</source>
    <translation>確認が必要な事項が {count} 件あります。「仮定と確認事項」を参照してください。</translation>
  </message>
  <message>
    <source>The proximal space reaches 15 m from the edge of a trunk road, or 20 m if it has more than two lanes. Day is 06–22 h and night 22–06 h.</source>
    <translation>近接空間は、幹線交通を担う道路の道路端から 15 m（2 車線を超える道路は 20 m）までの範囲です。昼間は 6～22 時、夜間は 22～6 時です。</translation>
  </message>
  <message>
    <source>In this report, “limit” means the request limit.</source>
    <translation>本報告書の「基準値」は要請限度を指します。</translation>
  </message>
  <message>
    <source>Map</source>
    <translation>評価結果図</translation>
  </message>
  <message>
    <source>Sections by dwellings over a limit</source>
    <translation>基準値超過戸数の多い評価区間</translation>
  </message>
  <message>
    <source>Result by section</source>
    <translation>評価区間別の評価結果</translation>
  </message>
  <message>
    <source>Dwellings by level</source>
    <translation>騒音レベル別の戸数</translation>
  </message>
  <message>
    <source>Result by road class</source>
    <translation>道路種別ごとの評価結果</translation>
  </message>
  <message>
    <source>Result by area type</source>
    <translation>地域の類型別の評価結果</translation>
  </message>
  <message>
    <source>Result by distance</source>
    <translation>距離帯別の評価結果</translation>
  </message>
  <message>
    <source>Not assessed</source>
    <translation>評価対象外</translation>
  </message>
  <message>
    <source>Roads</source>
    <translation>道路</translation>
  </message>
  <message>
    <source>A building exceeds a limit if any of its dwellings does. Labels name the sections.</source>
    <translation>建物は、1 戸でも基準値を超えれば超過として色分けしています。白地の文字は評価区間です。</translation>
  </message>
  <message>
    <source>Where dots overlap, the worse result shows.</source>
    <translation>点が重なる所は悪いほうの結果を表示しています。</translation>
  </message>
  <message>
    <source>The framed area, where dwellings over a limit are densest.</source>
    <translation>全体図の太枠内（基準値を超過する住居が最も集中する範囲）の拡大図です。</translation>
  </message>
  <message>
    <source>No section has a dwelling over a limit.</source>
    <translation>基準値を超過する住居のある評価区間はありません。</translation>
  </message>
  <message>
    <source>The reduction needed is the fall in level at which every dwelling of the section meets the limit.</source>
    <translation>必要低減量は、その評価区間のすべての住居が基準値以下となるために必要な、騒音レベルの低下量です。</translation>
  </message>
  <message>
    <source>Levels are rounded before they are judged, so a level under the limit plus 0.5 dB meets it.</source>
    <translation>整数に四捨五入して判定するため、基準値＋0.5 dB 未満であれば基準値以下となります。</translation>
  </message>
  <message>
    <source>The last column counts dwellings that other roads and residual noise alone put over a limit: work on this section alone cannot bring them under it.</source>
    <translation>右端の列は、他の道路と残留騒音だけで基準値を超える戸数で、その区間の対策だけでは基準値以下になりません。</translation>
  </message>
  <message>
    <source>The ranking continues at the end.</source>
    <translation>続きは巻末に掲載しています。</translation>
  </message>
  <message>
    <source>The levels are calculated values of LAeq. Each dwelling gets the sum of all roads nearby, and is counted once, under its loudest section.</source>
    <translation>騒音レベルは等価騒音レベル（LAeq）の推計値です。住居ごとに周辺のすべての道路からの騒音を合成し、最も影響の大きい評価区間で 1 回だけ集計しています。</translation>
  </message>
  <message>
    <source>The ground is flat and hard, and reflections are left out. The calculation does not claim conformity with the ASJ RTN-Model, nor this report with the ministry's forms.</source>
    <translation>地表面は平坦で固いものとし、反射音は考慮していません。本計算は ASJ RTN-Model への準拠を、本報告書は環境省の報告様式への準拠を、それぞれ示すものではありません。</translation>
  </message>
  <message>
    <source>Method and parameters</source>
    <translation>推計方法と計算条件</translation>
  </message>
  <message>
    <source>Limits applied</source>
    <translation>適用した基準値</translation>
  </message>
  <message>
    <source>Mean attenuation by distance</source>
    <translation>距離帯別の平均減衰量</translation>
  </message>
  <message>
    <source>Assumptions and findings</source>
    <translation>仮定と確認事項</translation>
  </message>
  <message>
    <source>Flags on the levels</source>
    <translation>推計値に関する注記</translation>
  </message>
  <message>
    <source>The road-edge level is the highest in front of the section's dwellings, 1.2 m above the ground. A road drawn as two lines counts twice in the length.</source>
    <translation>道路端の騒音レベルは、その評価区間の住居の前面（地上 1.2 m）での最大値です。上下線を別の線で描いた道路は、両方を延長に数えています。</translation>
  </message>
  <message>
    <source>Roads by section</source>
    <translation>評価区間別の道路条件</translation>
  </message>
  <message>
    <source>Ranking, continued</source>
    <translation>基準値超過戸数の多い評価区間（続き）</translation>
  </message>
  <message>
    <source>None.</source>
    <translation>該当はありません。</translation>
  </message>
  <message>
    <source>Coefficients of sightline (p, q, s, t, u, v)</source>
    <translation>sightline の係数（p, q, s, t, u, v）</translation>
  </message>
  <message>
    <source>Maximum levels and peaks by night</source>
    <translation>夜間の最大騒音レベルとピーク回数</translation>
  </message>
  <message>
    <source>{name} cannot be {value!r}. Choose one of: {choices}.</source>
    <translation>{name} に {value!r} は指定できません。次のいずれかを選んでください：{choices}。</translation>
  </message>
  <message>
    <source>Menteki's own fit</source>
    <translation>Menteki 独自の当てはめ値</translation>
  </message>
  <message>
    <source>CRS of the calculation</source>
    <translation>計算に用いた座標参照系</translation>
  </message>
  <message>
    <source>Software</source>
    <translation>ソフトウェア</translation>
  </message>
  <message>
    <source>Parameters</source>
    <translation>計算条件</translation>
  </message>
  <message>
    <source>Parameter</source>
    <translation>項目</translation>
  </message>
  <message>
    <source>Yes</source>
    <translation>はい</translation>
  </message>
  <message>
    <source>No</source>
    <translation>いいえ</translation>
  </message>
  <message>
    <source>Partly measured</source>
    <translation>一部実測値</translation>
  </message>
  <message>
    <source>Traffic volume</source>
    <translation>交通量</translation>
  </message>
  <message>
    <source>Measured</source>
    <translation>実測値</translation>
  </message>
  <message>
    <source>Length of lines (km)</source>
    <translation>線の延長（km）</translation>
  </message>
  <message>
    <source>Basis of the level</source>
    <translation>推計の根拠</translation>
  </message>
  <message>
    <source>2 or more</source>
    <translation>2 以上</translation>
  </message>
  <message>
    <source>1 or more</source>
    <translation>1 以上</translation>
  </message>
  <message>
    <source>All types</source>
    <translation>全類型</translation>
  </message>
  <message>
    <source>To check</source>
    <translation>要確認</translation>
  </message>
  <message>
    <source>Note</source>
    <translation>参考</translation>
  </message>
  <message>
    <source>Assumptions</source>
    <translation>仮定と確認事項</translation>
  </message>
  <message>
    <source>Assumption or finding</source>
    <translation>内容</translation>
  </message>
  <message>
    <source>Count</source>
    <translation>件数</translation>
  </message>
  <message>
    <source>Flag</source>
    <translation>フラグ</translation>
  </message>
  <message>
    <source>Meaning</source>
    <translation>意味</translation>
  </message>
  <message>
    <source>Share (%)</source>
    <translation>割合（%）</translation>
  </message>
  <message>
    <source>Proximal space</source>
    <translation>近接空間</translation>
  </message>
  <message>
    <source>Non-proximal space</source>
    <translation>非近接空間</translation>
  </message>
  <message>
    <source>Whole</source>
    <translation>全体</translation>
  </message>
  <message>
    <source>Expressway</source>
    <translation>高速道路</translation>
  </message>
  <message>
    <source>National road</source>
    <translation>一般国道</translation>
  </message>
  <message>
    <source>Prefectural road</source>
    <translation>都道府県道</translation>
  </message>
  <message>
    <source>Municipal road</source>
    <translation>市区町村道</translation>
  </message>
  <message>
    <source>Now meets a limit that it exceeded</source>
    <translation>改善（超過から基準値以下へ）</translation>
  </message>
  <message>
    <source>Now exceeds a limit that it met</source>
    <translation>悪化（基準値以下から超過へ）</translation>
  </message>
  <message>
    <source>Better in one period, worse in the other</source>
    <translation>昼夜の一方が改善、他方が悪化</translation>
  </message>
  <message>
    <source>Same result</source>
    <translation>判定に変化なし</translation>
  </message>
  <message>
    <source>Only in the later run</source>
    <translation>変更後のみ</translation>
  </message>
  <message>
    <source>Only in the earlier run</source>
    <translation>変更前のみ</translation>
  </message>
  <message>
    <source>Day (06–22 h)</source>
    <translation>昼間（6～22 時）</translation>
  </message>
  <message>
    <source>Night (22–06 h)</source>
    <translation>夜間（22～6 時）</translation>
  </message>
  <message>
    <source>up to {high}</source>
    <translation>{high} 以下</translation>
  </message>
  <message>
    <source>over {low}</source>
    <translation>{low} 超</translation>
  </message>
  <message>
    <source>over {low} to {high}</source>
    <translation>{low} 超 {high} 以下</translation>
  </message>
  <message>
    <source>Overview</source>
    <translation>総括</translation>
  </message>
  <message>
    <source>By section</source>
    <translation>評価区間別</translation>
  </message>
  <message>
    <source>By road class</source>
    <translation>道路種別</translation>
  </message>
  <message>
    <source>By area type</source>
    <translation>類型別</translation>
  </message>
  <message>
    <source>From the road edge</source>
    <translation>道路端からの距離</translation>
  </message>
  <message>
    <source>By band</source>
    <translation>距離帯別</translation>
  </message>
  <message>
    <source>No sound</source>
    <translation>騒音なし</translation>
  </message>
  <message>
    <source>Level rank (LAeq)</source>
    <translation>騒音レベル（LAeq）</translation>
  </message>
  <message>
    <source>Dwellings, day</source>
    <translation>昼間の戸数</translation>
  </message>
  <message>
    <source>Share, day (%)</source>
    <translation>昼間の割合（%）</translation>
  </message>
  <message>
    <source>Dwellings, night</source>
    <translation>夜間の戸数</translation>
  </message>
  <message>
    <source>Share, night (%)</source>
    <translation>夜間の割合（%）</translation>
  </message>
  <message>
    <source>By level rank</source>
    <translation>騒音レベル別</translation>
  </message>
  <message>
    <source>Share over a limit (%)</source>
    <translation>超過率（%）</translation>
  </message>
  <message>
    <source>Reduction needed, day (dB)</source>
    <translation>必要低減量 昼間（dB）</translation>
  </message>
  <message>
    <source>Reduction needed, night (dB)</source>
    <translation>必要低減量 夜間（dB）</translation>
  </message>
  <message>
    <source>Over from other sound alone</source>
    <translation>他の音のみでの超過戸数</translation>
  </message>
  <message>
    <source>Rank</source>
    <translation>順位</translation>
  </message>
  <message>
    <source>Ranking</source>
    <translation>超過戸数の順位</translation>
  </message>
  <message>
    <source>Attenuation</source>
    <translation>平均減衰量</translation>
  </message>
  <message>
    <source>{low} to {high}</source>
    <translation>{low}～{high}</translation>
  </message>
</context>
</TS>
