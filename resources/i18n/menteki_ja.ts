<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>assessment</name>
  <message>
    <source>building density above 0.375, taken as 0.375</source>
    <translation>建物立地密度が 0.375 を超えるため、0.375 として計算</translation>
  </message>
  <message>
    <source>building density under 0.2, below the formula's range</source>
    <translation>建物立地密度が 0.2 未満で、式の適用範囲外</translation>
  </message>
  <message>
    <source>receiver or road too high for the formula of building attenuation, which was not used</source>
    <translation>受音点または道路が高く、建物群による減衰の式は不使用</translation>
  </message>
  <message>
    <source>receiver above the ground floor, where the formula still has a share</source>
    <translation>受音点が1階より上にあり、式による減衰を一部使用</translation>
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
    <source>measured behind a wall, deck or other obstacle, so the road's power rests on its calculated loss</source>
    <translation>遮音壁・高架などの陰で測定されており、道路の音響パワーは遮蔽の計算値に依存する</translation>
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
  <message>
    <source>sees most of the road, so the formula gave way to the three-dimensional calculation</source>
    <translation>道路の大部分を見通せるため、式に代えて三次元計算を使用</translation>
  </message>
  <message>
    <source>a large building of unknown use, counted as one dwelling</source>
    <translation>用途不明の大きな建物を1戸として数えた</translation>
  </message>
  <message>
    <source>the road's calculated emission was corrected</source>
    <translation>交通量から計算した道路の騒音レベルを補正した</translation>
  </message>
  <message>
    <source>so near the end of the road line that it is too quiet if the road goes on</source>
    <translation>道路の線の端に近い（実際には道路が続く場合は過小評価）</translation>
  </message>
  <message>
    <source>{problem}. Sections: {names}</source>
    <translation>{problem}。評価区間: {names}</translation>
  </message>
  <message>
    <source>Sections</source>
    <translation>区間数</translation>
  </message>
  <message>
    <source>On some roads other sound alone is louder than the measured level, so the calculation stays above that level</source>
    <translation>他の道路の音と残留騒音だけで実測値を超えるため、計算値が実測値を上回っている道路があります</translation>
  </message>
  <message>
    <source>Roads whose measured level cannot be met, because other roads and the residual noise alone exceed it. Check those, or measure them too</source>
    <translation>他の道路の音と残留騒音だけで実測値を超えるため、実測値に合わせられない道路があります。それらの値を確認するか、その道路でも測定してください</translation>
  </message>
  <message>
    <source>Some roads were measured where walls, decks or buildings take more than {loss:g} dB, so the levels beside them are uncertain, above all on upper floors</source>
    <translation>壁・高架・建物による減衰が {loss:g} dB を超える場所で測定した道路があり、沿道（特に上層階）の騒音レベルは不確かです</translation>
  </message>
  <message>
    <source>Roads measured where walls, decks or buildings take more than {loss:g} dB, so that their power is doubtful, and with it the levels of upper floors. Measure in the open</source>
    <translation>遮音壁・高架・建物による減衰が {loss:g} dB を超える地点で測定された道路があり、音響パワーと上層階の騒音レベルが不確かです。見通しのよい地点で測定してください</translation>
  </message>
  <message>
    <source>At some measuring points most of the sound comes from other roads, so the measured road's own level is uncertain</source>
    <translation>他の道路の音が大半を占める測定地点があり、測定対象の道路自体の騒音レベルは不確かです</translation>
  </message>
  <message>
    <source>Roads that give less than a quarter of the sound at their own measuring point, so that their power is doubtful. Measure further from the other roads</source>
    <translation>自らの測定点での寄与が 4 分の 1 に満たず、音響パワーが不確かな道路。他の道路から離れた地点で測定してください</translation>
  </message>
  <message>
    <source>Some roads were measured by day or by night only. The other period is calculated from traffic, although the measurement differs from such a calculation by over {limit:g} dB</source>
    <translation>昼間・夜間の一方のみ測定した道路があります。実測値と計算値に {limit:g} dB を超える差がありますが、他方の時間帯は交通量からの計算値のままです</translation>
  </message>
  <message>
    <source>Roads measured in one period only, and over {limit:g} dB from their traffic's level. The other period is as calculated: measure it too, or switch on CALIBRATE</source>
    <translation>片方の時間帯だけ測定され、実測値が交通量からの計算値と {limit:g} dB を超えて異なる道路があります。もう一方の時間帯は計算値のままです。その時間帯も測定するか、CALIBRATE を有効にしてください</translation>
  </message>
  <message>
    <source>Check their levels and places</source>
    <translation>測定値と位置を確認してください</translation>
  </message>
  <message>
    <source>Measuring points within 100 m of each other along one road disagree, so their energy mean was used</source>
    <translation>同じ道路の 100 m 以内にある測定地点の値が食い違うため、エネルギー平均を用いました</translation>
  </message>
  <message>
    <source>Measurements: points within 100 m along one road that disagree, so that only their energy mean is met</source>
    <translation>実測値: 同じ道路の 100 m 以内にあって値が一致しないため、エネルギー平均にだけ合わせた地点</translation>
  </message>
  <message>
    <source>speed outside the 80 to 120 km/h that the thesis studied</source>
    <translation>速度が論文の検討範囲（80～120 km/h）の外</translation>
  </message>
  <message>
    <source>distance from the lane outside the 25 to 100 m that the thesis studied</source>
    <translation>車線からの距離が論文の検討範囲（25～100 m）の外</translation>
  </message>
  <message>
    <source>fewer than the 240 vehicles an hour that the thesis studied</source>
    <translation>交通量が論文の検討範囲（240台/時以上）より少ない</translation>
  </message>
  <message>
    <source>1,000 or more vehicles an hour in a lane, beyond the headway model</source>
    <translation>1車線あたり1,000台/時以上で、車頭間隔モデルの適用範囲外</translation>
  </message>
  <message>
    <source>heavy vehicles outside the 5 to 30 % that the thesis studied</source>
    <translation>大型車混入率が論文の検討範囲（5～30 %）の外</translation>
  </message>
  <message>
    <source>no heavy vehicles, so the maximum is that of a light one</source>
    <translation>大型車がないため、最大値は小型車によるもの</translation>
  </message>
  <message>
    <source>one vehicle is quieter than LAeq, so peaks hardly stand out</source>
    <translation>1台の通過音がLAeqより小さく、ピークはほとんど目立たない</translation>
  </message>
  <message>
    <source>the quiet end of a range leaves out traffic beyond 6.25 distances, as the thesis does, so the range is too wide for a long open road</source>
    <translation>論文と同じく観測距離の6.25倍より遠い車両を下端値に含めないため、見通しのよい長い道路では変動幅が過大になる</translation>
  </message>
  <message>
    <source>non-steady flow, where the thesis assumes one steady speed</source>
    <translation>非定常走行（論文は一定速度の定常走行を仮定）</translation>
  </message>
  <message>
    <source>shielding of LAeq applied to the peak, which may be louder through gaps</source>
    <translation>LAeqの遮蔽による減衰をピークにも適用（建物の隙間ではより大きくなることがある）</translation>
  </message>
  <message>
    <source>vehicle levels shifted to match the measured LAeq</source>
    <translation>実測のLAeqに合うように車両のパワーレベルを補正</translation>
  </message>
  <message>
    <source>a measured road lacks night volumes or a speed, so its peaks are unknown</source>
    <translation>実測値のある道路に夜間の交通量または速度がなく、そのピークは不明</translation>
  </message>
  <message>
    <source>The target of {target:g} % cannot be reached with these measures. The best rate possible is {rate:.1f} %, and {count:,} dwellings stay over a limit whatever is spent</source>
    <translation>これらの対策では目標の {target:g} % に届きません。達成率は最高でも {rate:.1f} % で、{count:,} 戸は費用をかけても基準値を超過したままです</translation>
  </message>
  <message>
    <source>Dwellings that are no longer counted after the plan, because a road that is not assessed becomes their loudest</source>
    <translation>対策後は評価対象外の道路の影響が最も大きくなるため、集計から外れる戸数</translation>
  </message>
  <message>
    <source>No dwelling was assessed, so there is no rate.</source>
    <translation>評価対象の住居がないため、達成率は求められません。</translation>
  </message>
  <message>
    <source>Measures chosen: {count:,}</source>
    <translation>選んだ対策: {count:,} 件</translation>
  </message>
  <message>
    <source>Cost: {cost:,.0f} yen</source>
    <translation>費用: {cost:,.0f} 円</translation>
  </message>
  <message>
    <source>Dwellings brought within both limits: {gained:,}</source>
    <translation>新たに昼夜とも基準値以下になる戸数: {gained:,}</translation>
  </message>
  <message>
    <source>Achievement rate: {before:.1f} % before, {after:.1f} % after</source>
    <translation>達成率: 対策前 {before:.1f} %、対策後 {after:.1f} %</translation>
  </message>
  <message>
    <source>Porous pavement of that age is no quieter on any road where it is allowed</source>
    <translation>その経過年数の排水性舗装では、対象のどの道路も静かになりません</translation>
  </message>
  <message>
    <source>A lower speed is no quieter on any road where it is allowed. In stop-and-go flow it gains nothing</source>
    <translation>速度を下げても、対象のどの道路も静かになりません。非定常走行では効果がありません</translation>
  </message>
  <message>
    <source>A lower speed is no quieter on any road where it is allowed. In stop-and-go flow it gains nothing; set 'flow' to steady where traffic runs freely</source>
    <translation>速度を下げても、対象のどの道路も静かになりません。非定常走行では効果がないため、流れのよい道路は 'flow' を steady にしてください</translation>
  </message>
  <message>
    <source>There is no room for a wall beside any road where one is allowed</source>
    <translation>対象のどの道路にも、遮音壁を設置できる場所がありません</translation>
  </message>
  <message>
    <source>modal: most frequent loss behind detached houses</source>
    <translation>modal：戸建て住宅群による減衰量の最頻値</translation>
  </message>
  <message>
    <source>Behind low houses, building attenuation is their most frequent insertion loss, from the building density around each dwelling (Hiraguri, Anai and Fujimoto, 2007). Elsewhere it is calculated in three dimensions.</source>
    <translation>低層住宅の背後では、各住居の周囲の建物密度から求めた挿入損失の最頻値（平栗・穴井・藤本、2007）を建物による減衰としています。それ以外の場所では三次元で計算しています。</translation>
  </message>
  <message>
    <source>asj: section mean by building density</source>
    <translation>asj：建物立地密度による区間平均</translation>
  </message>
  <message>
    <source>Behind low houses, building attenuation is the section mean that follows from the building density around each dwelling. Elsewhere it is calculated in three dimensions.</source>
    <translation>低層住宅の背後では、各住居の周囲の建物密度から求めた区間平均の減衰量を建物による減衰としています。それ以外の場所では三次元で計算しています。</translation>
  </message>
  <message>
    <source>none: no building attenuation</source>
    <translation>none：建物群による減衰なし</translation>
  </message>
  <message>
    <source>Buildings were taken to shield nothing, which errs on the loud side.</source>
    <translation>建物群による減衰は見込んでいないため、騒音レベルは大きめ（安全側）になります。</translation>
  </message>
  <message>
    <source>sightline: each dwelling's view of the road</source>
    <translation>sightline：住居ごとの道路の見通し角</translation>
  </message>
  <message>
    <source>Behind low houses, building attenuation follows from the angle φ over which each dwelling sees the road, and the share ξ of its view that buildings cover. Elsewhere it is calculated in three dimensions.</source>
    <translation>低層住宅の背後では、各住居から道路を見通す角度 φ と視界内の建物率 ξ から建物による減衰を求めています。それ以外の場所では三次元で計算しています。</translation>
  </message>
  <message>
    <source>path: three-dimensional, with building heights</source>
    <translation>path：建物の高さを考慮した三次元の伝搬経路</translation>
  </message>
  <message>
    <source>Building attenuation follows from the paths to each dwelling in three dimensions, with diffraction over roofs.</source>
    <translation>建物群による減衰は、屋根を越える回折を含む、各住居までの三次元の伝搬経路から求めています。</translation>
  </message>
  <message>
    <source>Building attenuation</source>
    <translation>建物群による減衰</translation>
  </message>
  <message>
    <source>The level of {count:,} railway lines was taken as measured behind their own wall, deck or earthwork, which screens up to {most:.0f} dB.</source>
    <translation>鉄道 {count:,} 線のレベルは、その線の防音壁・高架・土工の陰で測定された値として扱いました（遮蔽は最大 {most:.0f} dB）。</translation>
  </message>
  <message>
    <source>Railway lines whose level was taken as measured behind their own wall, deck or earthwork, so places that look onto the track are up to {most:.0f} dB louder for it. If the level is that of an open track, give the wall as BARRIERS, or state the level beside the line as it is built</source>
    <translation>レベルを、その線の防音壁・高架・土工の陰で測定された値として扱った鉄道です。このため軌道を見通せる場所は最大 {most:.0f} dB 高くなります。開けた線路での値であれば、壁を BARRIERS で与えるか、実際の構造のわきでのレベルを指定してください</translation>
  </message>
  <message>
    <source>{count:,} screened railway lines took the power of their open parts.</source>
    <translation>遮蔽のある鉄道 {count:,} 線には、同じ路線の開けた区間の音響パワーを用いました。</translation>
  </message>
  <message>
    <source>Railway lines that state the same level as the greater, more open part of their railway. They got its power, and so are up to {most:.0f} dB under that level at 'ref_dist'. If one was measured by itself, give it its own level</source>
    <translation>同じ路線の大部分を占める開けた区間と同じレベルが指定されている鉄道です。開けた区間の音響パワーを用いたため、'ref_dist' でのレベルは指定値より最大 {most:.0f} dB 低くなります。個別に測定した区間には、その値を指定してください</translation>
  </message>
  <message>
    <source>Dwellings not counted: in the part of an assessed building that lies beyond the assessed distance from the road</source>
    <translation>集計対象外の住居：評価対象の建物のうち、評価範囲より奥にある部分</translation>
  </message>
  <message>
    <source>Dwellings not counted: in the part of an assessed building that lies beyond DEPTH</source>
    <translation>集計対象外の住居: 評価対象の建物のうち、評価範囲（DEPTH）の外にある部分</translation>
  </message>
  <message>
    <source>Dwellings not counted: beyond the end of a road</source>
    <translation>集計対象外の住居: 道路の端より先にある</translation>
  </message>
  <message>
    <source>Dwellings not counted: their loudest road is not assessed</source>
    <translation>集計対象外の住居: 最も影響の大きい道路が評価対象外</translation>
  </message>
  <message>
    <source>Give 'people' or HOUSEHOLDS</source>
    <translation>'people' か HOUSEHOLDS を指定してください</translation>
  </message>
  <message>
    <source>The residents of some dwellings are not known, and are missing from the number of residents</source>
    <translation>居住者数が不明な住居があり、居住者数の集計に含まれていません</translation>
  </message>
  <message>
    <source>Dwellings whose residents are not known, and so are missing from PEOPLE</source>
    <translation>居住者数が不明のため、PEOPLE に含まれていない住居</translation>
  </message>
  <message>
    <source>Check that the layers cover the same place</source>
    <translation>各レイヤが同じ場所のものか確認してください</translation>
  </message>
  <message>
    <source>No dwelling lies within the assessed distance from a road, so there is nothing to count</source>
    <translation>道路の評価範囲内に住居がないため、集計の対象がありません</translation>
  </message>
  <message>
    <source>No dwelling lies within DEPTH of a road, so there is nothing to count</source>
    <translation>道路の評価範囲（DEPTH）内に住居がないため、集計するものがありません</translation>
  </message>
  <message>
    <source>Some dwellings lie near the place where the road data end. If the road goes on, their levels are too low</source>
    <translation>道路データの端に近い住居があります。道路がその先も続く場合、騒音レベルは実際より低く計算されています</translation>
  </message>
  <message>
    <source>Dwellings so near the end of a road line that they are too quiet if the road goes on (flag near_end). Draw it further, with 'assessed' false</source>
    <translation>道路の線の端に近く、実際には道路が続く場合に過小評価となる住居（フラグ near_end）。線を先まで描き、その部分の assessed を false にしてください</translation>
  </message>
  <message>
    <source>{share:.1f} % of the dwellings lie outside the range for which the formula for building attenuation was made</source>
    <translation>住居の {share:.1f} % は、建物群による減衰の計算式の適用範囲外です</translation>
  </message>
  <message>
    <source>{share:.1f} % of the dwellings lie outside the range of the method {method} (see their flags). The method path covers them</source>
    <translation>住居の {share:.1f} % が手法 {method} の適用範囲外です（flags を参照）。手法 path はこれらにも適用できます</translation>
  </message>
  <message>
    <source>The area type of {share:.1f} % of the dwellings is not known, and was taken as {default}. The rate is {a:.1f} % if they are type A, {b:.1f} % if B and {c:.1f} % if C</source>
    <translation>住居の {share:.1f} % は地域の類型が不明のため、{default}類型としました。達成率は、これらがA類型なら {a:.1f} %、B類型なら {b:.1f} %、C類型なら {c:.1f} % です</translation>
  </message>
  <message>
    <source>The zoning gives no area type to {share:.1f} % of the counted dwellings, so they were taken as type {default}. The rate is {a:.1f} % if they are type A, {b:.1f} % if B and {c:.1f} % if C. Give ZONES that cover them, or their 'area_type'</source>
    <translation>評価対象の住戸の {share:.1f} % は用途地域から地域類型が決まらないため、{default} 類型としました。達成率は、これらが A 類型なら {a:.1f} %、B 類型なら {b:.1f} %、C 類型なら {c:.1f} % です。これらを覆う ZONES を指定するか、'area_type' を入力してください</translation>
  </message>
  <message>
    <source>Some dwellings fail beside roads that are recorded with one lane, but are wide or busy enough for two: {sections}. With the limits for two lanes the rate is {other:.1f} %, not {rate:.1f} %</source>
    <translation>1 車線とされていますが幅員や交通量からは 2 車線とみられる道路（{sections}）の沿道に、基準値を超過する住居があります。2 車線の基準値では、達成率は {rate:.1f} % ではなく {other:.1f} % です</translation>
  </message>
  <message>
    <source>Dwellings that fail beside two-way roads given one lane, but wide or busy enough for two: {sections}. With the limits for two lanes the rate is {other:.1f} %, not {rate:.1f} %. Check 'lanes' and 'oneway'</source>
    <translation>幅員や交通量は 2 車線相当なのに 1 車線とされた対面通行の道路沿いで、基準を超過する住戸: {sections}。2 車線の基準値なら、達成率は {rate:.1f} % ではなく {other:.1f} % です。'lanes' と 'oneway' を確認してください</translation>
  </message>
  <message>
    <source>Dwellings paired by building and floor, because their receiver moved</source>
    <translation>受音点が移動したため、建物と階で対応付けた住居</translation>
  </message>
  <message>
    <source>Dwellings paired by bldg_id and floor, because their receiver moved</source>
    <translation>受音点が移動したため、bldg_id と階で対応付けた住居</translation>
  </message>
  <message>
    <source>Dwellings paired by place and floor, because their building's number differs</source>
    <translation>建物の番号が異なるため、位置と階で対応付けた住居</translation>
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
    <source>EXTENT holds no road. Choose another extent, or none.</source>
    <translation>EXTENT の範囲内に道路がありません。別の範囲を選ぶか、指定を外してください。</translation>
  </message>
  <message>
    <source>The map would have {count:,} cells, and {most:,} is the limit. Raise CELL_SIZE, or map part of the area with EXTENT.</source>
    <translation>マップのセル数が {count:,} となり、上限の {most:,} を超えます。CELL_SIZE を大きくするか、EXTENT で範囲を絞ってください。</translation>
  </message>
  <message>
    <source>Roads, feature {feature}, field 'pavement': the edition {edition} has no coefficients for porous pavement. Choose the edition asj2018.</source>
    <translation>道路、地物 {feature}、フィールド 'pavement': {edition} 版には排水性舗装の係数がありません。asj2018 版を選んでください。</translation>
  </message>
  <message>
    <source>Roads, feature {feature}: EMISSION_TABLE has no row for its pavement ({pavement}), class ({road_class}) and flow. Add one.</source>
    <translation>道路、地物 {feature}: この舗装（{pavement}）、道路種別（{road_class}）、走行状態に当てはまる行が EMISSION_TABLE にありません。行を追加してください。</translation>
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
    <source>Emission formula</source>
    <translation>パワーレベル式</translation>
  </message>
  <message>
    <source>Area type where no zone says</source>
    <translation>用途地域で決まらない場所の類型</translation>
  </message>
  <message>
    <source>Limits</source>
    <translation>基準値</translation>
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
    <source>Hand the density methods over to three dimensions where they do not apply</source>
    <translation>密度による方法の適用範囲外では三次元計算に切り替える</translation>
  </message>
  <message>
    <source>Walls, facades and decks reflect</source>
    <translation>壁・建物の外壁・高架裏面の反射音を計算する</translation>
  </message>
  <message>
    <source>Ground beside the roads</source>
    <translation>沿道の地表面</translation>
  </message>
  <message>
    <source>Air absorption</source>
    <translation>空気吸収</translation>
  </message>
  <message>
    <source>Correct unmeasured sections by the measured ones</source>
    <translation>実測のない区間を実測区間で補正する</translation>
  </message>
  <message>
    <source>City or prefecture, for the first page</source>
    <translation>自治体名（表紙に記載）</translation>
  </message>
  <message>
    <source>Author, for the first page</source>
    <translation>作成者（表紙に記載）</translation>
  </message>
  <message>
    <source>Fiscal year assessed (empty for the newest in the inputs)</source>
    <translation>評価年度（西暦。空欄なら入力の最新年度）</translation>
  </message>
  <message>
    <source>BLOCK_LENGTH is {value:g} m. Give {least:g} m or more, or 0 for one block on each side of a section.</source>
    <translation>BLOCK_LENGTH が {value:g} m です。{least:g} m 以上を指定するか、評価区間の片側を 1 街区とする場合は 0 を指定してください。</translation>
  </message>
  <message>
    <source>The sections' rows add up to {listed:,} dwellings, and the total is {total:,}. The total counts each once, while a carried row does not follow a dwelling whose loudest road has changed</source>
    <translation>区間別の戸数の和は {listed:,} 戸、合計は {total:,} 戸です。合計では各住居を 1 回だけ数えますが、引き継いだ区間の行は、影響が最も大きい道路が変わった住居についても記録のままとしています</translation>
  </message>
  <message>
    <source>Dwellings beside both a carried section and one assessed anew or closed. The total takes their newer result, and the carried section's row stays as recorded</source>
    <translation>引き継いだ区間と、再評価または廃止した区間の両方に面する住居です。合計には新しい結果を用い、引き継いだ区間の行は記録のままとしました</translation>
  </message>
  <message>
    <source>Along the carried sections, this year's data would change the number of dwellings by {change:+,}. That enters the counts when those sections are due</source>
    <translation>引き継いだ区間の沿道では、今年度のデータによると戸数が {change:+,} 戸変わります。この増減は、その区間を次に評価するときに反映されます</translation>
  </message>
  <message>
    <source>Sections assessed anew: {names}</source>
    <translation>今年度に評価した区間: {names}</translation>
  </message>
  <message>
    <source>Sections carried as recorded: {names}</source>
    <translation>記録のまま引き継いだ区間: {names}</translation>
  </message>
  <message>
    <source>Sections renamed, and known by their line: {names}</source>
    <translation>名称が変わり、線の位置から同じ区間と判断した区間: {names}</translation>
  </message>
  <message>
    <source>Sections added, and assessed anew: {names}</source>
    <translation>追加され、今年度に評価した区間: {names}</translation>
  </message>
  <message>
    <source>Sections split, and assessed anew: {names}</source>
    <translation>分割され、今年度に評価した区間: {names}</translation>
  </message>
  <message>
    <source>Sections joined, and assessed anew: {names}</source>
    <translation>統合され、今年度に評価した区間: {names}</translation>
  </message>
  <message>
    <source>Sections with another line, and assessed anew: {names}</source>
    <translation>線形や範囲が変わり、今年度に評価した区間: {names}</translation>
  </message>
  <message>
    <source>Sections closed since the last record: {names}.</source>
    <translation>前回の記録の後に廃止した区間: {names}。</translation>
  </message>
  <message>
    <source>Sections closed, as they are not among the assessed roads: {names}. If they still count, add them to ROADS and record the year again with REPLACE</source>
    <translation>評価対象の道路に含まれていないため、廃止とした区間: {names}。引き続き対象とする場合は、ROADS に加え、REPLACE を指定してこの年度を記録し直してください</translation>
  </message>
  <message>
    <source>No section was assessed anew in {year}.</source>
    <translation>{year}年度に新たに評価した区間はありません。</translation>
  </message>
  <message>
    <source>No section is due in {year}, so every result is carried. Set the field 'year' of the sections to assess to {year}, or give measurements of that year</source>
    <translation>{year}年度に評価する区間がないため、すべての結果を引き継ぎました。評価する区間のフィールド「year」を {year} にするか、その年度の測定値を指定してください</translation>
  </message>
  <message>
    <source>Sections carried although their 'year' is later than their recorded result: {names}. To assess them, set it to {year}</source>
    <translation>「year」が記録済みの結果より新しいものの、引き継いだ区間: {names}。評価する場合は「year」を {year} にしてください</translation>
  </message>
  <message>
    <source>Assessed anew</source>
    <translation>再評価</translation>
  </message>
  <message>
    <source>Carried</source>
    <translation>引継ぎ</translation>
  </message>
  <message>
    <source>Renamed</source>
    <translation>名称変更</translation>
  </message>
  <message>
    <source>Added</source>
    <translation>追加</translation>
  </message>
  <message>
    <source>Split</source>
    <translation>分割</translation>
  </message>
  <message>
    <source>Joined</source>
    <translation>統合</translation>
  </message>
  <message>
    <source>Line changed</source>
    <translation>線形・範囲の変更</translation>
  </message>
  <message>
    <source>Closed</source>
    <translation>廃止</translation>
  </message>
  <message>
    <source>Sections assessed in {year}: {anew:,}. The results of the other {carried:,} are carried from {years}. The method and inputs described here are those of {year}.</source>
    <translation>{year}年度に評価したのは {anew:,} 区間で、ほかの {carried:,} 区間は {years} 年度の結果を引き継いでいます。本書に示す方法と入力データは {year}年度のものです。</translation>
  </message>
  <message>
    <source>For {share} % of the dwellings, the road's level is calculated from traffic alone. Such levels are usually too loud.</source>
    <translation>住居等の {share} % は、道路の騒音レベルを交通量だけから計算しています。このような計算値は、実測値より高くなる傾向があります。</translation>
  </message>
  <message>
    <source>Recorded {year}. Sections assessed anew: {anew:,}; carried: {carried:,}.</source>
    <translation>{year}年度を記録しました。評価した区間は {anew:,}、引き継いだ区間は {carried:,} です。</translation>
  </message>
  <message>
    <source>measured</source>
    <translation>実測</translation>
  </message>
  <message>
    <source>measured elsewhere</source>
    <translation>他区間の実測を準用</translation>
  </message>
  <message>
    <source>calibrated</source>
    <translation>計算（補正あり）</translation>
  </message>
  <message>
    <source>merely calculated</source>
    <translation>計算のみ</translation>
  </message>
  <message>
    <source>counted</source>
    <translation>実数</translation>
  </message>
  <message>
    <source>shared out from the census</source>
    <translation>国勢調査から按分</translation>
  </message>
  <message>
    <source>guessed</source>
    <translation>推定</translation>
  </message>
  <message>
    <source>The interval allows for errors in the roads' emission and for scatter in the building attenuation. It leaves out errors in the number of dwellings, in zoning and in road widths, walls that are not drawn, differences along a section, and any bias of the attenuation method behind buildings and on upper floors.</source>
    <translation>90% 推定範囲は、道路の音源の強さの誤差と、建物群による減衰のばらつきを見込んでいます。戸数・用途地域・道路幅員の誤り、入力されていない遮音壁、区間内の場所による違い、建物背後や上層階での減衰計算の偏りは含みません。</translation>
  </message>
  <message>
    <source>Road levels, day</source>
    <translation>道路の騒音・昼間</translation>
  </message>
  <message>
    <source>Road levels, night</source>
    <translation>道路の騒音・夜間</translation>
  </message>
  <message>
    <source>Number of dwellings</source>
    <translation>戸数</translation>
  </message>
  <message>
    <source>No measurement checks the levels calculated from traffic, and such levels have been found about 4 dB too loud by day, and less by night. With them 3 dB lower the rate would be {first:.1f} %, and with them 6 dB lower {second:.1f} %.</source>
    <translation>交通量から計算したレベルは実測で確認されていません。計算値は実測より昼間で約 4 dB 高く、夜間はその差がより小さいことが分かっています。3 dB 低ければ達成率は {first:.1f}%、6 dB 低ければ {second:.1f}% になります。</translation>
  </message>
  <message>
    <source>At the measuring points the calculation is {bias} on average, and the levels that were not measured are not corrected for that. With that correction the rate would be {rate:.1f} %.</source>
    <translation>測定地点では計算値が実測値より平均で {bias}結果ですが、実測のないレベルは補正されていません。実測値で補正すると、達成率は {rate:.1f}% になります。</translation>
  </message>
  <message>
    <source>At the measuring points the calculation is {bias} on average, and the levels that were not measured are not corrected for that. With CALIBRATE the rate would be {rate:.1f} %.</source>
    <translation>測定地点では計算値が実測値より平均で {bias}結果ですが、実測のないレベルは補正されていません。実測値で補正（CALIBRATE）すると、達成率は {rate:.1f}% になります。</translation>
  </message>
  <message>
    <source>The measurements point to {low:.1f} to {high:.1f} %; the interval has been widened to reach the uncorrected rate.</source>
    <translation>実測値から見込まれる範囲は {low:.1f}～{high:.1f}% です。表示した推定範囲は、補正前の達成率を含むように広げてあります。</translation>
  </message>
  <message>
    <source>Most dwellings are guessed from the buildings' size and use. In Shibuya, buildings without a use gave under a third of the census's households.</source>
    <translation>戸数の大半は、建物の規模と用途からの推定です。渋谷の例では、用途のない建物データから得た戸数は国勢調査の世帯数の3分の1未満でした。</translation>
  </message>
  <message>
    <source>Most dwellings are guessed from the buildings' size and use. In Shibuya, buildings without a use gave under a third of the census's households. Give HOUSEHOLDS.</source>
    <translation>戸数の大半は、建物の規模と用途からの推定です。渋谷の例では、用途のない建物データから得た戸数は国勢調査の世帯数の3分の1未満でした。HOUSEHOLDS を指定してください。</translation>
  </message>
  <message>
    <source>What the rate rests on, in shares of the dwellings:</source>
    <translation>達成率の根拠（戸数の割合）：</translation>
  </message>
  <message>
    <source>Measure these next (dwellings at stake): {names}</source>
    <translation>次に測定すべき区間（判定が変わりうる戸数）：{names}</translation>
  </message>
  <message>
    <source>{size:.1f} dB too quiet</source>
    <translation>{size:.1f} dB 低い</translation>
  </message>
  <message>
    <source>{size:.1f} dB too loud</source>
    <translation>{size:.1f} dB 高い</translation>
  </message>
  <message>
    <source>There is no measurement to calibrate by. Give MEASUREMENTS, or levels in the roads' meas_d and meas_n; or else assess with CALIBRATE off.</source>
    <translation>補正に使える実測値がありません。MEASUREMENTS を指定するか、道路の meas_d・meas_n に実測値を入力してください。補正しない場合は CALIBRATE をオフにして評価してください。</translation>
  </message>
  <message>
    <source>No measurement can be compared with a calculation: the measured sections have no traffic or speed, or residual noise explains their levels. Give their traffic too; or else assess with CALIBRATE off.</source>
    <translation>計算値と比較できる実測値がありません。実測した区間に交通量や速度がないか、実測値が残留騒音でほぼ説明されます。その区間の交通量も入力するか、CALIBRATE をオフにして評価してください。</translation>
  </message>
  <message>
    <source>The night is unchecked: levels were measured in one period only, by day. The calibration assumes that the night is overestimated {gap:g} dB less than the day, give or take {sd:g} dB, as on other roads. The night decides most rates, so measure it too.</source>
    <translation>夜間は実測で確認されていません（実測は昼間のみ）。補正では、他の道路の傾向から、夜間の過大評価は昼間より {gap:g} dB（±{sd:g} dB）小さいと仮定しています。達成率は多くの場合夜間で決まるため、夜間も測定してください。</translation>
  </message>
  <message>
    <source>The day is unchecked: levels were measured in one period only, by night. The calibration assumes that the day is overestimated {gap:g} dB more than the night, give or take {sd:g} dB, as on other roads.</source>
    <translation>昼間は実測で確認されていません（実測は夜間のみ）。補正では、他の道路の傾向から、昼間の過大評価は夜間より {gap:g} dB（±{sd:g} dB）大きいと仮定しています。</translation>
  </message>
  <message>
    <source>Some measurements lie so far from the others that little was learnt from them. They still set their own section's level: {names}</source>
    <translation>他の測定値から大きく外れるため、補正にほとんど用いなかった測定値があります。その区間の騒音レベルには、この値を用いています：{names}</translation>
  </message>
  <message>
    <source>Measurements so far from what the others suggest that little is learnt from them. They still set their own section's level, so check them: {names}</source>
    <translation>他の地点からの予測と大きく異なるため、補正にほとんど用いていない実測値。その区間のレベルには使われますので、確認してください: {names}</translation>
  </message>
  <message>
    <source>Calibration: measuring sites that it learnt from</source>
    <translation>実測補正：補正に使った測定地点</translation>
  </message>
  <message>
    <source>Calibration: measurements left out, because their section has no traffic to compare them with, or other sound explains them</source>
    <translation>実測補正：比較する交通量が区間にないか、ほかの音で説明されるため、使わなかった測定地点</translation>
  </message>
  <message>
    <source>An earlier calibration of some roads was replaced</source>
    <translation>一部の道路の以前の補正値は、今回の補正値に置き換えました</translation>
  </message>
  <message>
    <source>Calibration: lines whose earlier calibration (cal_d, cal_n) was replaced</source>
    <translation>実測補正：以前の実測補正（cal_d、cal_n）を置き換えた道路線</translation>
  </message>
  <message>
    <source>The correction rests on only one or two measured sections, and passes what is peculiar to them on to every road</source>
    <translation>補正は 1〜2 区間の実測値のみに基づいており、その区間に固有の傾向がすべての道路に及んでいます</translation>
  </message>
  <message>
    <source>Calibration: with only one or two measured sections this proves little. What is peculiar to them is passed on to every road. Measure five or more</source>
    <translation>実測補正：実測した区間が1～2区間だけでは、補正の裏付けはわずかです。その区間に固有の事情がすべての道路に及びます。5区間以上で測定してください</translation>
  </message>
  <message>
    <source>Some sections were corrected only by measurements on roads of another kind (expressway or not, porous pavement or not)</source>
    <translation>種類の異なる道路（高速道路か否か、排水性舗装か否か）の実測値だけで補正した区間があります</translation>
  </message>
  <message>
    <source>Calibration: sections corrected by roads of another kind only (expressway or not, porous or not). Measure one of their own kind</source>
    <translation>実測補正：種類の異なる道路（高速道路か否か、排水性舗装か否か）の実測値だけで補正した区間。同じ種類の道路でも測定してください</translation>
  </message>
  <message>
    <source>Some roads were corrected by more than {most:g} dB, so their traffic or the measurements may be wrong, or a wall may be missing from the data</source>
    <translation>補正量が {most:g} dB を超える道路があり、交通量や実測値の誤り、またはデータにない遮音壁がある可能性があります</translation>
  </message>
  <message>
    <source>Calibration: lines corrected by more than {most:g} dB. Look for a fault in the traffic or the measurements, or for walls that are not drawn</source>
    <translation>実測補正：補正量が {most:g} dB を超える道路線。交通量や実測値の誤り、入力されていない遮音壁がないか確認してください</translation>
  </message>
</context>
<context>
  <name>cli</name>
  <message>
    <source>--scheduler needs Dask. Install Menteki with its extra 'dask'.</source>
    <translation>--scheduler には Dask が必要です。追加機能 'dask' を付けて Menteki をインストールしてください。</translation>
  </message>
  <message>
    <source>The Dask scheduler at {address} does not answer: {reason}</source>
    <translation>{address} の Dask スケジューラが応答しません: {reason}</translation>
  </message>
  <message>
    <source>The cluster needs at least one worker, and Menteki {version} on each.</source>
    <translation>クラスタには 1 つ以上のワーカーが必要で、各ワーカーに Menteki {version} が入っている必要があります。</translation>
  </message>
  <message>
    <source>Assess a sample town</source>
    <translation>サンプルの街を評価する</translation>
  </message>
  <message>
    <source>{path} is a file. Name a folder.</source>
    <translation>{path} はファイルです。フォルダを指定してください。</translation>
  </message>
  <message>
    <source>{path} has the layers {layers}. Name one, as in {path}:LAYER.</source>
    <translation>{path} にはレイヤ {layers} があります。{path}:レイヤ名 の形で 1 つ指定してください。</translation>
  </message>
  <message>
    <source>{path} cannot be read as a layer: {reason}</source>
    <translation>{path} をレイヤとして読み込めません: {reason}</translation>
  </message>
  <message>
    <source>{path} is damaged, or too large for Fiona. Install pyogrio, or save the layer as a GeoPackage first.</source>
    <translation>{path} は壊れているか、Fiona で読むには大きすぎます。pyogrio をインストールするか、先にレイヤを GeoPackage に保存してください。</translation>
  </message>
  <message>
    <source>Area-wide road noise assessment (面的評価). Try: menteki demo</source>
    <translation>自動車騒音の面的評価。まず menteki demo をお試しください</translation>
  </message>
  <message>
    <source>Exit codes: 0 done, 1 bad input, 2 wrong command line, 130 interrupted.</source>
    <translation>終了コード: 0 正常、1 入力の誤り、2 コマンドラインの誤り、130 中断。</translation>
  </message>
  <message>
    <source>general</source>
    <translation>共通</translation>
  </message>
  <message>
    <source>print the result as JSON</source>
    <translation>結果を JSON で出力する</translation>
  </message>
  <message>
    <source>show only warnings and errors</source>
    <translation>警告とエラーだけを表示する</translation>
  </message>
  <message>
    <source>default: that of the system</source>
    <translation>既定はシステムの言語</translation>
  </message>
  <message>
    <source>Cancelled. Nothing was written.</source>
    <translation>中止しました。何も出力していません。</translation>
  </message>
  <message>
    <source>Warning: {note}</source>
    <translation>警告: {note}</translation>
  </message>
  <message>
    <source>Written: {path}</source>
    <translation>出力しました: {path}</translation>
  </message>
  <message>
    <source>advanced</source>
    <translation>詳細</translation>
  </message>
  <message>
    <source>{label}; may be left out with --railways</source>
    <translation>{label}。--railways を指定するときは省略できます</translation>
  </message>
  <message>
    <source>use another column for one of the fields {names}</source>
    <translation>フィールドの代わりに別の列を使う。対象: {names}</translation>
  </message>
  <message>
    <source>threads; 0 chooses by itself</source>
    <translation>スレッド数（0 は自動）</translation>
  </message>
  <message>
    <source>run on this Dask cluster</source>
    <translation>この Dask クラスタで実行する</translation>
  </message>
  <message>
    <source>GeoPackage for the layers of the result</source>
    <translation>結果のレイヤを格納する GeoPackage</translation>
  </message>
  <message>
    <source>write only these layers</source>
    <translation>指定したレイヤだけを出力する</translation>
  </message>
  <message>
    <source>give the files {names}</source>
    <translation>ファイル {names} を指定してください</translation>
  </message>
  <message>
    <source>do not: {action}</source>
    <translation>次を行わない: {action}</translation>
  </message>
  <message>
    <source>There is no file {path}. Check the path.</source>
    <translation>ファイル {path} がありません。パスを確認してください。</translation>
  </message>
  <message>
    <source>Write --field {name} as NAME=COLUMN.</source>
    <translation>--field {name} は 名前=列名 の形で書いてください。</translation>
  </message>
  <message>
    <source>{path} must end in one of: {suffixes}.</source>
    <translation>{path} の拡張子は次のいずれかにしてください: {suffixes}。</translation>
  </message>
  <message>
    <source>{output} would overwrite {other} in {path}. Choose another file.</source>
    <translation>{output} が {path} の {other} を上書きしてしまいます。別のファイルを選んでください。</translation>
  </message>
</context>
<context>
  <name>common</name>
  <message>
    <source>{output} cannot be written to {path}. Choose a file in a folder that exists and that you may write to.</source>
    <translation>{output} を {path} に書き込めません。存在し、書き込みできるフォルダのファイルを選んでください。</translation>
  </message>
  <message>
    <source>{path} is a ledger, which no output may overwrite. Choose another file.</source>
    <translation>{path} は台帳のため、出力で上書きできません。別のファイルを指定してください。</translation>
  </message>
  <message>
    <source>{path} is in use or read-only. Close it in other programs, such as Excel, remove its layers from QGIS, or choose another name. No output was changed.</source>
    <translation>{path} は使用中か、読み取り専用です。Excel などで開いていれば閉じ、QGIS に読み込んでいればそのレイヤを削除するか、別の名前を指定してください。出力はどれも変更していません。</translation>
  </message>
  <message>
    <source>{file} came out incomplete; the disk may be full</source>
    <translation>{file} を最後まで書き込めませんでした（ディスクの空きが足りない可能性があります）</translation>
  </message>
  <message>
    <source>The outputs could be neither replaced nor put back. The old files are kept as: {files}. Close the outputs in other programs, and run again.</source>
    <translation>出力を置き換えることも、元に戻すこともできませんでした。元のファイルは次の場所に残してあります: {files}。他のプログラムで開いている出力を閉じて、もう一度実行してください。</translation>
  </message>
  <message>
    <source>A file could not be written: {reason}. Make room on the disk, close the file in other programs, or choose another place. No output was changed.</source>
    <translation>ファイルを書き込めませんでした: {reason}。ディスクの空きを増やすか、ほかのプログラムでファイルを閉じるか、別の保存先を選んでください。出力は変更されていません。</translation>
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
    <source>paved: no ground attenuation</source>
    <translation>paved: 舗装面（地表面効果なし）</translation>
  </message>
  <message>
    <source>hard: packed soil</source>
    <translation>hard: 固い地面</translation>
  </message>
  <message>
    <source>grass: lawns and paddies</source>
    <translation>grass: 芝地・田んぼ</translation>
  </message>
  <message>
    <source>soft: fields</source>
    <translation>soft: 柔らかい畑地</translation>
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
    <source>Rate, lower end of the 90 % interval (%)</source>
    <translation>達成率の 90% 推定範囲・下限（%）</translation>
  </message>
  <message>
    <source>Rate, upper end of the 90 % interval (%)</source>
    <translation>達成率の 90% 推定範囲・上限（%）</translation>
  </message>
  <message>
    <source>Residents</source>
    <translation>居住者数</translation>
  </message>
  <message>
    <source>Residents over a limit</source>
    <translation>基準値を超過する住居の居住者数</translation>
  </message>
  <message>
    <source>none</source>
    <translation>なし</translation>
  </message>
  <message>
    <source>90 % interval: {rate_low:.1f} to {rate_high:.1f} %</source>
    <translation>90% 推定範囲：{rate_low:.1f}～{rate_high:.1f}%</translation>
  </message>
  <message>
    <source>Railway LAeq, 07–22 h (dB)</source>
    <translation>鉄道 LAeq 7〜22時 (dB)</translation>
  </message>
  <message>
    <source>Railway LAeq, 22–07 h (dB)</source>
    <translation>鉄道 LAeq 22〜7時 (dB)</translation>
  </message>
  <message>
    <source>Railway peak level (dB)</source>
    <translation>鉄道ピークレベル (dB)</translation>
  </message>
  <message>
    <source>Dwellings beside railways</source>
    <translation>鉄道沿線の住居等戸数</translation>
  </message>
  <message>
    <source>Dwellings over a railway guide value</source>
    <translation>鉄道の指針値・基準値を超える戸数</translation>
  </message>
  <message>
    <source>Conventional line</source>
    <translation>在来線</translation>
  </message>
  <message>
    <source>Shinkansen</source>
    <translation>新幹線</translation>
  </message>
  <message>
    <source>; </source>
    <translation>、</translation>
  </message>
  <message>
    <source>{text} (count: {count:,})</source>
    <translation>{text}（{count:,} 件）</translation>
  </message>
  <message>
    <source>{name} cannot be {value!r}. Give {wanted}.</source>
    <translation>{name} に {value!r} は指定できません。{wanted}を指定してください。</translation>
  </message>
  <message>
    <source>{name} is {value:g}. Give a value from {least} to {most}.</source>
    <translation>{name} が {value:g} です。{least}～{most} の範囲で指定してください。</translation>
  </message>
  <message>
    <source>True or False, without quotes</source>
    <translation>True または False（引用符なし）</translation>
  </message>
  <message>
    <source>a text</source>
    <translation>文字列</translation>
  </message>
  <message>
    <source>four numbers: xmin, ymin, xmax, ymax</source>
    <translation>4 つの数値（xmin, ymin, xmax, ymax）</translation>
  </message>
  <message>
    <source>a whole number, without quotes</source>
    <translation>整数（引用符なし）</translation>
  </message>
  <message>
    <source>a number, without quotes</source>
    <translation>数値（引用符なし）</translation>
  </message>
  <message>
    <source>{name} cannot be {value!r}. Choose one of: {choices}.</source>
    <translation>{name} に {value!r} は指定できません。次のいずれかを選んでください：{choices}。</translation>
  </message>
  <message>
    <source>{function} has no option '{name}'. Did you mean '{nearest}'?</source>
    <translation>{function} にオプション '{name}' はありません。'{nearest}' の誤りではありませんか。</translation>
  </message>
</context>
<context>
  <name>inputs</name>
  <message>
    <source>Area</source>
    <translation>集計範囲</translation>
  </message>
  <message>
    <source>{layer} covers none of the buildings near the roads. Check its CRS, or choose another AREA.</source>
    <translation>{layer} は沿道の建物を1棟も含んでいません。CRS を確認するか、別の AREA を指定してください。</translation>
  </message>
  <message>
    <source>Dwellings that lie in several of the areas, and count under the smallest</source>
    <translation>複数の区域に含まれるため、最も小さい区域に計上した住居等</translation>
  </message>
  <message>
    <source>{layer}: dwellings where polygons overlap, which count under the smallest</source>
    <translation>{layer}: ポリゴンが重なる場所にあり、最も小さいポリゴンに計上した住居等</translation>
  </message>
  <message>
    <source>Assessment section</source>
    <translation>評価区間</translation>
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
    <source>Lanes</source>
    <translation>車線数</translation>
  </message>
  <message>
    <source>Road width (m)</source>
    <translation>道路幅員（m）</translation>
  </message>
  <message>
    <source>Road class</source>
    <translation>道路種別</translation>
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
    <source>Share of the sound that the wall absorbs</source>
    <translation>遮音壁の吸音率</translation>
  </message>
  <message>
    <source>Share of the sound that the deck's underside absorbs</source>
    <translation>高架裏面の吸音率</translation>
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
    <source>Count the dwellings beside it</source>
    <translation>沿道の住居等を評価する</translation>
  </message>
  <message>
    <source>Correction to the emission, day (dB)</source>
    <translation>パワーレベルの補正量・昼間（dB）</translation>
  </message>
  <message>
    <source>Correction to the emission, night (dB)</source>
    <translation>パワーレベルの補正量・夜間（dB）</translation>
  </message>
  <message>
    <source>Uncertainty of the emission, day (dB)</source>
    <translation>パワーレベルの不確かさ・昼間（dB）</translation>
  </message>
  <message>
    <source>Uncertainty of the emission, night (dB)</source>
    <translation>パワーレベルの不確かさ・夜間（dB）</translation>
  </message>
  <message>
    <source>Road structure</source>
    <translation>道路構造</translation>
  </message>
  <message>
    <source>Run of the side slopes for each metre of height</source>
    <translation>のり面の勾配（高さ 1 m あたりの水平距離）</translation>
  </message>
  <message>
    <source>Kind of viaduct</source>
    <translation>高架橋の種類</translation>
  </message>
  <message>
    <source>Route number</source>
    <translation>路線番号</translation>
  </message>
  <message>
    <source>Route name</source>
    <translation>路線名</translation>
  </message>
  <message>
    <source>Year of the measurement or assessment</source>
    <translation>測定・評価の年度</translation>
  </message>
  <message>
    <source>Start of the section (起点)</source>
    <translation>起点</translation>
  </message>
  <message>
    <source>End of the section (終点)</source>
    <translation>終点</translation>
  </message>
  <message>
    <source>Building ID</source>
    <translation>建物 ID</translation>
  </message>
  <message>
    <source>Dwellings</source>
    <translation>戸数</translation>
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
    <source>Share of the sound that the walls absorb</source>
    <translation>外壁の吸音率</translation>
  </message>
  <message>
    <source>Area type</source>
    <translation>地域の類型</translation>
  </message>
  <message>
    <source>Households</source>
    <translation>世帯数</translation>
  </message>
  <message>
    <source>Area type, zoning code or zoning name</source>
    <translation>地域類型、用途地域コードまたは用途地域名</translation>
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
    <source>Distance from the road edge (m)</source>
    <translation>道路端からの距離（m）</translation>
  </message>
  <message>
    <source>Distance from the carriageway (m)</source>
    <translation>車道端からの距離（m）</translation>
  </message>
  <message>
    <source>Fiscal year</source>
    <translation>年度</translation>
  </message>
  <message>
    <source>Site name or address</source>
    <translation>地点名または住所</translation>
  </message>
  <message>
    <source>LAE of one train (dB)</source>
    <translation>1列車の単発騒音暴露レベル LAE (dB)</translation>
  </message>
  <message>
    <source>Mean peak level of the louder half of the trains (dB)</source>
    <translation>ピークレベルの上位半数のパワー平均 (dB)</translation>
  </message>
  <message>
    <source>Distance of that level from the line (m)</source>
    <translation>そのレベルの線路からの距離 (m)</translation>
  </message>
  <message>
    <source>Trains from 07 to 22 h</source>
    <translation>列車本数（7〜22時）</translation>
  </message>
  <message>
    <source>Trains from 22 to 07 h</source>
    <translation>列車本数（22〜7時）</translation>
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
    <source>Length of a car (m)</source>
    <translation>1両の長さ (m)</translation>
  </message>
  <message>
    <source>Conventional or Shinkansen</source>
    <translation>在来線・新幹線の別</translation>
  </message>
  <message>
    <source>Name of the railway</source>
    <translation>線名</translation>
  </message>
  <message>
    <source>Track above the ground (m)</source>
    <translation>軌道面の地上高 (m)</translation>
  </message>
  <message>
    <source>Wall along the edge, above the track (m)</source>
    <translation>線路端の防音壁の軌道面からの高さ (m)</translation>
  </message>
  <message>
    <source>Structure of the railway</source>
    <translation>線路の構造</translation>
  </message>
  <message>
    <source>Width of the railway (m)</source>
    <translation>線路の幅 (m)</translation>
  </message>
  <message>
    <source>Points: height above the ground (m)</source>
    <translation>地点: 地上高さ（m）</translation>
  </message>
  <message>
    <source>Points: measured level, day (dB)</source>
    <translation>地点: 昼間の測定値（dB）</translation>
  </message>
  <message>
    <source>Points: measured level, night (dB)</source>
    <translation>地点: 夜間の測定値（dB）</translation>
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
    <source>Roads with traffic</source>
    <translation>道路（交通量付き）</translation>
  </message>
  <message>
    <source>Roads</source>
    <translation>道路</translation>
  </message>
  <message>
    <source>Building footprints</source>
    <translation>建物の外形</translation>
  </message>
  <message>
    <source>Buildings</source>
    <translation>建物</translation>
  </message>
  <message>
    <source>Zoning</source>
    <translation>用途地域</translation>
  </message>
  <message>
    <source>Zones</source>
    <translation>用途地域</translation>
  </message>
  <message>
    <source>Noise barriers</source>
    <translation>遮音壁</translation>
  </message>
  <message>
    <source>Barriers: height of the top (m)</source>
    <translation>遮音壁：天端の高さ（m）</translation>
  </message>
  <message>
    <source>Roadside measurements</source>
    <translation>沿道の測定点</translation>
  </message>
  <message>
    <source>Measurements</source>
    <translation>測定点</translation>
  </message>
  <message>
    <source>Census households (小地域 or mesh)</source>
    <translation>国勢調査の世帯数（小地域またはメッシュ）</translation>
  </message>
  <message>
    <source>Area whose dwellings are counted</source>
    <translation>評価の対象区域</translation>
  </message>
  <message>
    <source>Railways with trains</source>
    <translation>鉄道（列車本数付き）</translation>
  </message>
  <message>
    <source>Railways</source>
    <translation>鉄道</translation>
  </message>
  <message>
    <source>Ground heights</source>
    <translation>地盤の標高</translation>
  </message>
  <message>
    <source>Own emission coefficients (CSV)</source>
    <translation>独自のパワーレベル係数（CSV）</translation>
  </message>
  <message>
    <source>Blocks whose densities to use</source>
    <translation>建物立地密度を与える街区</translation>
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
    <source>Floor area per apartment (m²)</source>
    <translation>共同住宅 1 戸あたりの延床面積（m²）</translation>
  </message>
  <message>
    <source>Count schools and hospitals</source>
    <translation>学校・病院を評価対象に含める</translation>
  </message>
  <message>
    <source>Corrections to the buildings</source>
    <translation>建物の修正（ポイント）</translation>
  </message>
  <message>
    <source>Last year's buildings</source>
    <translation>前年度の建物</translation>
  </message>
  <message>
    <source>Check the layer and its filter</source>
    <translation>レイヤとそのフィルタを確認してください</translation>
  </message>
  <message>
    <source>The data on noise barriers are empty</source>
    <translation>遮音壁のデータが空です</translation>
  </message>
  <message>
    <source>The barrier layer has no features</source>
    <translation>遮音壁のレイヤに地物がありません</translation>
  </message>
  <message>
    <source>give the height of the top above the ground.</source>
    <translation>地面から天端までの高さを入力してください。</translation>
  </message>
  <message>
    <source>the top lies below 'foot_h'. Give both heights above the ground.</source>
    <translation>天端が 'foot_h' より低くなっています。どちらも地面からの高さで入力してください。</translation>
  </message>
  <message>
    <source>Check their place and CRS</source>
    <translation>位置とCRSを確認してください</translation>
  </message>
  <message>
    <source>Some noise barriers in the data are too far from every road to have an effect</source>
    <translation>どの道路からも遠く、効果のない遮音壁がデータにあります</translation>
  </message>
  <message>
    <source>{layer}: lines too far from every road to have an effect</source>
    <translation>{layer}: どの道路からも遠く、効果のないライン</translation>
  </message>
  <message>
    <source>Barriers</source>
    <translation>遮音壁</translation>
  </message>
  <message>
    <source>{layer}: polygons read as their outlines</source>
    <translation>{layer}: 外周線として読み込んだポリゴン</translation>
  </message>
  <message>
    <source>Underground buildings were taken to hold no dwellings and to shield nothing</source>
    <translation>地下の建物は、住居がなく遮蔽効果もないものとしました</translation>
  </message>
  <message>
    <source>{layer}: underground buildings, which neither shield nor house anyone</source>
    <translation>{layer}: 遮蔽物にも住居にも数えない地下の建物</translation>
  </message>
  <message>
    <source>Structures without walls were taken to hold no dwellings and to shield nothing</source>
    <translation>無壁舎は、住居がなく遮蔽効果もないものとしました</translation>
  </message>
  <message>
    <source>{layer}: structures without walls, which neither shield nor house anyone</source>
    <translation>{layer}: 無壁舎など、遮蔽にも戸数にも含めなかった構造物</translation>
  </message>
  <message>
    <source>Buildings whose dwellings follow from their corrected use</source>
    <translation>修正後の用途から戸数を求めた建物</translation>
  </message>
  <message>
    <source>{layer}: buildings whose 'dwellings' do not fit their corrected use, and follow from that use instead</source>
    <translation>{layer}: 'dwellings' が修正後の用途と合わないため、用途から戸数を求めた建物</translation>
  </message>
  <message>
    <source>Some buildings that may be underground were taken to stand above the ground</source>
    <translation>地下にある可能性のある建物を、地上の建物として扱いました</translation>
  </message>
  <message>
    <source>{layer}: buildings with a negative 'layer', which were taken to stand above the ground. Give 'location' underground to those that do not</source>
    <translation>{layer}: 'layer' が負ですが、地上にあるものとして扱った建物。地下の建物は 'location' を underground にしてください</translation>
  </message>
  <message>
    <source>The dwellings of buildings whose use, floors or outline had been edited were estimated again</source>
    <translation>用途・階数・形状を修正した建物は、戸数を推計し直しました</translation>
  </message>
  <message>
    <source>{layer}: prepared buildings whose use, floors or outline were edited, so their dwellings were estimated again. Type another number in 'dwellings' to fix it</source>
    <translation>{layer}: 準備の後に用途、階数または形状が編集されたため、戸数を推定し直した建物。戸数を固定するには 'dwellings' に別の値を入力してください</translation>
  </message>
  <message>
    <source>Some buildings keep a number of dwellings that was estimated for another use or size</source>
    <translation>修正前の用途や規模で推計した戸数のままの建物があります</translation>
  </message>
  <message>
    <source>{layer}: prepared buildings that keep dwellings estimated for another use or size. Correct 'dwellings', or clear it to have it estimated again</source>
    <translation>{layer}: 編集前の用途や規模で推定した戸数が残っている建物。'dwellings' を修正するか、空にして推定し直してください</translation>
  </message>
  <message>
    <source>The floors of buildings were estimated from their heights</source>
    <translation>建物の階数は、高さから推定しました</translation>
  </message>
  <message>
    <source>an estimate from the height</source>
    <translation>高さからの推定値</translation>
  </message>
  <message>
    <source>Solid buildings (堅ろう建物) of unknown height were taken to have 3 floors</source>
    <translation>高さが不明な堅ろう建物は、3 階建てとしました</translation>
  </message>
  <message>
    <source>3 floors, the fewest of a 堅ろう建物,</source>
    <translation>堅ろう建物の最低階数である3階</translation>
  </message>
  <message>
    <source>Buildings of unknown height were taken to have 2 floors, and to be 7 m high</source>
    <translation>高さが不明な建物は、2 階建て・高さ 7 m としました</translation>
  </message>
  <message>
    <source>2 floors and a height of 7 m</source>
    <translation>2 階建て・高さ 7 m</translation>
  </message>
  <message>
    <source>The heights of buildings were estimated as 3 m for each floor, plus 1 m</source>
    <translation>建物の高さは、階数×3 m＋1 m と推定しました</translation>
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
    <source>Where no census households were shared out, apartment buildings have one dwelling for each {area:g} m² of floor</source>
    <translation>国勢調査の世帯数を配分していない共同住宅は、延べ面積 {area:g} m² につき 1 戸と推計しました</translation>
  </message>
  <message>
    <source>an estimate of one apartment for each {area:g} m² of floor</source>
    <translation>延床面積 {area:g} m² あたり 1 戸とした推定値</translation>
  </message>
  <message>
    <source>Whether a building is one dwelling or none follows from its use</source>
    <translation>建物を 1 戸と数えるかどうかは、用途から判断しました</translation>
  </message>
  <message>
    <source>the building's use</source>
    <translation>建物用途に応じた戸数</translation>
  </message>
  <message>
    <source>Buildings of unknown use were taken as homes, unless under 20 m². Where no census households were shared out, each counts as one dwelling</source>
    <translation>用途が不明な建物は、建築面積 20 m² 未満のものを除き住宅としました。国勢調査の世帯数を配分していない場合は、1 棟を 1 戸と数えています</translation>
  </message>
  <message>
    <source>1 dwelling (0 for a footprint under 20 m²)</source>
    <translation>1 戸（建築面積 20 m² 未満は 0 戸）</translation>
  </message>
  <message>
    <source>Some groups of separate buildings count as one dwelling each, so dwellings may be missing</source>
    <translation>複数の棟をまとめて 1 戸と数えた建物があり、戸数が過少の可能性があります</translation>
  </message>
  <message>
    <source>{layer}: features of several separate parts that count as one dwelling. If the parts are houses, split them with 'Multipart to singleparts'</source>
    <translation>{layer}: 離れた複数の部分からなり、1 戸として数えた地物。それぞれが住宅であれば「マルチパートをシングルパートに変換」で分割してください</translation>
  </message>
  <message>
    <source>Corrections</source>
    <translation>建物の修正</translation>
  </message>
  <message>
    <source>a building that is gone has no receiver. Clear 'remove' or 'receiver'.</source>
    <translation>滅失した建物に受音点は置けません。'remove' か 'receiver' のどちらかを空にしてください。</translation>
  </message>
  <message>
    <source>Corrections that found no building, and were not used</source>
    <translation>該当する建物がなく、反映していない修正</translation>
  </message>
  <message>
    <source>{layer}: points that find no building were not used: {features}. Move or delete them</source>
    <translation>{layer}: 該当する建物がないため使用しなかったポイント: {features}。移動するか削除してください</translation>
  </message>
  <message>
    <source>Corrections that remove a building that is no longer on the map</source>
    <translation>滅失とした建物が既に地図にない修正</translation>
  </message>
  <message>
    <source>{layer}: points that remove a building find none: {features}. If it has left the map, delete them</source>
    <translation>{layer}: 滅失とした建物が見つからないポイント: {features}。地図から既に消えている場合は削除してください</translation>
  </message>
  <message>
    <source>Corrections applied to a building that may have been rebuilt</source>
    <translation>建て替えられた可能性のある建物に反映した修正</translation>
  </message>
  <message>
    <source>{layer}: points whose building is very different from the one that they describe: {features}. They were used; check whether it was rebuilt</source>
    <translation>{layer}: 修正の内容と建物が大きく異なるポイント: {features}。修正は反映しました。建て替えられていないか確認してください</translation>
  </message>
  <message>
    <source>Corrections that could also be meant for a neighbouring building</source>
    <translation>隣の建物を指している可能性のある修正</translation>
  </message>
  <message>
    <source>{layer}: points that are as near to another building: {features}. Move them inside the one that is meant</source>
    <translation>{layer}: 別の建物にも同じくらい近いポイント: {features}。対象の建物の内側へ移動してください</translation>
  </message>
  <message>
    <source>{layer}: points that a later point on the same building overrules: {features}. Delete the one that is wrong</source>
    <translation>{layer}: 同じ建物の後のポイントで上書きされたポイント: {features}。誤っている方を削除してください</translation>
  </message>
  <message>
    <source>{layer} changes nothing. Fill in 'use', 'dwellings', 'floors', 'height', 'area_type', 'remove' or 'receiver'</source>
    <translation>{layer} には修正の内容がありません。'use'、'dwellings'、'floors'、'height'、'area_type'、'remove'、'receiver' のいずれかを入力してください</translation>
  </message>
  <message>
    <source>Corrections by hand that were applied to the buildings</source>
    <translation>建物に反映した個別の修正</translation>
  </message>
  <message>
    <source>{layer}: points that were used</source>
    <translation>{layer}: 反映したポイント</translation>
  </message>
  <message>
    <source>{layer} has no coordinate reference system (CRS). Set the one it was drawn in, for example with 'Assign projection'.</source>
    <translation>{layer} に座標参照系（CRS）がありません。「投影法の割り当て」などで、作成時の CRS を設定してください。</translation>
  </message>
  <message>
    <source>Some of the map data lie far outside the area of their coordinate system, so distances may be wrong</source>
    <translation>座標系の適用範囲から大きく外れた地図データがあり、距離が正しくない可能性があります</translation>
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
    <source>The area is so wide that distances at its rim are off by {percent:.1f} %</source>
    <translation>対象範囲が広いため、周縁部の距離に {percent:.1f} % の誤差があります</translation>
  </message>
  <message>
    <source>The area is so wide that distances at its rim are off by {percent:.1f} %. Assess it region by region</source>
    <translation>範囲が広いため、周縁部の距離に {percent:.1f} % の誤差があります。地域ごとに分けて評価してください</translation>
  </message>
  <message>
    <source>Choose the buildings to study: give BLDG_ID, or polygons as AREA.</source>
    <translation>検討する建物を選んでください。BLDG_IDを指定するか、AREAにポリゴンを指定します。</translation>
  </message>
  <message>
    <source>{layer} has no building with the ID {missing} near the traffic. Its IDs look like {example}. Check BLDG_ID, or choose their field with BLDG_ID_FIELD.</source>
    <translation>{layer}には、道路や鉄道の周辺にIDが{missing}の建物がありません。このレイヤのIDは{example}のような形です。BLDG_IDを確認するか、BLDG_ID_FIELDでIDのフィールドを選んでください。</translation>
  </message>
  <message>
    <source>IDs that several footprints have, all of which were studied: {ids}</source>
    <translation>同じIDの建物が複数あるため、そのすべてを対象としました：{ids}</translation>
  </message>
  <message>
    <source>{area} holds the middle of no building of {buildings}. Draw it round whole buildings, and check its CRS.</source>
    <translation>{area}には、{buildings}のどの建物の中心も含まれていません。建物全体を囲むように描き、CRSを確認してください。</translation>
  </message>
  <message>
    <source>Window grades</source>
    <translation>窓の遮音等級</translation>
  </message>
  <message>
    <source>{layer} needs a row for each grade, with its name in 'window' and its sound insulation in dB in 'insulation'.</source>
    <translation>{layer}には等級ごとに1行が必要です。'window'に名称を、'insulation'に遮音量（dB）を入れてください。</translation>
  </message>
  <message>
    <source>fill it in.</source>
    <translation>値を入力してください。</translation>
  </message>
  <message>
    <source>an earlier row has this name. Give each grade its own.</source>
    <translation>同じ名称の行がすでにあります。等級ごとに別の名称を付けてください。</translation>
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
    <source>Draw or delete them</source>
    <translation>作図するか削除してください</translation>
  </message>
  <message>
    <source>Some records of the data ({role}) have no position, and were left out</source>
    <translation>データ（{role}）のうち、位置のないものは除外しました</translation>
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
    <source>{layer}: closed lines read as polygons</source>
    <translation>{layer}: 閉じた線をポリゴンとして読み込みました</translation>
  </message>
  <message>
    <source>Some records of the data ({role}) are no closed outlines, and were left out</source>
    <translation>データ（{role}）のうち、閉じた図形でないものは除外しました</translation>
  </message>
  <message>
    <source>{layer}: open lines and points left out. Close any outlines among them</source>
    <translation>{layer}: 閉じていない線と点を除外しました。その中に外周線があれば閉じてください</translation>
  </message>
  <message>
    <source>Faulty outlines in the data ({role}) were repaired</source>
    <translation>データ（{role}）の不正な図形は修復して用いました</translation>
  </message>
  <message>
    <source>{layer}: invalid polygons repaired</source>
    <translation>{layer}: 修復した不正なポリゴン</translation>
  </message>
  <message>
    <source>Redraw or delete them</source>
    <translation>描き直すか削除してください</translation>
  </message>
  <message>
    <source>Some outlines in the data ({role}) enclose no area, and were left out</source>
    <translation>データ（{role}）のうち、面積のない図形は除外しました</translation>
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
    <source>Some lines in the data ({role}) have no length, and were left out</source>
    <translation>データ（{role}）のうち、長さのない線は除外しました</translation>
  </message>
  <message>
    <source>{layer}: lines left out for having no length</source>
    <translation>{layer}: 長さがないため除外したライン</translation>
  </message>
  <message>
    <source>Some census areas overlap. A building takes its share of the households of the smallest only</source>
    <translation>重なり合う国勢調査の区域があり、建物には最も小さい区域の世帯数のみを配分しました</translation>
  </message>
  <message>
    <source>{layer}: areas that lie on top of another. A building takes its share of the smallest only; give one set of areas, of one year</source>
    <translation>{layer}: 他の区域と重なっている区域。建物には最も小さい区域の世帯だけを配分します。同じ年の1種類の区域を指定してください</translation>
  </message>
  <message>
    <source>{layer}: further parts of an area, which share its households</source>
    <translation>{layer}: 同じ区域の飛び地など。世帯数は区域全体で配分します</translation>
  </message>
  <message>
    <source>Some census areas have fewer residents than households, so their figures may be wrong</source>
    <translation>人口が世帯数より少ない国勢調査の区域があり、数値に誤りがある可能性があります</translation>
  </message>
  <message>
    <source>{layer}: areas with fewer residents than households. Check that the two fields are not swapped</source>
    <translation>{layer}: 人口が世帯数より少ない区域。2つのフィールドが逆になっていないか確認してください</translation>
  </message>
  <message>
    <source>{layer}: the fields {fields} could each be '{field}'. Choose one with {parameter}.</source>
    <translation>{layer}: フィールド {fields} のどれもが '{field}' に該当します。{parameter} で 1 つ選んでください。</translation>
  </message>
  <message>
    <source>give a number of 0 or more, or leave it blank if it is not known.</source>
    <translation>0以上の数値を入力するか、不明であれば空欄にしてください。</translation>
  </message>
  <message>
    <source>Delete the copies</source>
    <translation>重複を削除してください</translation>
  </message>
  <message>
    <source>Buildings that appear twice in the data were counted once</source>
    <translation>データに重複している建物は、1 棟として数えました</translation>
  </message>
  <message>
    <source>{layer}: copies of a footprint, which were left out; the one with most dwellings was kept</source>
    <translation>{layer}: 同じ外形が重複しているため除外した建物（戸数が最も多いものを残しました）</translation>
  </message>
  <message>
    <source>Some residential buildings overlap by more than half. Both are counted, so dwellings may be counted twice</source>
    <translation>半分以上重なる住宅があります。両方を数えているため、戸数が重複している可能性があります</translation>
  </message>
  <message>
    <source>{layer}: homes that another covers by more than half. Both are counted; if they are one building, delete one</source>
    <translation>{layer}: 半分以上が別の住居と重なる住居。両方を数えます。同じ建物であれば一方を削除してください</translation>
  </message>
  <message>
    <source>Large buildings of unknown use count as one dwelling each. If they are apartments, dwellings are missing</source>
    <translation>用途が不明な大きな建物を 1 戸と数えています。共同住宅であれば、戸数は過少です</translation>
  </message>
  <message>
    <source>{layer}: buildings of unknown use that are far too large for the one dwelling they were given (use_unknown). Give them 'use' or 'dwellings', or give HOUSEHOLDS</source>
    <translation>{layer}: 用途が不明で1戸としたものの、1戸にしては大きすぎる建物（use_unknown）。'use' か 'dwellings' を入力するか、HOUSEHOLDS を指定してください</translation>
  </message>
  <message>
    <source>Some buildings recorded as detached houses are far too large for one dwelling. If they are apartments, dwellings are missing</source>
    <translation>戸建住宅とされていますが 1 戸には大きすぎる建物があります。共同住宅であれば、戸数は過少です</translation>
  </message>
  <message>
    <source>{layer}: detached houses by their use that are far too large for one dwelling. If they are apartments, correct 'use' or give 'dwellings'</source>
    <translation>{layer}: 用途は戸建住宅ですが、1戸にしては大きすぎる建物。共同住宅であれば 'use' を直すか、'dwellings' を入力してください</translation>
  </message>
  <message>
    <source>Give HOUSEHOLDS that cover them</source>
    <translation>これらを含む HOUSEHOLDS を指定してください</translation>
  </message>
  <message>
    <source>Some residential buildings lie outside the census areas. Their dwellings are estimated from use and size alone</source>
    <translation>国勢調査の区域外にある住宅は、用途と規模のみから戸数を推計しました</translation>
  </message>
  <message>
    <source>{layer}: homes outside every census area with a number of households. Their dwellings come from their use and size alone</source>
    <translation>{layer}: 世帯数のあるどの区域にも入らない住居。戸数は用途と規模だけから求めました</translation>
  </message>
  <message>
    <source>The dwellings of residential buildings were shared out from the census households</source>
    <translation>住宅の戸数は、国勢調査の世帯数を配分して求めました</translation>
  </message>
  <message>
    <source>{layer}: homes whose dwellings are a share of the census households</source>
    <translation>{layer}: 国勢調査の世帯数を配分して戸数とした住居</translation>
  </message>
  <message>
    <source>Points</source>
    <translation>地点</translation>
  </message>
  <message>
    <source>{layer}, feature {feature} holds several points. Split it with 'Multipart to singleparts'.</source>
    <translation>{layer} の地物 {feature} は複数の点を含んでいます。「マルチパートをシングルパートに変換」で分割してください。</translation>
  </message>
  <message>
    <source>{height:g} m above the ground</source>
    <translation>地上 {height:g} m</translation>
  </message>
  <message>
    <source>Line of the cross-section</source>
    <translation>断面線</translation>
  </message>
  <message>
    <source>{layer} has {count:,} lines. Give 1 to {most}, or select some.</source>
    <translation>{layer}には線が{count:,}本あります。1～{most}本にするか、一部を選択してください。</translation>
  </message>
  <message>
    <source>{layer}, feature {feature}: a cross-section needs one unbroken line of {least:g} to {most:,g} m. Check its CRS, or draw it again.</source>
    <translation>{layer}の地物{feature}：断面線は長さ{least:g}～{most:,g} mの途切れない1本の線にしてください。CRSを確認するか、線を引き直してください。</translation>
  </message>
  <message>
    <source>'ref_dist' lies within the railway's walls or under its deck. Correct one of the two.</source>
    <translation>'ref_dist' の位置が防音壁の内側または高架の下になります。どちらかを修正してください。</translation>
  </message>
  <message>
    <source>{count:,} railway lines in tunnels give no sound.</source>
    <translation>トンネル内の鉄道 {count:,} 線は音源としていません。</translation>
  </message>
  <message>
    <source>{layer}: tunnels, which neither emit nor are assessed</source>
    <translation>{layer}: 音源にも評価対象にもしないトンネル</translation>
  </message>
  <message>
    <source>{count:,} lines named as a Shinkansen were taken as conventional railways.</source>
    <translation>名称が新幹線である {count:,} 線を在来線として扱いました。</translation>
  </message>
  <message>
    <source>{layer}: lines named as a Shinkansen, but taken as conventional. Give them 'kind'</source>
    <translation>{layer}: 名称は新幹線ですが在来線として扱った線です。'kind' を指定してください</translation>
  </message>
  <message>
    <source>give the number of trains on this line from 07 to 22 h in 'trains_d', and from 22 to 07 h in 'trains_n' (0 for none).</source>
    <translation>この線を走る列車の本数を、7〜22時は 'trains_d' に、22〜7時は 'trains_n' に入力してください（走らない場合は 0）。</translation>
  </message>
  <message>
    <source>give one train's level at 'ref_dist': its LAE in 'lae', or its peak in 'lmp'.</source>
    <translation>'ref_dist' での1列車のレベルを、LAE は 'lae' に、ピークレベルは 'lmp' に入力してください。</translation>
  </message>
  <message>
    <source>a level stated at 12.5 m, or at 25 m for a Shinkansen</source>
    <translation>レベルは 12.5 m（新幹線は 25 m）地点の値</translation>
  </message>
  <message>
    <source>a level in 'lmp' needs the trains' 'speed' and 'cars'.</source>
    <translation>'lmp' のレベルには、列車の 'speed' と 'cars' が必要です。</translation>
  </message>
  <message>
    <source>The cars of {count:,} Shinkansen lines were taken as 20 m long.</source>
    <translation>新幹線 {count:,} 線の車両長を 20 m としました。</translation>
  </message>
  <message>
    <source>{layer}: Shinkansen lines whose cars were taken as 20 m long; most are 25 m. Give 'car_len'</source>
    <translation>{layer}: 車両長を 20 m とした新幹線です（多くは 25 m）。'car_len' を指定してください</translation>
  </message>
  <message>
    <source>cars 20 m long</source>
    <translation>車両長 20 m</translation>
  </message>
  <message>
    <source>The peak level of {count:,} railway lines is not known.</source>
    <translation>鉄道 {count:,} 線のピークレベルは不明です。</translation>
  </message>
  <message>
    <source>{layer}: lines without a peak level, beside which 'rail_max' is empty. Give their 'speed' and 'cars'</source>
    <translation>{layer}: ピークレベルが不明で、沿線の 'rail_max' が空になる線です。'speed' と 'cars' を指定してください</translation>
  </message>
  <message>
    <source>The trains of {count:,} parallel tracks were counted track by track.</source>
    <translation>並行する軌道 {count:,} 本の列車は、軌道ごとの本数として数えました。</translation>
  </message>
  <message>
    <source>{layer}: parallel tracks with the same number of trains. Each carries its own, so two tracks with {own:g} a day have {both:g}. If that number is the whole railway's, divide it among the tracks, or the levels are 3 dB too high</source>
    <translation>{layer}: 列車本数が同じ並行する軌道です。本数は軌道ごとに数えるため、1日 {own:g} 本の軌道が2本で {both:g} 本になります。路線全体の本数であれば各軌道に振り分けてください。そのままではレベルが 3 dB 過大になります</translation>
  </message>
  <message>
    <source>a width of 10 m, or of 5 m where each track is a line</source>
    <translation>幅 10 m（軌道ごとの線は 5 m）</translation>
  </message>
  <message>
    <source>The heights of {count:,} railway viaducts were estimated.</source>
    <translation>鉄道の高架 {count:,} 区間の高さは推定値です。</translation>
  </message>
  <message>
    <source>{layer}: viaducts whose height was guessed as 6 m for each 'layer'. Give the true one in 'road_h'</source>
    <translation>{layer}: 'layer' 1 段あたり 6 m と仮定した高架。実際の高さを 'road_h' に入力してください</translation>
  </message>
  <message>
    <source>level with the ground</source>
    <translation>路面は地盤と同じ高さ</translation>
  </message>
  <message>
    <source>{count:,} raised or sunken railway lines were taken as level with the ground.</source>
    <translation>高架・盛土・切土の鉄道 {count:,} 線を地盤と同じ高さとして扱いました。</translation>
  </message>
  <message>
    <source>{layer}: embankments, cuttings or viaducts without 'road_h', taken as level with the ground. Give their height, or TERRAIN</source>
    <translation>{layer}: 'road_h' がなく、地盤と同じ高さとして扱った盛土・切土・高架です。高さまたは TERRAIN を指定してください</translation>
  </message>
  <message>
    <source>no wall</source>
    <translation>遮音壁なし</translation>
  </message>
  <message>
    <source>give the pavement's age, from 0 to 30 years.</source>
    <translation>舗装の経過年数を 0～30 年で入力してください。</translation>
  </message>
  <message>
    <source>give the speed, from 10 to 140 km/h.</source>
    <translation>速度を 10～140 km/h で入力してください。</translation>
  </message>
  <message>
    <source>give the wall's height, from 0.5 to 30 m.</source>
    <translation>遮音壁の高さを 0.5～30 m で入力してください。</translation>
  </message>
  <message>
    <source>Measures</source>
    <translation>対策</translation>
  </message>
  <message>
    <source>{layer} needs rows with measure, value and cost. It may also have section and road_class. “Create a sample town” gives an example.</source>
    <translation>{layer} には measure、value、cost のある行が必要です。section と road_class も指定できます。サンプルの街を作成すると、表の例が得られます。</translation>
  </message>
  <message>
    <source>{layer} has {count:,} rows, and a plan takes {most:,} at most. Leave 'section' empty where a price holds for all, or list several sections in one row.</source>
    <translation>{layer} は {count:,} 行ありますが、対策計画で扱えるのは {most:,} 行までです。全区間に共通の単価は 'section' を空欄にするか、複数の区間を 1 行にまとめてください。</translation>
  </message>
  <message>
    <source>use one of: {allowed}.</source>
    <translation>次のいずれかを入力してください: {allowed}。</translation>
  </message>
  <message>
    <source>{layer} gives {count:,} different values for '{measure}', and a plan takes {most} at most. Keep those that you would really choose from.</source>
    <translation>{layer} には '{measure}' の値が {count:,} 種類ありますが、対策計画で扱えるのは {most} 種類までです。実際に候補となる値に絞ってください。</translation>
  </message>
  <message>
    <source>give the cost of one metre, or 0.</source>
    <translation>1 m あたりの費用を入力してください（不要なら 0）。</translation>
  </message>
  <message>
    <source>{layer}: columns taken as remarks: {columns}</source>
    <translation>{layer}: 備考として扱った列: {columns}</translation>
  </message>
  <message>
    <source>Some columns of the table of measures were not used, so a measure may be allowed on more roads than was meant</source>
    <translation>対策の一覧に使用しなかった列があり、意図より多くの道路を対策の対象としている可能性があります</translation>
  </message>
  <message>
    <source>{layer}: these columns were not used: {columns}. To limit a measure to some roads, call the column 'section' or 'road_class'</source>
    <translation>{layer}: 次の列は使用しませんでした: {columns}。対策を一部の道路に限るには、列名を 'section' または 'road_class' にしてください</translation>
  </message>
  <message>
    <source>the emission formula has no coefficients for porous pavement. Choose the edition asj2018, or delete the row.</source>
    <translation>このパワーレベル式には排水性舗装の係数がありません。asj2018 を選ぶか、この行を削除してください。</translation>
  </message>
  <message>
    <source>there is no such section among the roads in the open air. Name one, or leave it empty.</source>
    <translation>トンネル以外の道路に、その評価区間がありません。存在する評価区間を指定するか、空にしてください。</translation>
  </message>
  <message>
    <source>Check their 'section' and 'road_class'</source>
    <translation>'section' と 'road_class' を確認してください</translation>
  </message>
  <message>
    <source>Some of the allowed measures fit no assessed road</source>
    <translation>評価対象のどの道路にも該当しない対策があります</translation>
  </message>
  <message>
    <source>{layer}: rows that fit no assessed road</source>
    <translation>{layer}: 該当する評価対象の道路がない行</translation>
  </message>
  <message>
    <source>Roads with an unknown number of lanes were taken to have two</source>
    <translation>車線数が不明な道路は、2 車線としました</translation>
  </message>
  <message>
    <source>{value}</source>
    <translation>{value}</translation>
  </message>
  <message>
    <source>The widths of some roads are OpenStreetMap's from kerb to kerb, plus footways</source>
    <translation>一部の道路の幅員は、OpenStreetMapの車道幅員に歩道分を加えた値です</translation>
  </message>
  <message>
    <source>OpenStreetMap's width from kerb to kerb, plus footways</source>
    <translation>OpenStreetMap の車道幅員に歩道を加えた値</translation>
  </message>
  <message>
    <source>Roads of unknown width were taken as 3.25 m for each lane, plus 3 m</source>
    <translation>幅員が不明な道路は、車線数×3.25 m＋3 m としました</translation>
  </message>
  <message>
    <source>3.25 m × lanes + 3 m</source>
    <translation>3.25 m × 車線数 + 3 m</translation>
  </message>
  <message>
    <source>The classes of roads are those of OpenStreetMap</source>
    <translation>道路の種類は、OpenStreetMapの分類によりました</translation>
  </message>
  <message>
    <source>Roads of unknown class were taken as national roads, and so as trunk roads</source>
    <translation>種類が不明な道路は、一般国道（幹線交通を担う道路）としました</translation>
  </message>
  <message>
    <source>steady flow on expressways and above 60 km/h, else non-steady</source>
    <translation>高速道路と 60 km/h 超は定常走行、その他は非定常走行</translation>
  </message>
  <message>
    <source>dense pavement</source>
    <translation>密粒舗装</translation>
  </message>
  <message>
    <source>Porous pavement of unknown age was taken as new, when it is quietest</source>
    <translation>経過年数が不明な排水性舗装は、最も静かな新設時の状態としました</translation>
  </message>
  <message>
    <source>The gradients of roads were taken from the ground heights</source>
    <translation>道路の縦断勾配は、標高データから求めました</translation>
  </message>
  <message>
    <source>the slope of the ground heights</source>
    <translation>標高データの傾き</translation>
  </message>
  <message>
    <source>no gradient</source>
    <translation>縦断勾配なし</translation>
  </message>
  <message>
    <source>The traffic of some roads is a typical count of their route, and was not counted at the place itself</source>
    <translation>一部の道路の交通量は、その場所の観測値ではなく、路線の代表的な値です</translation>
  </message>
  <message>
    <source>{layer}: lines whose traffic is a typical count of their route, and not one of the place itself. Give them census keys or measured levels</source>
    <translation>{layer}: その場所の交通量ではなく、路線の代表的な交通量を使っている線。センサスの区間番号か実測値を入れてください</translation>
  </message>
  <message>
    <source>The widths of some roads are estimates</source>
    <translation>一部の道路の幅員は推定値です</translation>
  </message>
  <message>
    <source>{layer}: lines whose width is an estimate (width_src)</source>
    <translation>{layer}: 幅員が推定値の線（width_src）</translation>
  </message>
  <message>
    <source>lanes</source>
    <translation>車線数</translation>
  </message>
  <message>
    <source>width</source>
    <translation>幅員</translation>
  </message>
  <message>
    <source>speed</source>
    <translation>速度</translation>
  </message>
  <message>
    <source>For the {what} of some roads, the usual value of their census section stands in</source>
    <translation>一部の道路の{what}には、道路交通センサスの調査単位区間の代表値を用いました</translation>
  </message>
  <message>
    <source>the census unit's usual value</source>
    <translation>調査単位区間の代表値</translation>
  </message>
  <message>
    <source>Roads recorded as covered or underground were taken as tunnels, from which no sound comes</source>
    <translation>覆いがある、または地下にあるとされた道路は、音の出ないトンネルとして扱いました</translation>
  </message>
  <message>
    <source>{layer}: roads tagged as covered or underground, which were taken as tunnels. Give 'tunnel' no to those that are open at the side</source>
    <translation>{layer}: 覆蓋または地下のタグがあるため、トンネルとして扱った道路。側面が開いている道路は 'tunnel' を no にしてください</translation>
  </message>
  <message>
    <source>no tunnel</source>
    <translation>トンネルでない</translation>
  </message>
  <message>
    <source>two-way traffic</source>
    <translation>対面通行</translation>
  </message>
  <message>
    <source>Sections whose names differ only in letter case or width were taken as one</source>
    <translation>大文字・小文字や全角・半角だけが異なる区間名は、同じ区間として扱いました</translation>
  </message>
  <message>
    <source>{layer}: section names joined with one that differs only in letter case or width</source>
    <translation>{layer}: 大文字・小文字や全角・半角だけが違う名前に統合した評価区間名</translation>
  </message>
  <message>
    <source>each line a section of its own</source>
    <translation>線ごとに 1 区間</translation>
  </message>
  <message>
    <source>Some main roads have no traffic data. Their sound is left out, and their dwellings are not assessed: {roads}</source>
    <translation>交通量のデータがない幹線道路（{roads}）は、騒音を計算に含めず、沿道の住居も評価していません</translation>
  </message>
  <message>
    <source>{layer}: main roads that have no traffic, and are neither heard nor assessed: {roads}. Give them census keys, traffic or a measured level</source>
    <translation>{layer}: 交通量がないため、音源にも評価対象にもしなかった幹線道路: {roads}。センサスの区間番号、交通量、実測値のいずれかを入れてください</translation>
  </message>
  <message>
    <source>Some lines with traffic or a level are not recorded as roads, and were left out</source>
    <translation>交通量や騒音レベルがあっても道路と記録されていない線は、除外しました</translation>
  </message>
  <message>
    <source>{layer}: lines with traffic or a level but no 'highway', which are taken for no roads. Give one to those that are</source>
    <translation>{layer}: 交通量か騒音レベルはあるものの 'highway' が空のため、道路として扱わなかった線。道路であれば 'highway' を入れてください</translation>
  </message>
  <message>
    <source>The heights of viaducts are estimates, at 6 m for each storey of road</source>
    <translation>高架の高さは、1 層あたり 6 m とした推定値です</translation>
  </message>
  <message>
    <source>Roads of unknown speed were given their speed limit</source>
    <translation>走行速度が不明な道路は、規制速度としました</translation>
  </message>
  <message>
    <source>Roads of unknown speed were given one that is usual for their kind</source>
    <translation>走行速度が不明な道路は、道路の種類ごとの標準的な速度としました</translation>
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
    <source>the same speed by night as by day</source>
    <translation>夜間の速度は昼間と同じ</translation>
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
    <source>Give traffic to those that matter</source>
    <translation>影響のある道路には交通量を入力してください</translation>
  </message>
  <message>
    <source>The sound of roads that are not assessed and have no traffic data is left out</source>
    <translation>評価対象外で交通量のデータもない道路の騒音は、含めていません</translation>
  </message>
  <message>
    <source>{layer}: lines not chosen and without traffic are not heard</source>
    <translation>{layer}: 選択されておらず交通量もない線は音源に含めていません</translation>
  </message>
  <message>
    <source>Some roads in the data were excluded, and their sound is left out</source>
    <translation>データ中の一部の道路は対象から外し、その騒音を含めていません</translation>
  </message>
  <message>
    <source>{layer}: lines that the layer's filter hides are not heard. To hear them, remove the filter, and select the roads to count or mark them in 'assessed'</source>
    <translation>{layer}: レイヤのフィルタで非表示の線は音源に含めていません。含めるにはフィルタを外し、集計する道路を選択するか assessed で指定してください</translation>
  </message>
  <message>
    <source>Some roads add their sound, but the dwellings along them are not assessed</source>
    <translation>一部の道路は騒音のみを計算に含め、沿道の住居は評価していません</translation>
  </message>
  <message>
    <source>{layer}: lines that are heard, but whose dwellings are not counted</source>
    <translation>{layer}: 音源には含めるが、沿道の住居は集計しない線</translation>
  </message>
  <message>
    <source>Emission table</source>
    <translation>パワーレベル係数表</translation>
  </message>
  <message>
    <source>{layer} needs rows with {needed}. It may also have road, flow, v_min, v_max, c_light and c_heavy.</source>
    <translation>{layer} には {needed} の列を持つ行が必要です。road、flow、v_min、v_max、c_light、c_heavy も指定できます。</translation>
  </message>
  <message>
    <source>it is below v_min.</source>
    <translation>v_min より小さい値です。</translation>
  </message>
  <message>
    <source>a + b lg V is no sound power level of a vehicle (70 to 130 dB). Check a and b.</source>
    <translation>a + b lg V が自動車のパワーレベルの範囲（70〜130 dB）にありません。a と b を確認してください。</translation>
  </message>
  <message>
    <source>The vehicles' sound power follows the author's own table, and not a published formula</source>
    <translation>自動車の音響パワーレベルには、公表式ではなく作成者が用意した係数を用いました</translation>
  </message>
  <message>
    <source>{layer} takes the place of the emission formula</source>
    <translation>パワーレベル式の代わりに {layer} を使用しました</translation>
  </message>
  <message>
    <source>Some roads are recorded as too narrow for their lanes, so their width or lanes may be wrong</source>
    <translation>車線数に対して幅員が狭すぎる道路があり、幅員か車線数に誤りがある可能性があります</translation>
  </message>
  <message>
    <source>roads too narrow for their lanes. Check 'width', in metres, and 'lanes'</source>
    <translation>車線数に対して幅員が狭すぎる道路。'width'（m）と 'lanes' を確認してください</translation>
  </message>
  <message>
    <source>{doubt}</source>
    <translation>{doubt}</translation>
  </message>
  <message>
    <source>{layer}: {doubt}</source>
    <translation>{layer}: {doubt}</translation>
  </message>
  <message>
    <source>Some two-way roads are recorded with one lane, but are wide enough for two. With one lane the limits are up to 15 dB stricter</source>
    <translation>1 車線とされていますが 2 車線分の幅員がある対面通行の道路があります。1 車線では基準値が最大 15 dB 厳しくなります</translation>
  </message>
  <message>
    <source>two-way roads with one lane that are wide enough for two. One lane makes the limits up to 15 dB stricter: check 'lanes', which counts both directions, and 'oneway'</source>
    <translation>2 車線分の幅員があるのに 1 車線とされた対面通行の道路。1 車線では基準値が最大 15 dB 厳しくなります。'lanes'（上下線の合計）と 'oneway' を確認してください</translation>
  </message>
  <message>
    <source>Some roads are recorded with two lanes, but are wide enough for four. Their proximal space may be too narrow</source>
    <translation>2 車線とされていますが 4 車線分の幅員がある道路があり、近接空間を狭く取っている可能性があります</translation>
  </message>
  <message>
    <source>roads with two lanes that are wide enough for four. The proximal space depends on it: check 'lanes', which counts both directions, and 'width'</source>
    <translation>4 車線分の幅員があるのに 2 車線とされた道路。近接空間の範囲が変わるため、'lanes'（上下線の合計）と 'width' を確認してください</translation>
  </message>
  <message>
    <source>Some roads are recorded with more traffic than their lanes can carry, so their levels may be too high</source>
    <translation>車線の容量を超える交通量の道路があり、騒音レベルが過大の可能性があります</translation>
  </message>
  <message>
    <source>more traffic than the lanes can carry ({most:,} vehicles an hour each). Give the mean for one hour, not a total, and check 'lanes'</source>
    <translation>車線の容量（1車線あたり毎時{most:,}台）を超える交通量。合計ではなく1時間あたりの平均を入力し、'lanes' も確認してください</translation>
  </message>
  <message>
    <source>Some trunk or busy roads are recorded with next to no traffic at night, so their night levels may be too low</source>
    <translation>夜間の交通量がほぼゼロとされた幹線道路等があり、夜間の騒音レベルが過小の可能性があります</translation>
  </message>
  <message>
    <source>trunk or busy roads with next to no traffic at night, so that their dwellings meet the night limit. If the night was not counted, estimate it</source>
    <translation>幹線道路や昼間の交通量が多い道路なのに、夜間の交通量がほとんどありません。このままでは沿道の住居が夜間の基準を満たすことになります。夜間を観測していない場合は推計値を入力してください</translation>
  </message>
  <message>
    <source>Some trunk roads are recorded with no traffic by day, so their day levels may be too low</source>
    <translation>昼間の交通量がゼロとされた幹線道路があり、昼間の騒音レベルが過小の可能性があります</translation>
  </message>
  <message>
    <source>trunk roads with no traffic by day. If it was not counted, estimate it</source>
    <translation>昼間の交通量がない幹線道路。観測していない場合は推計値を入力してください</translation>
  </message>
  <message>
    <source>Some roads are recorded with far more traffic by night than by day, which may be a mistake</source>
    <translation>夜間の交通量が昼間を大きく上回る道路があり、データに誤りがある可能性があります</translation>
  </message>
  <message>
    <source>far more traffic by night than by day. Check that the two are not swapped, and that both are for one hour</source>
    <translation>夜間の交通量が昼間を大きく上回る道路。昼夜が逆になっていないか、どちらも1時間あたりの値かを確認してください</translation>
  </message>
  <message>
    <source>Some roads are recorded with over 70 % heavy vehicles by day, which may be a mistake</source>
    <translation>昼間の大型車混入率が 70 % を超える道路があり、データに誤りがある可能性があります</translation>
  </message>
  <message>
    <source>over 70 % heavy vehicles by day. Check that light and heavy are not swapped</source>
    <translation>昼間の大型車混入率が70%を超える道路。小型車と大型車が逆になっていないか確認してください</translation>
  </message>
  <message>
    <source>Some busy roads are recorded with less than one heavy vehicle an hour, so their levels may be too low</source>
    <translation>交通量が多いのに大型車が毎時 1 台未満の道路があり、騒音レベルが過小の可能性があります</translation>
  </message>
  <message>
    <source>busy roads with less than one heavy vehicle an hour. Give their number, not a share</source>
    <translation>交通量が多いのに大型車が毎時1台未満の道路。混入率ではなく台数を入力してください</translation>
  </message>
  <message>
    <source>The speeds recorded for some roads are not credible</source>
    <translation>走行速度が現実的でない道路があります</translation>
  </message>
  <message>
    <source>speeds that are not credible for the road. Give the mean speed in km/h</source>
    <translation>その道路では考えにくい速度。平均速度を km/h で入力してください</translation>
  </message>
  <message>
    <source>Some measured levels are over 3 dB higher by night than by day, which may be a mistake</source>
    <translation>夜間の実測値が昼間より 3 dB を超えて高い道路があり、データに誤りがある可能性があります</translation>
  </message>
  <message>
    <source>measured over 3 dB louder by night than by day. Check that the two are not swapped</source>
    <translation>夜間の実測値が昼間より3 dBを超えて高い道路。昼夜が逆になっていないか確認してください</translation>
  </message>
  <message>
    <source>Some measured levels are above 85 dB, which may be a mistake</source>
    <translation>85 dB を超える実測値があり、データに誤りがある可能性があります</translation>
  </message>
  <message>
    <source>measured above 85 dB. Give the period's LAeq, not a maximum or a power level</source>
    <translation>85 dBを超える実測値。最大値やパワーレベルではなく、時間帯の LAeq を入力してください</translation>
  </message>
  <message>
    <source>The residual noise of some roads is above 65 dB, and may include their own traffic</source>
    <translation>残留騒音が 65 dB を超える道路があり、その道路の交通騒音を含んでいる可能性があります</translation>
  </message>
  <message>
    <source>residual noise above 65 dB. Give the level away from the road, without its traffic</source>
    <translation>65 dBを超える残留騒音。道路から離れた場所の、その道路の音を含まないレベルを入力してください</translation>
  </message>
  <message>
    <source>Some years in the data ({role}) could not be read, and count as not known</source>
    <translation>データ（{role}）の年度に読み取れないものがあり、不明として扱いました</translation>
  </message>
  <message>
    <source>{layer}: values of '{field}' that are no year, and count as missing. Write 2023, 令和5 or R5</source>
    <translation>{layer}: '{field}' のうち年度として読めず、空欄とみなした値。2023、令和5、R5 のように書いてください</translation>
  </message>
  <message>
    <source>The levels of some sections are set by their measurements</source>
    <translation>測定のある区間の騒音レベルは、実測値に合わせました</translation>
  </message>
  <message>
    <source>{layer}: sections whose level a measurement sets</source>
    <translation>{layer}: 実測値で騒音レベルを決めた評価区間</translation>
  </message>
  <message>
    <source>Where a road has both a level of its own and a measuring point, the point was used</source>
    <translation>道路に記録された騒音レベルと測定地点の両方がある場合は、測定地点の値を用いました</translation>
  </message>
  <message>
    <source>{layer}: lines whose own measured level gave way to a measurement point</source>
    <translation>{layer}: 自身の実測値より測定点の値を優先したライン</translation>
  </message>
  <message>
    <source>Some sections take the level measured on another section</source>
    <translation>他の区間の実測値を準用した区間があります</translation>
  </message>
  <message>
    <source>{layer}: sections that borrow another's measurement</source>
    <translation>{layer}: 他の区間の実測値を準用した評価区間</translation>
  </message>
  <message>
    <source>Side streets, ramps and paths without traffic data were left out</source>
    <translation>交通量のデータがない細街路・ランプ・歩道等は、計算に含めていません</translation>
  </message>
  <message>
    <source>{layer}: side streets, ramps and paths left out for having no traffic</source>
    <translation>{layer}: 交通量がないため除外した細街路、ランプ、歩道など</translation>
  </message>
  <message>
    <source>Some roads lie on top of another in the data. If one road was entered twice, it is 3 dB too loud</source>
    <translation>データ上で重なっている道路があります。同じ道路の重複であれば、騒音レベルは 3 dB 過大です</translation>
  </message>
  <message>
    <source>{layer}: lines that run on top of another. Both are heard, so the same road drawn twice is 3 dB too loud: delete one</source>
    <translation>{layer}: 他のラインと重なるライン。両方を音源とするため、同じ道路が二重にあると 3 dB 過大になります。一方を削除してください</translation>
  </message>
  <message>
    <source>Tunnels give no sound, and are not assessed</source>
    <translation>トンネル区間は、音が出ないものとし、評価していません</translation>
  </message>
  <message>
    <source>{layer}: every line is a tunnel or has no length. Give at least one road in the open air.</source>
    <translation>{layer}: すべてのラインがトンネルか、長さがありません。トンネル以外の道路を 1 本以上指定してください。</translation>
  </message>
  <message>
    <source>Give 'meas_d' or 'meas_n'</source>
    <translation>'meas_d' か 'meas_n' を入力してください</translation>
  </message>
  <message>
    <source>Measuring points without a level were left out</source>
    <translation>測定値のない測定地点は除外しました</translation>
  </message>
  <message>
    <source>{layer}: points left out for having no level</source>
    <translation>{layer}: 騒音レベルがないため除外した測定点</translation>
  </message>
  <message>
    <source>Measurements later than the year assessed were left out</source>
    <translation>評価年度より後の測定値は除外しました</translation>
  </message>
  <message>
    <source>{layer}: rows left out for being later than YEAR</source>
    <translation>{layer}: YEAR より後の年度のため除いた行</translation>
  </message>
  <message>
    <source>Check their place and 'section'</source>
    <translation>位置と 'section' を確認してください</translation>
  </message>
  <message>
    <source>Measuring points were left out if their section is not among the roads, or is more than {reach:g} m away</source>
    <translation>該当する区間がない、または区間から {reach:g} m より遠い測定地点は除外しました</translation>
  </message>
  <message>
    <source>{layer}: points left out, because their section is not among the roads or is more than {reach:g} m away</source>
    <translation>{layer}: 評価区間が道路にないか、{reach:g} m より離れているため除外した測定点</translation>
  </message>
  <message>
    <source>the distance from the road as on the map</source>
    <translation>道路端からの距離は地図上の位置による</translation>
  </message>
  <message>
    <source>measured in the year assessed</source>
    <translation>評価年度の測定</translation>
  </message>
  <message>
    <source>{layer} has {count:,} measuring places beside these roads, and one run takes {most:,} at most. Assess the roads in parts, such as city by city.</source>
    <translation>{layer} には対象道路沿いの測定地点が {count:,} か所ありますが、1 回の実行で扱えるのは {most:,} か所までです。市町村ごとなど、道路を分けて評価してください。</translation>
  </message>
  <message>
    <source>{layer}: {doubt}. Points: {names}</source>
    <translation>{layer}: {doubt}。地点: {names}</translation>
  </message>
  <message>
    <source>Correct or clear 'section'</source>
    <translation>'section' を修正するか空にしてください</translation>
  </message>
  <message>
    <source>Measuring points whose section was not found were assigned to the nearest road</source>
    <translation>区間が見つからない測定地点は、最寄りの道路のものとしました</translation>
  </message>
  <message>
    <source>{layer}: points whose 'section' the prepared roads do not have, so the nearest road was taken</source>
    <translation>{layer}: 'section' の区間名が整備済みの道路にないため、最寄りの道路に対応づけた測定地点</translation>
  </message>
  <message>
    <source>belonging to the nearest road</source>
    <translation>最寄りの道路の測定地点</translation>
  </message>
  <message>
    <source>Some measuring points are about as near to another section, and may belong to that one</source>
    <translation>別の区間にもほぼ同じ距離にある測定地点があり、その区間のものである可能性があります</translation>
  </message>
  <message>
    <source>{layer}: points that are about as near to another section. Name theirs in 'section'</source>
    <translation>{layer}: 別の評価区間にもほぼ同じ近さの測定点。'section' で評価区間を指定してください</translation>
  </message>
  <message>
    <source>that section has no measurement to lend. Name one that has.</source>
    <translation>その評価区間には準用できる実測値がありません。実測値のある評価区間を指定してください。</translation>
  </message>
  <message>
    <source>give today's speed too, in '{field}'.</source>
    <translation>現在の速度も '{field}' に入力してください。</translation>
  </message>
  <message>
    <source>Where pavement or speed has changed since the measurements, the level was changed by the calculated difference</source>
    <translation>測定後に舗装や速度が変わった道路は、計算上の差で騒音レベルを補正しました</translation>
  </message>
  <message>
    <source>{layer}: lines whose pavement or speed has changed since the measurements (was_*). Their level changes by the calculated difference</source>
    <translation>{layer}: 測定後に舗装または速度が変わった線（was_*）。計算上の差だけレベルを増減します</translation>
  </message>
  <message>
    <source>Measurements at the same place were averaged by energy</source>
    <translation>同じ地点の測定値は、エネルギー平均しました</translation>
  </message>
  <message>
    <source>{layer}: rows averaged by energy with another of the same place and year</source>
    <translation>{layer}: 同じ場所・同じ年度の行とエネルギー平均した行</translation>
  </message>
  <message>
    <source>Measurements of one place and year differ by over {most:g} dB, and were averaged: {names}</source>
    <translation>同じ地点・年度の測定値に {most:g} dB を超える差がありますが、平均して用いました：{names}</translation>
  </message>
  <message>
    <source>{layer}: rows of one place and year that differ by over {most:g} dB, and were averaged. If they are of different years, give 'year': {names}</source>
    <translation>{layer}: 同じ場所・同じ年度なのに {most:g} dB を超えて異なる行を平均しました。年度が違う場合は 'year' を入力してください: {names}</translation>
  </message>
  <message>
    <source>Where a site was measured in several years, its newest level was used</source>
    <translation>複数の年度に測定した地点は、最新の値を用いました</translation>
  </message>
  <message>
    <source>{layer}: rows that gave way to a newer level of their site</source>
    <translation>{layer}: 同じ地点の新しい測定値を優先した行</translation>
  </message>
  <message>
    <source>At some sites the day and the night level are of different years: {names}</source>
    <translation>昼間と夜間で測定年度が異なる地点があります：{names}</translation>
  </message>
  <message>
    <source>{layer}: sites whose newest row has one period only, so the other is of an earlier year: {names}</source>
    <translation>{layer}: 最新の行に昼夜の一方しかないため、もう一方に過年度の値を用いた地点: {names}</translation>
  </message>
  <message>
    <source>{layer}: lines whose route the section table does not list in their municipality, so the whole area's units were used</source>
    <translation>{layer}: 箇所別基本表ではその市区町村に路線がないため、都道府県・指定市全体の調査単位区間を使った線</translation>
  </message>
  <message>
    <source>{layer}: lines whose route has only counts with over {percent} % heavy vehicles, which few roads have. Check that this holds for the place</source>
    <translation>{layer}: 路線の交通量がどれも大型車混入率 {percent} % 超という、まれな値であるライン。現地に当てはまるか確認してください</translation>
  </message>
  <message>
    <source>{layer}: lines of {road}, matched with the census's {unit}</source>
    <translation>{layer}: センサスの {unit} に対応付けた {road} のライン</translation>
  </message>
  <message>
    <source>{layer}: lines of the expressway {road}, matched with {unit} by the census's route number (路線番号). That is seldom the number on the signs: if yours is, give the road's name and SECTIONS</source>
    <translation>{layer}: センサスの路線番号により {unit} に対応付けた高速道路 {road} のライン。路線番号は標識の番号と多くの場合異なります。標識の番号であれば、道路名と SECTIONS を指定してください</translation>
  </message>
  <message>
    <source>{layer}: lines of expressways that only the section table can identify: {roads}. Give SECTIONS, or their census keys</source>
    <translation>{layer}: 箇所別基本表がないと特定できない高速道路のライン: {roads}。SECTIONS かセンサスの区間番号を指定してください</translation>
  </message>
  <message>
    <source>{layer}: lines of expressways that the census does not have by that name in area {area}: {roads}. It has these: {candidates}. Pair the names in ROAD_NAMES, or give census keys</source>
    <translation>{layer}: センサスの地域 {area} にその名称がない高速道路のライン: {roads}。この地域の路線は {candidates} です。ROAD_NAMES で名称を対応付けるか、センサスの区間番号を指定してください</translation>
  </message>
  <message>
    <source>{layer}: lines of one census unit or route that run side by side, and so share its traffic. If they are separate roads, give each its own key</source>
    <translation>{layer}: 同じ調査単位区間または路線で並走しているため、交通量を分け合った線。別の道路であれば、それぞれに区間番号を入れてください</translation>
  </message>
  <message>
    <source>{layer}: lines that have a second carriageway for part of their length only, and got a mean share of the traffic. Split them where the road divides</source>
    <translation>{layer}: 一部だけ上下線が分かれているため、平均の割合で交通量を配分した線。上下線が分かれる位置で線を分割してください</translation>
  </message>
  <message>
    <source>{layer}: one-way lines, which got their share of the road</source>
    <translation>{layer}: 断面交通量を方向別に配分した一方通行のライン</translation>
  </message>
  <message>
    <source>{layer}: lines whose census unit or route is one-way, or for motor vehicles only, for part of its length. What holds for most of it was used; cen_sect settles it</source>
    <translation>{layer}: 調査単位区間または路線の一部だけが一方通行か自動車専用道路であるライン。延長の大半に当てはまる方を使いました。cen_sect を指定すると確定します</translation>
  </message>
  <message>
    <source>{layer}: lines left without '{field}', which varies along their census unit or route. The usual value, in '{estimate}', stands in for it. Give their own, or the section number in cen_sect</source>
    <translation>{layer}: 調査単位区間または路線の中で値が変わるため '{field}' を空欄にしたライン。'{estimate}' の代表値で代用します。実際の値か、cen_sect に基本区間番号を指定してください</translation>
  </message>
  <message>
    <source>{layer}: lines that still need a speed in 'speed_d', which the hourly table does not give</source>
    <translation>{layer}: 'speed_d' に速度の入力が必要なライン（時間帯別交通量表に速度はありません）</translation>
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
    <source>CEN_AREA is {code}, but the hourly table has the areas {areas}. Give one of them, or the five-digit code of a municipality in them.</source>
    <translation>CEN_AREA は {code} ですが、時間帯別交通量表にある都道府県指定市コードは {areas} です。そのいずれか、またはその中の市区町村コード（5 桁）を指定してください。</translation>
  </message>
  <message>
    <source>{layer} needs the census's keys: the fields cen_area and cen_unit, or cen_sect together with the section table (SECTIONS). Add them, or choose others with CEN_AREA_FIELD, CEN_UNIT_FIELD and CEN_SECT_FIELD. Or give route numbers in route, with road_class.</source>
    <translation>{layer} にはセンサスの区間番号が必要です。フィールド cen_area と cen_unit、または cen_sect と箇所別基本表（SECTIONS）を用意するか、CEN_AREA_FIELD、CEN_UNIT_FIELD、CEN_SECT_FIELD で別のフィールドを選んでください。route に路線番号、road_class に道路種別を入れる方法もあります。</translation>
  </message>
  <message>
    <source>{layer} has no census keys, and route numbers repeat between areas. Give the area code in CEN_AREA: one of {areas}.</source>
    <translation>{layer} にはセンサスの区間番号がなく、路線番号は地域が違うと重複します。CEN_AREA に都道府県指定市コード（{areas} のいずれか）を指定してください。</translation>
  </message>
  <message>
    <source>The heights recorded for cuttings and trenches were taken as their depths</source>
    <translation>切土・掘割に記録された高さは、深さとして扱いました</translation>
  </message>
  <message>
    <source>{layer}: cuttings and trenches whose positive 'road_h' was taken as their depth</source>
    <translation>{layer}: 正の road_h を深さとみなした切土・掘割</translation>
  </message>
  <message>
    <source>an embankment or a viaduct lies above the ground. Correct it, or 'structure'.</source>
    <translation>盛土と高架は地面より高い位置にあります。この値か structure を修正してください。</translation>
  </message>
  <message>
    <source>Roads recorded both as at grade and with a height were taken as on an embankment or in a cutting</source>
    <translation>平面構造とされながら高さのある道路は、盛土または切土として扱いました</translation>
  </message>
  <message>
    <source>{layer}: roads at grade with a 'road_h', taken as on an embankment or in a cutting. Correct one of the two fields</source>
    <translation>{layer}: 平面構造なのに road_h があるため、盛土または切土とみなした道路。どちらかのフィールドを修正してください</translation>
  </message>
  <message>
    <source>Roads of unknown structure were taken as viaducts if above the ground, and as trenches if below</source>
    <translation>構造が不明な道路は、地盤より高ければ高架、低ければ掘割としました</translation>
  </message>
  <message>
    <source>a viaduct above the ground, and a trench below</source>
    <translation>地面より上なら高架、下なら掘割</translation>
  </message>
  <message>
    <source>side slopes of 1:{run:g}</source>
    <translation>のり面勾配 1:{run:g}</translation>
  </message>
  <message>
    <source>Some roads have a type of bridge deck but are not recorded as viaducts, so their structure noise is left out</source>
    <translation>橋の種類がありながら高架とされていない道路は、高架構造物音を含めていません</translation>
  </message>
  <message>
    <source>{layer}: lines with a 'deck' that are no viaduct, so no structure noise was added. Give their 'road_h'</source>
    <translation>{layer}: deck の指定はあるが高架でないため、構造物音を加えなかった線。road_h を指定してください</translation>
  </message>
  <message>
    <source>{layer}: no area with a number of households holds a building of {buildings}. Check that both cover the same place, and that the field is filled in.</source>
    <translation>{layer}: 世帯数のある区域に、{buildings} の建物が1棟もありません。両者が同じ場所のデータか、フィールドに値が入っているかを確認してください。</translation>
  </message>
  <message>
    <source>Some census areas reach beyond the building data. Their households were shared out by the part that is covered, which is less sure</source>
    <translation>建物データの範囲外に及ぶ国勢調査の区域は、範囲内の割合で世帯数を配分したため、戸数がやや不確かです</translation>
  </message>
  <message>
    <source>{layer}: areas that reach beyond the buildings, and give only the households of the part that these cover. For a surer share, give all the buildings of each area</source>
    <translation>{layer}: 建物データの範囲からはみ出す区域。建物のある部分に見合う世帯数だけを配分しました。より確かな配分には、区域内のすべての建物を指定してください</translation>
  </message>
  <message>
    <source>Check 'dwellings' and 'use' there</source>
    <translation>その区域の 'dwellings' と 'use' を確認してください</translation>
  </message>
  <message>
    <source>Some census areas have fewer households than their buildings suggest, so some houses were taken as empty</source>
    <translation>建物から見込まれる戸数より世帯数が少ない国勢調査の区域では、一部の住宅を空き家としました</translation>
  </message>
  <message>
    <source>{layer}: areas with fewer households than the dwellings and homes that the buildings state. Given 'dwellings' stand, and some other homes were taken as empty</source>
    <translation>{layer}: 建物データが示す戸数・住居の数より世帯数が少ない区域。入力された 'dwellings' はそのまま使い、他の住居の一部を空き家としました</translation>
  </message>
  <message>
    <source>Some census areas have more households than their buildings have room for. All were shared out, so some may be in the wrong place</source>
    <translation>建物の規模に比べて世帯数が多い国勢調査の区域があります。全世帯を配分したため、住居の位置が実際と異なる可能性があります</translation>
  </message>
  <message>
    <source>{layer}: areas with more households than their buildings have room for. All were shared out; check for missing buildings, floors and uses</source>
    <translation>{layer}: 建物に収まらないほど世帯数が多い区域。すべて配分しましたが、建物・階数・用途に漏れがないか確認してください</translation>
  </message>
  <message>
    <source>Some census areas have more households than the dwellings recorded for their buildings. The rest are not counted</source>
    <translation>建物に記録された戸数より世帯数が多い国勢調査の区域があり、その差は数えていません</translation>
  </message>
  <message>
    <source>{layer}: areas with households left over, because every building states its 'dwellings' or is no home. Empty that field where it is only an estimate</source>
    <translation>{layer}: すべての建物が 'dwellings' 入力済みか非住居のため、世帯が余った区域。推定値にすぎない場合は、このフィールドを空欄にしてください</translation>
  </message>
  <message>
    <source>{layer} has no field '{field}'. Give a layer made by {algorithm}.</source>
    <translation>{layer} にフィールド '{field}' がありません。{algorithm} で作成したレイヤを指定してください。</translation>
  </message>
  <message>
    <source>Blocks</source>
    <translation>街区</translation>
  </message>
  <message>
    <source>the other bands of its block have another density. Give all of them the same.</source>
    <translation>同じ街区の他の距離帯と建物立地密度が異なります。すべて同じ値にしてください。</translation>
  </message>
  <message>
    <source>Receivers</source>
    <translation>受音点</translation>
  </message>
  <message>
    <source>no road is in hearing range. Remove it.</source>
    <translation>計算範囲内に道路がありません。この点を削除してください。</translation>
  </message>
  <message>
    <source>{name}</source>
    <translation>{name}</translation>
  </message>
  <message>
    <source>{file} must give each of the coefficients {names} once, in the columns name and value.</source>
    <translation>{file} には name 列と value 列で、係数 {names} をそれぞれ 1 回ずつ記入してください。</translation>
  </message>
  <message>
    <source>The sightline coefficients must keep p + q lg(d / 30) above 0 up to 60 m. Check p and q.</source>
    <translation>sightline の係数は、60 m まで p + q lg(d / 30) が正である必要があります。p と q を確認してください。</translation>
  </message>
  <message>
    <source>If they are real ground, set another no-data value</source>
    <translation>実際の地盤であれば、別のデータなし値を設定してください</translation>
  </message>
  <message>
    <source>Parts of the ground heights look like gaps in the data, and were taken as such</source>
    <translation>標高データのうち欠測とみられる部分は、欠測として扱いました</translation>
  </message>
  <message>
    <source>{file} has areas of exactly {value:g} m that end in a cliff. They are taken as gaps without data</source>
    <translation>{file} には、標高がちょうど {value:g} m で縁が崖になっている範囲があります。データのない範囲として扱いました</translation>
  </message>
  <message>
    <source>Some roads or buildings stand where the ground height is exactly {value:g} m throughout. That was taken as real, but may be a gap in the data</source>
    <translation>標高が一様に {value:g} m の場所に道路や建物があります。実際の地盤高としましたが、欠測の可能性があります</translation>
  </message>
  <message>
    <source>Roads or buildings stand where {file} is exactly {value:g} m throughout, which is taken as real ground. If it is a gap, set that no-data value</source>
    <translation>{file} の標高が一様に {value:g} m の範囲に道路または建物があります。実際の地盤として扱いました。欠測であれば、その値を nodata 値に設定してください</translation>
  </message>
  <message>
    <source>half of the roads would climb by {percent:.0f} % or more</source>
    <translation>道路の半分が勾配 {percent:.0f} % 以上になります</translation>
  </message>
  <message>
    <source>half of the buildings would stand on slopes of {percent:.0f} % or more</source>
    <translation>建物の半数が傾斜 {percent:.0f} % 以上の斜面に建つことになります</translation>
  </message>
  <message>
    <source>The ground heights may not be in metres: {reason}</source>
    <translation>標高の単位がメートルでない可能性があります：{reason}</translation>
  </message>
  <message>
    <source>Check that the heights in {file} are metres: {reason}</source>
    <translation>{file} の標高がメートル単位か確認してください（{reason}）</translation>
  </message>
  <message>
    <source>its ground lies above {height:,.0f} m</source>
    <translation>地盤が {height:,.0f} m を超えています</translation>
  </message>
  <message>
    <source>The heights in {file} do not seem to be metres: {reason}. If they are centimetres, decimetres, millimetres or feet, convert them with the raster calculator, or declare the unit in the file (gdal_edit -units cm). If they are metres after all, declare m.</source>
    <translation>{file} の標高はメートル単位ではないようです（{reason}）。cm、dm、mm、フィートであれば、ラスタ計算機で換算するか、ファイルに単位を設定してください（gdal_edit -units cm）。メートルで正しい場合は、単位 m を設定してください。</translation>
  </message>
  <message>
    <source>The ground heights come from a grid of {size:g} m</source>
    <translation>地盤高には {size:g} m メッシュの標高データを用いました</translation>
  </message>
  <message>
    <source>Ground heights: {file}, in cells of {size:g} m</source>
    <translation>地盤高: {file}（セルの大きさ {size:g} m）</translation>
  </message>
  <message>
    <source>Give a TERRAIN that covers them</source>
    <translation>これらを含む TERRAIN を指定してください</translation>
  </message>
  <message>
    <source>Some roads run beyond the ground heights, so hills and slopes there are left out</source>
    <translation>標高データの範囲外に及ぶ道路があり、その部分の起伏は考慮していません</translation>
  </message>
  <message>
    <source>Road lines run beyond the ground heights of {file}. The heights at its rim are carried on, so hills and slopes there are left out</source>
    <translation>{file} の地盤高の範囲外に出る道路があります。範囲の端の高さを延長して使うため、その先の起伏や斜面は考慮されません</translation>
  </message>
  <message>
    <source>If the gaps are large, give a fuller TERRAIN</source>
    <translation>欠測が広い場合は、欠測の少ない TERRAIN を指定してください</translation>
  </message>
  <message>
    <source>Gaps in the ground heights near the roads were filled from the heights around them</source>
    <translation>道路付近の標高の欠測は、周囲の標高で補いました</translation>
  </message>
  <message>
    <source>Cells near the roads have no height in {file}. They take the heights around them</source>
    <translation>{file} には、道路の近くに標高値のないセルがあります。周囲の高さから補間します</translation>
  </message>
  <message>
    <source>{file} has no ground heights where the roads are. Choose a file that covers them, and check its coordinate reference system (CRS).</source>
    <translation>{file} には道路の位置の地盤高がありません。道路を含む範囲のファイルを選び、座標参照系（CRS）を確認してください。</translation>
  </message>
  <message>
    <source>Check that it is an elevation model</source>
    <translation>標高データであるか確認してください</translation>
  </message>
  <message>
    <source>The ground heights look like the values of a picture, but were taken as metres</source>
    <translation>標高データは画像の値のようにみえますが、メートル単位の標高として扱いました</translation>
  </message>
  <message>
    <source>{file} holds whole numbers up to 255, as a picture does. They are taken as metres</source>
    <translation>{file} の値は、画像と同じ 255 以下の整数です。メートル単位の標高として扱います</translation>
  </message>
  <message>
    <source>Most of the ground is steeper than 45°, so its heights may be wrong</source>
    <translation>地盤の大半が 45° を超える急傾斜となっており、標高に誤りがある可能性があります</translation>
  </message>
  <message>
    <source>Most of the ground in {file} is steeper than 45°. Check that its values are heights in metres</source>
    <translation>{file} の地盤の大半が 45° より急です。値がメートル単位の標高であることを確認してください</translation>
  </message>
  <message>
    <source>The recorded use of some buildings could not be interpreted, and was taken as unknown</source>
    <translation>記録された用途を判別できない建物は、用途不明として扱いました</translation>
  </message>
  <message>
    <source>{layer}: uses that are not known, such as {examples}, were taken as unknown. Give these buildings 'dwellings', or a use such as 住宅, 共同住宅 or 非住居</source>
    <translation>{layer}: {examples} など、判別できない用途は不明として扱いました。これらの建物には 'dwellings' か、住宅、共同住宅、非住居などの用途を入力してください</translation>
  </message>
  <message>
    <source>Structures without walls but with a residential use were taken as lived in</source>
    <translation>用途が住宅の無壁舎は、住居があるものとしました</translation>
  </message>
  <message>
    <source>{layer}: buildings classed as having no walls (無壁舎) but with a residential use, which were taken as lived in. If they are sheds, give them 0 'dwellings'</source>
    <translation>{layer}: 無壁舎に分類されているが用途が住宅のため、住居として扱った建物。物置や駐輪場であれば 'dwellings' を 0 にしてください</translation>
  </message>
  <message>
    <source>that use is not known. Write one such as 住宅, 共同住宅 or 非住居.</source>
    <translation>この用途は判別できません。住宅、共同住宅、非住居などと入力してください。</translation>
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
    <source>Check their spelling</source>
    <translation>表記を確認してください</translation>
  </message>
  <message>
    <source>The table of area types names zones that are none of the 13 kinds of land-use zone</source>
    <translation>地域の類型の対応表に、13 種類の用途地域にない名称があります</translation>
  </message>
  <message>
    <source>{layer}: names that are none of the 13 用途地域. They apply only to zones so named</source>
    <translation>{layer}: 13 種類の用途地域のどれでもない名称（同じ名称の区域にのみ適用します）</translation>
  </message>
  <message>
    <source>The area types of land-use zones follow the author's own table</source>
    <translation>用途地域と地域の類型の対応には、作成者が用意した表を用いました</translation>
  </message>
  <message>
    <source>{layer}: zones whose area type it sets</source>
    <translation>{layer}: この表で類型を決めた用途地域</translation>
  </message>
  <message>
    <source>Check ZONE_CODES</source>
    <translation>ZONE_CODES を確認してください</translation>
  </message>
  <message>
    <source>The zoning may have been read with the wrong list of codes, so area types may be wrong</source>
    <translation>用途地域を別のコード表で読んでいる可能性があり、地域の類型が誤っているおそれがあります</translation>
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
    <source>The numbers in the zoning were read as the national codes for land-use zones</source>
    <translation>用途地域の番号は、国土数値情報・PLATEAU共通のコードとして読みました</translation>
  </message>
  <message>
    <source>{layer}: numbers were read as zoning codes, on which A29 and PLATEAU agree. If they are from another list, give a ZONING_TABLE</source>
    <translation>{layer}: 数値を、A29 と PLATEAU で類型が一致する用途地域コードとして読み込みました。別のコード体系であれば ZONING_TABLE を指定してください</translation>
  </message>
  <message>
    <source>Road names</source>
    <translation>道路名の対応表</translation>
  </message>
  <message>
    <source>Give the columns sign_name and census_name.</source>
    <translation>sign_name（道路名）と census_name（路線名）の列を設けてください。</translation>
  </message>
  <message>
    <source>a row needs both names.</source>
    <translation>各行に両方の名称が必要です。</translation>
  </message>
  <message>
    <source>give codes of prefectures or municipalities, such as 40 or 40131.</source>
    <translation>40 や 40131 のように、都道府県コードか市区町村コードを指定してください。</translation>
  </message>
  <message>
    <source>give the census's number, with all its digits and nothing else.</source>
    <translation>センサスの番号だけを、桁を省略せずに入力してください。</translation>
  </message>
  <message>
    <source>{layer} has no column {column}. {remedy}</source>
    <translation>{layer} に列 {column} がありません。{remedy}</translation>
  </message>
  <message>
    <source>Choose the file {example} as published.</source>
    <translation>公表されたままのファイル {example} を選んでください。</translation>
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
    <source>{file} is damaged or cut short ({reason}). Download it again.</source>
    <translation>{file} は壊れているか、途中で切れています（{reason}）。ダウンロードし直してください。</translation>
  </message>
  <message>
    <source>{file} has no coordinate reference system (CRS) or no position. Set the CRS it was made in, for example with 'Assign projection'.</source>
    <translation>{file} には座標参照系（CRS）または位置情報がありません。「投影法の割り当て」などで、作成時の CRS を設定してください。</translation>
  </message>
  <message>
    <source>If it is not, save the right band as a file of its own</source>
    <translation>異なる場合は、該当するバンドを別のファイルに保存してください</translation>
  </message>
  <message>
    <source>The elevation data hold several sets of values. The first was taken as the ground heights</source>
    <translation>標高データに複数の値があるため、最初のものを地盤高としました</translation>
  </message>
  <message>
    <source>{file} has several bands. The first is taken as heights</source>
    <translation>{file} には複数のバンドがあります。最初のバンドを標高として扱います</translation>
  </message>
  <message>
    <source>Convert them if they are not</source>
    <translation>異なる場合は換算してください</translation>
  </message>
  <message>
    <source>The unit of the ground heights is not known, and was taken as metres</source>
    <translation>標高の単位が不明のため、メートルとしました</translation>
  </message>
  <message>
    <source>{file} gives its unit as '{unit}', which is no known length. Its values are taken as metres</source>
    <translation>{file} の単位「{unit}」は長さの単位として認識できません。値はメートルとして扱いました</translation>
  </message>
  <message>
    <source>The ground heights name no unit, and were taken as metres</source>
    <translation>標高データに単位の記載がないため、メートルとしました</translation>
  </message>
  <message>
    <source>{file} holds whole numbers and names no unit. They are taken as metres: check that they are not decimetres, centimetres or feet</source>
    <translation>{file} の値は整数で、単位の指定がありません。メートルとして扱いました。dm、cm、フィートでないか確認してください</translation>
  </message>
  <message>
    <source>{file} is a picture, such as a map, a photograph or a hillshade, and not ground heights. Choose the elevation model (DEM) itself. If its values are metres after all, save it as Float32.</source>
    <translation>{file} は地図、写真、陰影図などの画像で、地盤高ではありません。数値標高モデル（DEM）そのものを選んでください。値がメートル単位の標高である場合は、Float32 で保存し直してください。</translation>
  </message>
  <message>
    <source>There is no file {path}. Check its name and folder.</source>
    <translation>ファイル {path} がありません。名前とフォルダを確認してください。</translation>
  </message>
  <message>
    <source>it holds neither GeoTIFFs nor elevation XML</source>
    <translation>GeoTIFF も標高 XML も含まれていません</translation>
  </message>
  <message>
    <source>{file} cannot be read as ground heights ({reason}). Choose a raster, such as a GeoTIFF, or GSI's elevation XML: a file, a zip or a folder.</source>
    <translation>{file} を標高データとして読み込めません（{reason}）。GeoTIFF などのラスタか、国土地理院の標高 XML を、ファイル、zip、フォルダのいずれかで指定してください。</translation>
  </message>
  <message>
    <source>it is no raster of a known format</source>
    <translation>対応する形式のラスタではありません</translation>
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
    <source>{file} holds no road edges. Choose PLATEAU's tran file, or the RdEdg file of 基盤地図情報.</source>
    <translation>{file} には道路縁がありません。PLATEAU の tran ファイルか、基盤地図情報の RdEdg ファイルを選んでください。</translation>
  </message>
  <message>
    <source>{file} holds no building outlines or zoning. Choose PLATEAU's bldg or urf file, or the BldA file of 基盤地図情報.</source>
    <translation>{file} に建物の外形も用途地域もありません。PLATEAU の bldg・urf ファイル、または基盤地図情報の BldA ファイルを選んでください。</translation>
  </message>
  <message>
    <source>{layer} has no geometry, and '{code}' in KEY_CODE is no mesh code. For small areas (小地域), give the boundary data (境界データ) of e-Stat.</source>
    <translation>{layer} にはジオメトリがなく、KEY_CODE の '{code}' はメッシュコードでもありません。小地域の場合は e-Stat の境界データを指定してください。</translation>
  </message>
  <message>
    <source>Correct them</source>
    <translation>値を修正してください</translation>
  </message>
  <message>
    <source>Some values from OpenStreetMap ({role}) could not be used, and count as not known</source>
    <translation>OpenStreetMapの値（{role}）に使用できないものがあり、不明として扱いました</translation>
  </message>
  <message>
    <source>{layer}: values of '{field}' that cannot be used, and count as missing</source>
    <translation>{layer}: 解釈できず、値なしとして扱った '{field}' の値</translation>
  </message>
  <message>
    <source>{count:,} sidings without trains were left out.</source>
    <translation>列車本数のない側線 {count:,} 本は除きました。</translation>
  </message>
  <message>
    <source>{layer}: sidings, yards and crossovers left out for having no trains</source>
    <translation>{layer}: 列車本数がないため除いた側線・車両基地・渡り線</translation>
  </message>
  <message>
    <source>{layer}: lines left out for being no track in use, such as platforms and roads</source>
    <translation>{layer}: ホームや道路など、使用中の軌道でないため除いた線</translation>
  </message>
  <message>
    <source>{count:,} lines that are no main track were given trains.</source>
    <translation>本線以外の {count:,} 線にも列車本数が与えられています。</translation>
  </message>
  <message>
    <source>{layer}: sidings, platforms or other lines that are no main track, but have trains and so are heard. Clear their trains if these run only on the main tracks</source>
    <translation>{layer}: 側線やホームなど本線ではないのに列車本数があり、音源とした線です。列車が本線だけを走る場合は本数を消してください</translation>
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
    <source>Check them on the map</source>
    <translation>地図上で位置を確認してください</translation>
  </message>
  <message>
    <source>Some points were given in the old Tokyo Datum, and may be some metres off</source>
    <translation>旧日本測地系で与えられた地点があり、位置が数m ずれている可能性があります</translation>
  </message>
  <message>
    <source>{layer}: points in the Tokyo Datum, which may be some metres off</source>
    <translation>{layer}: 旧日本測地系の地点（位置が数メートルずれることがあります）</translation>
  </message>
  <message>
    <source>Some rows of a table ({role}) are incomplete, so their values may have been misread</source>
    <translation>表（{role}）に項目の足りない行があり、値を誤って読んでいる可能性があります</translation>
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
    <source>{file} is empty. Choose a file that holds a table.</source>
    <translation>{file} は空です。表の入ったファイルを選んでください。</translation>
  </message>
  <message>
    <source>{file} cannot be read: {reason}. Close it in other programs, and try again.</source>
    <translation>{file} を読み込めません: {reason}。他のプログラムで開いていれば閉じて、やり直してください。</translation>
  </message>
  <message>
    <source>{file} has {size:,.0f} MB, and the limit is {most:,} MB. Split it, or keep only the part that you need.</source>
    <translation>{file} は {size:,.0f} MB あり、上限の {most:,} MB を超えています。分割するか、必要な部分だけにしてください。</translation>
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
    <source>{file}, line {line} has more cells than the header. Put values that hold {delimiter!r}, such as 1,200, in quotation marks, or name the extra column.</source>
    <translation>{file} の {line} 行目は、見出しよりセルが多くなっています。1,200 のように {delimiter!r} を含む値は引用符で囲むか、余分な列に名前を付けてください。</translation>
  </message>
  <message>
    <source>Some text in the data could not be read, so the use of buildings may be missing</source>
    <translation>データに文字化けがあり、建物の用途を読み取れていない可能性があります</translation>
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
    <source>The data ({role}) hold values that may be relevant, but were not used</source>
    <translation>データ（{role}）に、関係する可能性があるものの使用しなかった項目があります</translation>
  </message>
  <message>
    <source>{layer}: the field '{column}' was not used. If it holds '{field}', rename it, or choose it with {parameter}</source>
    <translation>{layer}: フィールド「{column}」は使っていません。これが「{field}」の値なら、名前を変えるか、{parameter} で指定してください</translation>
  </message>
  <message>
    <source>{layer}: several columns are called '{field}', and their values differ. Rename all but one.</source>
    <translation>{layer}: '{field}' という列が複数あり、値が異なります。1 つを残して名前を変えてください。</translation>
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
    <source>Give '{field}' where you know it</source>
    <translation>わかる場合は '{field}' を入力してください</translation>
  </message>
  <message>
    <source>{layer}: no value for '{field}', so {default} was used</source>
    <translation>{layer}: '{field}' の値がないため、「{default}」としました</translation>
  </message>
  <message>
    <source>{default}</source>
    <translation>{default}</translation>
  </message>
  <message>
    <source>{meaning}</source>
    <translation>{meaning}</translation>
  </message>
  <message>
    <source>{meaning} ('{field}', {rows:,})</source>
    <translation>{meaning}（'{field}'、{rows:,} 件）</translation>
  </message>
  <message>
    <source>Where the data ({role}) do not say otherwise, this was assumed: {items}</source>
    <translation>データ（{role}）に記載のない場合は、次のとおりとしました：{items}</translation>
  </message>
  <message>
    <source>{layer}: empty fields were read as the ordinary case: {items}</source>
    <translation>{layer}: 空欄は通常の場合として扱いました: {items}</translation>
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
    <source>there is no date. Write it with the time, or in a field 'date'.</source>
    <translation>日付がありません。時刻と一緒に書くか、フィールド「date」に入力してください。</translation>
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
    <source>{layer}: rows without a date took the one above, or the next day after midnight</source>
    <translation>{layer}: 日付のない行は、上の行と同じ日（0時をまたいだ後は翌日）としました</translation>
  </message>
  <message>
    <source>No buildings were given. Choose a layer of building footprints.</source>
    <translation>建物が指定されていません。建物外形のレイヤを選んでください。</translation>
  </message>
  <message>
    <source>No building of {buildings} lies within {depth:g} m of a road of {roads}. Check that both cover the same place, and that each has the CRS it was drawn in.</source>
    <translation>{roads} の道路から {depth:g} m 以内に {buildings} の建物がありません。両方が同じ場所のデータであること、それぞれに作成時の CRS が設定されていることを確認してください。</translation>
  </message>
  <message>
    <source>Unchanged buildings that keep the dwellings of the year before</source>
    <translation>変化がないため、前年度の戸数を引き継いだ建物</translation>
  </message>
  <message>
    <source>Unchanged buildings that keep last year's dwellings, where a new estimate differs</source>
    <translation>変化がないため、推計し直さずに前年度の戸数を引き継いだ建物</translation>
  </message>
  <message>
    <source>Where the area type is not known, it was taken as {value}</source>
    <translation>地域の類型が不明な場所は、{value}類型としました</translation>
  </message>
  <message>
    <source>Dwellings not counted: in an exclusively industrial zone, where no standard applies</source>
    <translation>数えなかった戸数: 基準が適用されない工業専用地域にあるもの</translation>
  </message>
  <message>
    <source>Dwellings not counted: outside the assessed area</source>
    <translation>集計対象外の住居：対象区域の外</translation>
  </message>
  <message>
    <source>Dwellings not counted: outside AREA</source>
    <translation>集計対象外の住居: 集計範囲（AREA）の外</translation>
  </message>
  <message>
    <source>A road's centre line runs through some buildings, so the road or the building may be misplaced</source>
    <translation>道路の中心線が通過している建物があり、道路か建物の位置がずれている可能性があります</translation>
  </message>
  <message>
    <source>{layer}: buildings that a road's centre line runs through. If they are many, a layer is shifted: check its CRS and datum</source>
    <translation>{layer}: 道路中心線が通り抜けている建物。数が多い場合はレイヤがずれています。CRS と測地系を確認してください</translation>
  </message>
  <message>
    <source>Buildings not counted, because their receiver was put too far away</source>
    <translation>指定した受音点が評価範囲の外にあるため、数えていない建物</translation>
  </message>
  <message>
    <source>{layer}: buildings whose corrected receiver lies beyond the depth, so that their dwellings are not counted</source>
    <translation>{layer}: 修正した受音点が評価範囲の外にあるため、戸数に数えない建物</translation>
  </message>
  <message>
    <source>Buildings whose receiver was put on the road by hand</source>
    <translation>指定した受音点が道路上にある建物</translation>
  </message>
  <message>
    <source>{layer}: buildings whose corrected receiver stands on the road</source>
    <translation>{layer}: 修正した受音点が道路上にある建物</translation>
  </message>
  <message>
    <source>Check its extent and CRS</source>
    <translation>範囲とCRSを確認してください</translation>
  </message>
  <message>
    <source>Some of the data ({role}) cover none of the buildings near the roads, and so have no effect</source>
    <translation>データ（{role}）が沿道のどの建物にも重ならず、結果に反映されていません</translation>
  </message>
  <message>
    <source>{layer} covers none of the buildings near the roads</source>
    <translation>{layer} は沿道のどの建物とも重なっていません</translation>
  </message>
</context>
<context>
  <name>library</name>
  <message>
    <source>Table</source>
    <translation>テーブル</translation>
  </message>
  <message>
    <source>CHEBYSHEV needs a CONFIDENCE, such as 75 or 90.</source>
    <translation>CHEBYSHEV を使うには、CONFIDENCE に75や90などの信頼度を指定してください。</translation>
  </message>
  <message>
    <source>'{field}' is not a whole number</source>
    <translation>'{field}' が整数ではありません</translation>
  </message>
  <message>
    <source>the headway model needs fewer than 1,000 vehicles an hour a lane; see 'lanes'</source>
    <translation>車頭間隔モデルでは1車線あたり1,000台/時未満である必要があります。'lanes' を確認してください</translation>
  </message>
  <message>
    <source>Note '{name}': {meaning}</source>
    <translation>注記 '{name}'：{meaning}</translation>
  </message>
  <message>
    <source>Simulate a block of detached houses</source>
    <translation>戸建て住宅街区のシミュレーション</translation>
  </message>
  <message>
    <source>Repeats the experiment of Hiraguri, Anai and Fujimoto (2007): random estates of 7 m houses, 100 m by 60 m, with receivers along a line parallel to the road.</source>
    <translation>平栗・穴井・藤本（2007）の数値実験を再現します。100 m × 60 m の街区に高さ 7 m の住宅をランダムに配置し、道路と平行な線上に受音点を並べます。</translation>
  </message>
  <message>
    <source>Gives the distribution of the insertion loss, its modal value, and the share of receivers within ±3 dB of that value. Only sightline and path differ from receiver to receiver. The same seed gives the same estates.</source>
    <translation>騒音減衰量の分布、その最頻値、最頻値 ±3 dB に入る受音点の割合を求めます。受音点ごとに値が異なるのは sightline と path だけです。乱数シードが同じなら同じ配置になります。</translation>
  </message>
  <message>
    <source>Building density B</source>
    <translation>建物立地密度 B</translation>
  </message>
  <message>
    <source>Distance from the road (m)</source>
    <translation>道路からの距離（m）</translation>
  </message>
  <message>
    <source>Number of estates</source>
    <translation>試行回数（街区の数）</translation>
  </message>
  <message>
    <source>Random seed</source>
    <translation>乱数シード</translation>
  </message>
  <message>
    <source>Spacing of the receivers (m)</source>
    <translation>受音点の間隔（m）</translation>
  </message>
  <message>
    <source>Distribution of the insertion loss</source>
    <translation>騒音減衰量の分布</translation>
  </message>
  <message>
    <source>Modal insertion loss (dB)</source>
    <translation>騒音減衰量の最頻値（dB）</translation>
  </message>
  <message>
    <source>Share within ±3 dB (%)</source>
    <translation>±3 dB の割合（%）</translation>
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
    <source>Measuring site</source>
    <translation>測定地点</translation>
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
    <source>Judge the request limit (要請限度) from a meter's log</source>
    <translation>騒音計の記録から要請限度を判定</translation>
  </message>
  <message>
    <source>Compares three days of measurement at each 'site' with the request limit, and gives a sheet with the hourly and daily levels. The log is read as for the levels from a sound level meter's log.</source>
    <translation>測定地点（'site'）ごとに3日間の測定結果を要請限度と比べ、時間別・日別の騒音レベルを載せた調書を作ります。記録の読み方は、騒音計の記録を集計する場合と同じです。</translation>
  </message>
  <message>
    <source>A day is 24 successive hours with at least ten measured minutes in each. Without three such days within seven there is no verdict. Of more than three, those that best represent their week are taken, unless you name the dates.</source>
    <translation>毎時10分以上の実測がある連続24時間を1日とします。連続する7日間のうちに3日そろわなければ判定しません。4日以上ある場合、日付の指定がなければ、その週を最もよく代表する3日を選びます。</translation>
  </message>
  <message>
    <source>A point at the boundary of a trunk road lies in the proximal space. Where sites differ, give the log the fields area_type, lanes and proximal.</source>
    <translation>幹線交通を担う道路の敷地境界にある地点は、近接空間に当たります。地点ごとに条件が異なる場合は、記録にフィールド area_type、lanes、proximal を加えてください。</translation>
  </message>
  <message>
    <source>Lanes of the road, both ways together</source>
    <translation>道路の車線数（上下合計）</translation>
  </message>
  <message>
    <source>The point lies in the proximal space of a trunk road</source>
    <translation>測定地点は幹線道路の近接空間にある</translation>
  </message>
  <message>
    <source>Dates on which the three days begin, with commas between</source>
    <translation>判定に使う3日の開始日（カンマ区切り）</translation>
  </message>
  <message>
    <source>Request limit by site</source>
    <translation>地点別の要請限度の判定</translation>
  </message>
  <message>
    <source>Sites without a verdict</source>
    <translation>判定できない地点数</translation>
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
    <source>Trains a day</source>
    <translation>1日の運行本数</translation>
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
    <source>the times were taken as the beginnings of records, but may mark their ends</source>
    <translation>時刻は各記録の開始時刻とみなしましたが、終了時刻の可能性があります</translation>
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
    <source>'{field}' is empty</source>
    <translation>'{field}' が空です</translation>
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
    <source>{site}: {text}</source>
    <translation>{site}：{text}</translation>
  </message>
  <message>
    <source>The option {name}</source>
    <translation>オプション {name}</translation>
  </message>
  <message>
    <source>another row gives this site another value. Give each site one.</source>
    <translation>同じ地点に別の値を持つ行があります。地点ごとに一つの値にしてください。</translation>
  </message>
  <message>
    <source>Three other days of the same week would give another verdict.</source>
    <translation>同じ週の別の3日を選ぶと、判定が変わります。</translation>
  </message>
  <message>
    <source>Another week of the log would give another verdict.</source>
    <translation>記録の別の週を選ぶと、判定が変わります。</translation>
  </message>
  <message>
    <source>The days were chosen by the author of this sheet.</source>
    <translation>測定日は作成者が選びました。</translation>
  </message>
  <message>
    <source>{count} whole days were measured. Of the {week} from {first} to {last}, the three were taken whose mean is nearest to the mean of them all.</source>
    <translation>欠測のない測定日は{count}日あります。{first}から{last}までの{week}日のうち、平均がその全体の平均に最も近い3日を選びました。</translation>
  </message>
  <message>
    <source>The days are too far apart: no three of the {count} whole days lie within seven successive days.</source>
    <translation>測定日が離れすぎています。欠測のない{count}日のうち、どの3日も連続する7日間に収まりません。</translation>
  </message>
  <message>
    <source>Three whole days are needed. Whole days that begin on the dates chosen: {count}.</source>
    <translation>欠測のない測定日が3日必要ですが、指定された日付に始まるものは{count}日です。</translation>
  </message>
  <message>
    <source>Three whole days are needed. Whole days measured: {count}.</source>
    <translation>欠測のない測定日が3日必要ですが、この記録では{count}日です。</translation>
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
    <source>the edition's level</source>
    <translation>パワーレベル式による値</translation>
  </message>
  <message>
    <source>Emission edition</source>
    <translation>パワーレベル式の版</translation>
  </message>
  <message>
    <source>Traffic flow (ASJ 2008 and 2018)</source>
    <translation>走行状態（ASJ 2008・2018）</translation>
  </message>
  <message>
    <source>Steady flow</source>
    <translation>定常走行</translation>
  </message>
  <message>
    <source>Non-steady flow</source>
    <translation>非定常走行</translation>
  </message>
  <message>
    <source>Vehicles an hour, all lanes</source>
    <translation>時間交通量（全車線、台/時）</translation>
  </message>
  <message>
    <source>Heavy vehicles (%)</source>
    <translation>大型車混入率（%）</translation>
  </message>
  <message>
    <source>Mean speed (km/h)</source>
    <translation>平均速度（km/h）</translation>
  </message>
  <message>
    <source>Distance from the nearest lane (m)</source>
    <translation>最も近い車線からの距離（m）</translation>
  </message>
  <message>
    <source>After Maruyama's thesis, which tested a straight, level expressway with nothing in the way: 240 to 1,000 vehicles an hour at 80 to 120 km/h, heard from 25 to 100 m.</source>
    <translation>丸山の学位論文によります。論文の検証条件は、障害物のない平坦な直線の高速道路で、交通量240～1,000台/時、速度80～120 km/h、距離25～100 mです。</translation>
  </message>
  <message>
    <source>A row that cannot be calculated is kept, with the cause in 'reason'.</source>
    <translation>計算できない行も残し、理由を 'reason' に記します。</translation>
  </message>
  <message>
    <source>Simulate traffic noise over time</source>
    <translation>道路交通騒音の時間変動シミュレーション</translation>
  </message>
  <message>
    <source>Sends random light and heavy vehicles past a receiver, and gives the level over time, LAeq, LAFmax, percentile levels and the time between peaks. The same seed gives the same result. A lane carries fewer than 1,000 vehicles an hour.</source>
    <translation>小型車と大型車をランダムに走行させ、受音点の騒音レベルの時間変化、LAeq、LAFmax、時間率騒音レベル、ピークの間隔を求めます。乱数シードが同じなら結果も同じです。1車線の交通量は1,000台/時未満とします。</translation>
  </message>
  <message>
    <source>Time simulated (s)</source>
    <translation>計算する時間（秒）</translation>
  </message>
  <message>
    <source>Lanes that share the traffic</source>
    <translation>交通量を配分する車線数</translation>
  </message>
  <message>
    <source>Distance between lanes (m)</source>
    <translation>車線の間隔（m）</translation>
  </message>
  <message>
    <source>Residual noise to add (dB)</source>
    <translation>加える残留騒音（dB）</translation>
  </message>
  <message>
    <source>Cells of road (odd; the thesis has 25)</source>
    <translation>有効区分の数（奇数、論文では25）</translation>
  </message>
  <message>
    <source>Give every hour exactly its number of vehicles</source>
    <translation>毎時の通過台数を交通量に一致させる</translation>
  </message>
  <message>
    <source>Level over time</source>
    <translation>騒音レベルの時間変化</translation>
  </message>
  <message>
    <source>Groups of vehicles that make peaks</source>
    <translation>ピークを生じる車群</translation>
  </message>
  <message>
    <source>LAeq (dB)</source>
    <translation>LAeq（dB）</translation>
  </message>
  <message>
    <source>LAFmax (dB)</source>
    <translation>LAFmax（dB）</translation>
  </message>
  <message>
    <source>LA5 (dB)</source>
    <translation>LA5（dB）</translation>
  </message>
  <message>
    <source>LA10 (dB)</source>
    <translation>LA10（dB）</translation>
  </message>
  <message>
    <source>LA50 (dB)</source>
    <translation>LA50（dB）</translation>
  </message>
  <message>
    <source>LA90 (dB)</source>
    <translation>LA90（dB）</translation>
  </message>
  <message>
    <source>LA95 (dB)</source>
    <translation>LA95（dB）</translation>
  </message>
  <message>
    <source>90 % range (dB)</source>
    <translation>90 %レンジ（dB）</translation>
  </message>
  <message>
    <source>95 % range (dB)</source>
    <translation>95 %レンジ（dB）</translation>
  </message>
  <message>
    <source>LAeq from cumulants (dB)</source>
    <translation>キュムラント展開によるLAeq（dB）</translation>
  </message>
  <message>
    <source>Heavy-vehicle peaks an hour</source>
    <translation>大型車によるピークの回数（回/時）</translation>
  </message>
  <message>
    <source>Mean interval of peaks of one kind (s)</source>
    <translation>同じ車群配置によるピークの平均時間間隔（秒）</translation>
  </message>
  <message>
    <source>Mean recurrence time of peaks of one kind (s)</source>
    <translation>同じ車群配置によるピークの平均再来時間（秒）</translation>
  </message>
  <message>
    <source>Time until LAeq stays within 1 dB (s)</source>
    <translation>LAeqが±1 dBに収まるまでの時間（秒）</translation>
  </message>
  <message>
    <source>Peaks, ranges and measuring time from traffic</source>
    <translation>交通条件から最大値・変動幅・実測時間を計算</translation>
  </message>
  <message>
    <source>For each row of volume, heavy_pct, speed and dist: LAeq, LAFmax, the bounds of their difference, the 90 % and 95 % ranges, heavy-vehicle peaks an hour, and the seconds to measure for. With volume_n, heavy_pc_n and speed_n, also the differences between day and night.</source>
    <translation>volume、heavy_pct、speed、dist の各行について、LAeq、LAFmax、両者の差の上下限、90 %・95 %レンジ、大型車によるピークの1時間あたりの回数、必要な実測時間（秒）を求めます。volume_n、heavy_pc_n、speed_n があれば昼夜のレベル差も求めます。</translation>
  </message>
  <message>
    <source>Vehicles an hour by night, to compare</source>
    <translation>比較する夜間の時間交通量（台/時）</translation>
  </message>
  <message>
    <source>Heavy vehicles by night (%)</source>
    <translation>夜間の大型車混入率（%）</translation>
  </message>
  <message>
    <source>Mean speed by night (km/h)</source>
    <translation>夜間の平均速度（km/h）</translation>
  </message>
  <message>
    <source>Accuracy wanted of a measured LAeq (± dB)</source>
    <translation>実測するLAeqの許容誤差（± dB）</translation>
  </message>
  <message>
    <source>Confidence (%; if empty, the thesis's rule of 100 vehicles)</source>
    <translation>信頼度（%、空欄なら論文の目安の100台）</translation>
  </message>
  <message>
    <source>Use Chebyshev's bound, not the normal distribution, for the confidence</source>
    <translation>信頼度に正規分布でなくチェビシェフの不等式を使う</translation>
  </message>
  <message>
    <source>Count distant traffic in the ranges, however far away</source>
    <translation>変動幅の計算に遠方の車両もすべて含める</translation>
  </message>
  <message>
    <source>Peaks and ranges</source>
    <translation>最大値と変動幅</translation>
  </message>
  <message>
    <source>Compare static road noise models</source>
    <translation>道路交通騒音の静的モデルの比較</translation>
  </message>
  <message>
    <source>For each row of volume, heavy_pct, speed and dist: the equal-spacing, ASJ 1975, ASJ 1993, FHWA, CoRTN, RLS-90, MITHRA and Leq 20 s formulas, as Maruyama's thesis prints them. They give different quantities at different distances, and are only the core of each model. Vehicle levels that the thesis does not print come from the emission edition, unless the table has them.</source>
    <translation>volume、heavy_pct、speed、dist の各行について、丸山の学位論文に記載された等間隔モデル、ASJ 1975、ASJ 1993、FHWA、CoRTN、RLS-90、MITHRA、Leq 20 s の式を計算します。評価量と基準距離はモデルごとに異なり、いずれも基本式のみです。論文に記載のない車両の騒音レベルは、表になければ選択した版のパワーレベル式から求めます。</translation>
  </message>
  <message>
    <source>Gradient for CoRTN (%)</source>
    <translation>CoRTNの縦断勾配（%）</translation>
  </message>
  <message>
    <source>FHWA: a light vehicle's peak at 15 m (dB)</source>
    <translation>FHWA：小型車の15 m地点の最大値（dB）</translation>
  </message>
  <message>
    <source>FHWA: a heavy vehicle's peak at 15 m (dB)</source>
    <translation>FHWA：大型車の15 m地点の最大値（dB）</translation>
  </message>
  <message>
    <source>Leq 20 s of a light vehicle at 15 m (dB)</source>
    <translation>小型車の15 m地点のLeq 20 s（dB）</translation>
  </message>
  <message>
    <source>Leq 20 s of a heavy vehicle at 15 m (dB)</source>
    <translation>大型車の15 m地点のLeq 20 s（dB）</translation>
  </message>
  <message>
    <source>FHWA: ground parameter α (0 is hard)</source>
    <translation>FHWA：地表面パラメータ α（0は固い地面）</translation>
  </message>
  <message>
    <source>FHWA: deviation of the peaks (dB)</source>
    <translation>FHWA：最大値の標準偏差（dB）</translation>
  </message>
  <message>
    <source>Leq 20 s: distance exponent ε</source>
    <translation>Leq 20 s：距離減衰の指数 ε</translation>
  </message>
  <message>
    <source>MITHRA: light vehicles to a heavy one (if empty, by the edition)</source>
    <translation>MITHRA：大型車の小型車換算係数（空欄ならパワーレベル式から）</translation>
  </message>
  <message>
    <source>Levels by each model</source>
    <translation>モデル別のレベル</translation>
  </message>
  <message>
    <source>The speed is outside the emission formula's range, so the power is that at its end</source>
    <translation>速度がパワーレベル式の適用範囲外のため、範囲の端の速度でパワーレベルを求めました</translation>
  </message>
  <message>
    <source>Every '{field}' is under 1. It is read as per cent: write 20, not 0.2</source>
    <translation>'{field}' がすべて1未満です。百分率として読むため、0.2でなく20のように入力してください</translation>
  </message>
  <message>
    <source>'dist' is read as the distance from the lane, not from the road's edge</source>
    <translation>'dist' は道路端からでなく、車線からの距離として扱います</translation>
  </message>
  <message>
    <source>LANES is {lanes}. Give a whole number.</source>
    <translation>LANES が {lanes} です。整数を指定してください。</translation>
  </message>
  <message>
    <source>VOLUME gives {volume:,.0f} vehicles an hour in a lane, but vehicles that keep 3.6 s apart number fewer than 1,000. Raise LANES, or lower VOLUME.</source>
    <translation>VOLUME では1車線あたり{volume:,.0f}台/時になりますが、車頭間隔3.6秒を保てるのは1,000台/時未満です。LANES を増やすか、VOLUME を減らしてください。</translation>
  </message>
  <message>
    <source>CELLS is {cells}. Give an odd number, such as 25.</source>
    <translation>CELLS が {cells} です。25などの奇数を指定してください。</translation>
  </message>
  <message>
    <source>DURATION is too long for steps of {step:.3g} s. Give {most:.0f} s or less, or a greater DISTANCE.</source>
    <translation>時間刻み{step:.3g}秒に対して DURATION が長すぎます。{most:.0f}秒以下にするか、DISTANCE を大きくしてください。</translation>
  </message>
  <message>
    <source>The road is {length:,.0f} m long; an endless one adds up to {loss:.2f} dB to LAeq</source>
    <translation>道路の長さは{length:,.0f} mです。無限長の道路ではLAeqが最大{loss:.2f} dB大きくなります</translation>
  </message>
  <message>
    <source>The cells held no vehicle for {percent:.0f} % of the time, when only the nearest one beyond them was heard. The low levels are too low for a long open road: raise CELLS, or give RESIDUAL</source>
    <translation>計算時間の{percent:.0f} %で有効区分内に車両がなく、区分外の最も近い1台だけを計算しました。見通しのよい長い道路では低位のレベルが過小になります。CELLS を増やすか、RESIDUAL を指定してください</translation>
  </message>
  <message>
    <source>Fewer than 100 vehicles passed ({count}), so the results depend much on the seed</source>
    <translation>通過台数が100台未満（{count}台）のため、結果は乱数シードに大きく左右されます</translation>
  </message>
  <message>
    <source>one of the peaks is not a level</source>
    <translation>騒音レベルとして読めないピーク値があります</translation>
  </message>
  <message>
    <source>{count:,} buildings and points were chosen. Choose from 1 to {most:,}.</source>
    <translation>選ばれた建物と地点は{count:,}件です。1～{most:,}件を選んでください。</translation>
  </message>
  <message>
    <source>BLDG_ID: no building near the roads has the ID '{name}'. Take it from the field bldg_id of the receivers; such an ID is '{example}'.</source>
    <translation>BLDG_ID: 道路の近くに ID が「{name}」の建物はありません。受音点のフィールド bldg_id の値を指定してください（例：「{example}」）。</translation>
  </message>
  <message>
    <source>Building {id}</source>
    <translation>建物 {id}</translation>
  </message>
  <message>
    <source>Point {number}</source>
    <translation>地点{number}</translation>
  </message>
  <message>
    <source>Give either a LEDGER, or ROADS and BUILDINGS, but not both.</source>
    <translation>LEDGER か、ROADS と BUILDINGS のどちらか一方だけを指定してください。</translation>
  </message>
  <message>
    <source>Give ROADS and BUILDINGS as for the assessment, or else a LEDGER.</source>
    <translation>評価のときと同じ ROADS と BUILDINGS か、LEDGER を指定してください。</translation>
  </message>
  <message>
    <source>Say which dwelling to explain: give BLDG_ID or POINTS.</source>
    <translation>説明する住居を BLDG_ID か POINTS で指定してください。</translation>
  </message>
  <message>
    <source>{reason}.</source>
    <translation>{reason}。</translation>
  </message>
  <message>
    <source>Explain a dwelling's result</source>
    <translation>住居の評価結果を説明</translation>
  </message>
  <message>
    <source>Answers “Why does my house fail?” on one page that can be handed to the resident: a map, a cross-section, each road's share, the steps from the road's level to the dwelling's, what they rest on, and how sure the result is.</source>
    <translation>「なぜうちは基準を超えるのか」に、住民の方へそのまま渡せる1枚で答えます。地図、断面図、道路ごとの寄与、道路の騒音レベルから住居までの内訳、その根拠、結果の確からしさを示します。</translation>
  </message>
  <message>
    <source>Name the buildings by their IDs, or give points: one in a building means its dwelling, and any other the place itself. A building's page is about the dwelling that fares worst, unless you choose a floor.</source>
    <translation>建物を ID で指定するか、点を与えてください。建物内の点はその住居を、それ以外の点はその場所を表します。階を指定しなければ、建物の中で最も厳しい住居を説明します。</translation>
  </message>
  <message>
    <source>Give the inputs and options of the assessment, or else the ledger and a recorded year. The table has a row for each receiver and source.</source>
    <translation>評価のときと同じ入力と設定か、台帳と記録済みの年度を指定してください。表は受音点と音源の組ごとに1行です。</translation>
  </message>
  <message>
    <source>Building IDs, with commas between</source>
    <translation>建物 ID（カンマ区切り）</translation>
  </message>
  <message>
    <source>Or points, in buildings or in the open</source>
    <translation>または地点（建物内・屋外）</translation>
  </message>
  <message>
    <source>Floor (empty for the worst)</source>
    <translation>階（空欄なら最も厳しい階）</translation>
  </message>
  <message>
    <source>Ledger, in place of the inputs below</source>
    <translation>台帳（以下の入力の代わり）</translation>
  </message>
  <message>
    <source>Levels by receiver and source</source>
    <translation>受音点・音源別の騒音レベル</translation>
  </message>
  <message>
    <source>{which}: no road is within hearing range. Check its CRS</source>
    <translation>{which}：音の届く範囲に道路がありません。座標参照系を確認してください</translation>
  </message>
  <message>
    <source>{which} has no assessed dwelling on floor {floor}. Choose a FLOOR from {low} to {high}</source>
    <translation>{which}の{floor}階には評価対象の住居がありません。FLOOR には {low}～{high} を指定してください</translation>
  </message>
  <message>
    <source>{which} has no assessed dwelling: the building has none, lies over {depth:g} m from the assessed roads, or is outside the area or the zones that count. For the level at any place, give a point in the open air in POINTS</source>
    <translation>{which}には評価対象の住居がありません。住居のない建物か、評価する道路から{depth:g} mより遠いか、対象の範囲や地域の外にあります。任意の場所の騒音レベルは、POINTS に屋外の点を指定すると求められます</translation>
  </message>
  <message>
    <source>Other footprints cover every wall of the chosen buildings. If a planned building replaces them, remove them from the buildings.</source>
    <translation>選んだ建物の壁面は、すべて他の建物に覆われています。建替えの計画であれば、既存の建物をレイヤから除いてください。</translation>
  </message>
  <message>
    <source>The study would have about {count:,} points, and {most:,} is the limit. Choose fewer buildings, or raise SPACING.</source>
    <translation>予測点が約{count:,}点になり、上限の{most:,}点を超えます。建物を減らすか、SPACINGを大きくしてください。</translation>
  </message>
  <message>
    <source>The chosen buildings hear no traffic within {reach:g} m, or have no walls. Check BLDG_ID or AREA, and the layers' CRS.</source>
    <translation>選んだ建物は、{reach:g} m以内に交通がないか、壁のない構造物です。BLDG_IDまたはAREAと、各レイヤのCRSを確認してください。</translation>
  </message>
  <message>
    <source>Study the facades of buildings</source>
    <translation>建物の壁面騒音を予測</translation>
  </message>
  <message>
    <source>Calculates the day and the night level on every wall and floor of the chosen buildings. Each point gets the insulation that 45 dB by day and 40 dB by night indoors need, and the window grade that gives it.</source>
    <translation>選んだ建物のすべての壁面と階について、昼間と夜間の騒音レベルを計算します。各点には、屋内で昼間45 dB・夜間40 dBを満たすための必要遮音量と、それに見合う窓の遮音等級が付きます。</translation>
  </message>
  <message>
    <source>Choose the buildings by their IDs, or by polygons round them. To study a planned building, draw it into the buildings with its floors and height, and remove those that it replaces.</source>
    <translation>建物はIDで指定するか、ポリゴンで囲んで選びます。計画中の建物は、階数と高さを付けて建物レイヤに描き加え、取り壊す建物を除いてください。</translation>
  </message>
  <message>
    <source>With railways, the insulation is for roads and trains together. The roads may then be left out.</source>
    <translation>鉄道を指定すると、道路と鉄道を合わせた騒音に対する遮音量を求めます。その場合、道路は省略できます。</translation>
  </message>
  <message>
    <source>The points have their true height, and show in a 3D map view. The report unfolds each building's walls beside a plan.</source>
    <translation>予測点は実際の高さを持ち、3Dマップビューに表示できます。報告書には、建物ごとに平面図と壁面の展開図が載ります。</translation>
  </message>
  <message>
    <source>Area whose buildings to study</source>
    <translation>対象の建物を囲む範囲</translation>
  </message>
  <message>
    <source>Spacing of the points along a wall (m)</source>
    <translation>壁面に沿った予測点の間隔（m）</translation>
  </message>
  <message>
    <source>Own table of window grades (CSV)</source>
    <translation>独自の窓の遮音等級表（CSV）</translation>
  </message>
  <message>
    <source>Facade levels</source>
    <translation>壁面の騒音レベル</translation>
  </message>
  <message>
    <source>Points on the walls</source>
    <translation>壁面の予測点数</translation>
  </message>
  <message>
    <source>Greatest insulation needed (dB)</source>
    <translation>必要遮音量の最大値（dB）</translation>
  </message>
  <message>
    <source>Points for which no window grade is enough</source>
    <translation>どの遮音等級でも不足する予測点数</translation>
  </message>
  <message>
    <source>The size of {count:,} of the studied buildings is not known, and was assumed.</source>
    <translation>対象の建物のうち{count:,}棟は、階数と高さが不明のため仮定しました。</translation>
  </message>
  <message>
    <source>Studied buildings with neither floors nor a height, which were taken to be low. Give them 'floors' or 'height'</source>
    <translation>階数も高さもないため低層とみなした対象の建物。'floors'または'height'を入力してください</translation>
  </message>
  <message>
    <source>{count:,} of the chosen buildings were left out: they are too far from all traffic, have no walls, are gone, or are drawn twice.</source>
    <translation>選んだ建物のうち{count:,}棟は、道路や鉄道から遠い、壁がない、滅失している、または重複しているため、対象外としました。</translation>
  </message>
  <message>
    <source>Chosen footprints that were left out: too far from all traffic, without walls, removed by a correction, or copies of another</source>
    <translation>選んだ建物のうち対象外としたもの（道路や鉄道から遠い、壁がない、修正で除かれた、または他と重複）</translation>
  </message>
  <message>
    <source>In {count:,} of the studied buildings, the floors are less than 3 m high.</source>
    <translation>対象の建物のうち{count:,}棟は、階高を3 m未満としました。</translation>
  </message>
  <message>
    <source>Studied buildings too low for their floors at 3 m each, whose floors were spread over their height. Check 'floors' and 'height'</source>
    <translation>階高3 mでは階数が高さに収まらないため、高さを階数で等分した建物。'floors'と'height'を確認してください</translation>
  </message>
  <message>
    <source>Floors were taken to be 3 m high, so {count:,} of the buildings were not studied up to the roof.</source>
    <translation>階高を3 mとしたため、{count:,}棟では壁面の上部に予測点がありません。</translation>
  </message>
  <message>
    <source>Studied buildings that rise more than 6 m above their floors at 3 m each. The wall above those has no points: clear 'floors' to study all of it</source>
    <translation>高さが階数×3 mを6 m以上上回る建物。上部の壁面には予測点がありません。全体を調べるには'floors'を空にしてください</translation>
  </message>
  <message>
    <source>Points that need more insulation than the best window grade gives: up to {need:.1f} dB, against the {insulation:g} dB of {best}</source>
    <translation>最高の遮音等級でも不足する予測点。必要遮音量は最大{need:.1f} dBで、{best}の遮音量は{insulation:g} dBです</translation>
  </message>
  <message>
    <source>{count:,} points hear no traffic, and have no level.</source>
    <translation>{count:,}点は交通騒音が届かないため、騒音レベルがありません。</translation>
  </message>
  <message>
    <source>Points without a level: no traffic is heard</source>
    <translation>騒音レベルのない予測点：交通騒音が届きません</translation>
  </message>
  <message>
    <source>{count:,} points lie near or beyond the end of a road as drawn, and are too quiet if it goes on.</source>
    <translation>{count:,}点は道路データの端の付近かその先にあり、道路が続いている場合は過小な値になります。</translation>
  </message>
  <message>
    <source>Points near or beyond the end of a road line, which are too quiet if the road goes on. Draw it further</source>
    <translation>道路の線の端の付近かその先にある予測点。道路が続いている場合は過小になるので、線を延ばしてください</translation>
  </message>
  <message>
    <source>{count:,} points lie within the width taken for a road.</source>
    <translation>{count:,}点は、設定した道路幅員の内側にあります。</translation>
  </message>
  <message>
    <source>Points on a road's surface. Check its 'width'</source>
    <translation>路面上にある予測点。道路の'width'を確認してください</translation>
  </message>
  <message>
    <source>{count:,} points lie outside the range for which the method of building attenuation was made.</source>
    <translation>{count:,}点は、建物群による減衰の計算方法の適用範囲外にあります。</translation>
  </message>
  <message>
    <source>Points outside the range for which the method of building attenuation was made (see their flags). The method path covers them</source>
    <translation>建物群による減衰の計算方法の適用範囲外にある予測点（フラグを参照）。pathであれば適用できます</translation>
  </message>
  <message>
    <source>1. The yearly job</source>
    <translation>1. 毎年の業務</translation>
  </message>
  <message>
    <source>2. Maps and studies</source>
    <translation>2. 地図と個別の検討</translation>
  </message>
  <message>
    <source>3. Data preparation</source>
    <translation>3. データの準備</translation>
  </message>
  <message>
    <source>4. Steps for models</source>
    <translation>4. モデル用の部品</translation>
  </message>
  <message>
    <source>5. Calculators: meter logs and the papers' models</source>
    <translation>5. 計算ツール（測定記録・論文のモデル）</translation>
  </message>
  <message>
    <source>Report</source>
    <translation>報告書</translation>
  </message>
  <message>
    <source>{name} (features: {count:,})</source>
    <translation>{name}（地物数 {count:,}）</translation>
  </message>
  <message>
    <source>The ledger {path} cannot be read: {reason}. If it is damaged, use its backup.</source>
    <translation>台帳 {path} を読み込めません: {reason}。破損している場合は、バックアップを使ってください。</translation>
  </message>
  <message>
    <source>Give {output} a name that ends in {ending}.</source>
    <translation>{output} には、拡張子が {ending} のファイル名を指定してください。</translation>
  </message>
  <message>
    <source>Another run wrote to {path} while this one was calculating, so this one recorded nothing. Look at the ledger's history, and run again if need be.</source>
    <translation>計算中に別の処理が {path} に書き込んだため、今回は何も記録していません。台帳の経年変化を確認し、必要ならもう一度実行してください。</translation>
  </message>
  <message>
    <source>{path} is a ledger of format {found}, written by a newer Menteki. This one ({version}) knows format {known}. Update Menteki. The file was not changed.</source>
    <translation>{path} は、新しい Menteki が書いた形式 {found} の台帳です。このバージョン（{version}）が扱えるのは形式 {known} までです。Menteki を更新してください。ファイルは変更していません。</translation>
  </message>
  <message>
    <source>The ledger {path} could not be written: {reason}. Check that its folder exists, that you may write to both, and that the disk has room. Nothing was recorded.</source>
    <translation>台帳 {path} に書き込めませんでした: {reason}。フォルダーがあること、フォルダーとファイルに書き込めること、ディスクに空きがあることを確認してください。何も記録していません。</translation>
  </message>
  <message>
    <source>{path} is not a Menteki ledger, and was not changed. Give your ledger, or a new file name to begin one.</source>
    <translation>{path} は Menteki の台帳ではないため、変更していません。既存の台帳を指定するか、新しく始める場合は新しいファイル名を指定してください。</translation>
  </message>
  <message>
    <source>The ledger {path} is locked by another run or program. Let that run finish, or stop editing in QGIS, and try again. Nothing was recorded.</source>
    <translation>台帳 {path} は、別の処理またはプログラムが使用中です。その処理の終了を待つか、QGIS での編集を終えてから、もう一度実行してください。何も記録していません。</translation>
  </message>
  <message>
    <source>{path} is not a file on this computer, so the ledger cannot keep it. Save it as one.</source>
    <translation>{path} はこのコンピューター上のファイルではないため、台帳に保存できません。ファイルとして保存してください。</translation>
  </message>
  <message>
    <source>{year}: {count:,} dwellings, achievement rate {rate} %</source>
    <translation>{year}年度: {count:,} 戸、達成率 {rate} %</translation>
  </message>
  <message>
    <source>Ledger (GeoPackage)</source>
    <translation>台帳（GeoPackage）</translation>
  </message>
  <message>
    <source>Record a year in the ledger</source>
    <translation>年度の結果を台帳に記録</translation>
  </message>
  <message>
    <source>Assesses the sections that are due this fiscal year, carries the others as they were recorded, and adds the year to the ledger. The outputs are the standing results of all sections; as_of says in which year each was assessed.</source>
    <translation>今年度が評価対象の区間を評価し、ほかの区間は記録のまま引き継いで、その年度を台帳に追加します。出力は全区間の最新の評価結果で、評価した年度は as_of に入ります。</translation>
  </message>
  <message>
    <source>Give all roads every year. A section is due if its field year is this year, if it has a measurement of this year, or if it is new or its line has changed. A section that is left out is closed.</source>
    <translation>道路は毎年すべて指定してください。フィールド year が今年度の区間、今年度の測定値がある区間、新しい区間、線が変わった区間を評価します。含まれていない区間は廃止として扱います。</translation>
  </message>
  <message>
    <source>The ledger is one GeoPackage, made if it does not exist. It keeps each year's results, inputs and settings. A recorded year never changes. The last one can be replaced, and the ledger then keeps the old record too.</source>
    <translation>台帳は 1 つの GeoPackage で、なければ作成します。各年度の結果、入力データ、設定を保存します。記録した年度は変わりません。最後の年度だけは差し替えることができ、その場合も元の記録は台帳に残ります。</translation>
  </message>
  <message>
    <source>Ledger (GeoPackage; a new path begins one)</source>
    <translation>台帳（GeoPackage。新しいパスを入力すると新規作成）</translation>
  </message>
  <message>
    <source>Replace this year if it is already recorded</source>
    <translation>記録済みの場合は、この年度を差し替える</translation>
  </message>
  <message>
    <source>Show the ledger's history</source>
    <translation>台帳の経年変化を表示</translation>
  </message>
  <message>
    <source>Lists the counts of every recorded year, by section and in total, and splits each year's change by cause: dwellings added or removed, road levels, limits, and all else.</source>
    <translation>記録したすべての年度の戸数を区間別と合計で一覧にし、各年度の変化を、住居の増減、道路の騒音レベル、基準値、その他の要因に分けて示します。</translation>
  </message>
  <message>
    <source>Nothing is recalculated, and the ledger is only read.</source>
    <translation>再計算は行わず、台帳は読み取るだけです。</translation>
  </message>
  <message>
    <source>Year of the receivers (empty for the last)</source>
    <translation>受音点を出力する年度（空欄なら最後の年度）</translation>
  </message>
  <message>
    <source>Counts by year and section</source>
    <translation>年度別・区間別の集計</translation>
  </message>
  <message>
    <source>Changes by cause</source>
    <translation>要因別の変化</translation>
  </message>
  <message>
    <source>Workbook</source>
    <translation>集計表（Excel）</translation>
  </message>
  <message>
    <source>Give YEAR: neither the roads nor the measurements have a year.</source>
    <translation>道路にも測定値にも年度がありません。YEAR を指定してください。</translation>
  </message>
  <message>
    <source>The earlier record of {year} was replaced, and stays in the ledger</source>
    <translation>{year}年度の記録を差し替えました。元の記録も台帳に残っています</translation>
  </message>
  <message>
    <source>{year} cannot be recorded or replaced, because later years of {path} rest on what stands: {later}. Put the correction into the last year or a new one.</source>
    <translation>{path} には現在の記録を前提とする後の年度（{later}）があるため、{year}年度は記録も差し替えもできません。修正は、最後の年度か新しい年度に反映してください。</translation>
  </message>
  <message>
    <source>{year} is already recorded in {path}. Give the next year as YEAR, or set REPLACE to record this one again; the ledger then keeps the old record too.</source>
    <translation>{year}年度は {path} に記録済みです。YEAR に次の年度を指定するか、この年度を記録し直す場合は REPLACE を指定してください。その場合も、元の記録は台帳に残ります。</translation>
  </message>
  <message>
    <source>Only the selected roads were given, which would close the other sections. Give all roads, and set the field 'year' of those that are due.</source>
    <translation>選択した道路だけが指定されており、ほかの区間が廃止になってしまいます。すべての道路を指定し、評価する区間はフィールド「year」で示してください。</translation>
  </message>
  <message>
    <source>{name} is not what it was in {years}, whose results are carried, so the total mixes two rules. Keep it the same, or make all sections due</source>
    <translation>{name} が、結果を引き継いだ {years} 年度と異なるため、合計に 2 通りの条件が混在しています。同じ設定にするか、すべての区間を評価し直してください</translation>
  </message>
  <message>
    <source>The results carried from {years} differ in a rule: {label}.</source>
    <translation>{years} 年度から引き継いだ結果は、次の条件が異なります: {label}。</translation>
  </message>
  <message>
    <source>{count:,} new corrections lie along carried sections, and do not count yet.</source>
    <translation>新しい修正のうち {count:,} 件は引き継いだ区間の沿道にあるため、まだ反映していません。</translation>
  </message>
  <message>
    <source>New corrections along carried sections, which count from the year in which their section is due. To count them now, set that section's 'year' to this one</source>
    <translation>引き継いだ区間の沿道に新しい修正があります。修正は、その区間を評価する年度から反映されます。今年度から反映する場合は、区間の「year」を今年度にしてください</translation>
  </message>
  <message>
    <source>The ledger {path} has no year {year}. Choose one of: {years}.</source>
    <translation>台帳 {path} に {year}年度はありません。次のいずれかを指定してください: {years}。</translation>
  </message>
  <message>
    <source>{method}: {rate:.1f} % meet both limits</source>
    <translation>{method}: 昼夜とも基準値以下 {rate:.1f} %</translation>
  </message>
  <message>
    <source>Learnt from {sites} measuring sites on {sections} sections.</source>
    <translation>{sections} 区間の {sites} 地点の実測値で補正しました。</translation>
  </message>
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
    <source>LINE lies more than {reach:g} m from every road. Check its CRS.</source>
    <translation>LINE がどの道路からも{reach:g} mより離れています。CRSを確認してください。</translation>
  </message>
  <message>
    <source>LINE hears no railway. Check its CRS, and the numbers of trains.</source>
    <translation>LINE には鉄道の音が届きません。座標参照系と列車本数を確認してください。</translation>
  </message>
  <message>
    <source>The cross-section would have {count:,} points, and {most:,} is the limit. Raise CELL_SIZE, lower TOP, or shorten the line.</source>
    <translation>断面の計算点が{count:,}点になり、上限の{most:,}点を超えます。CELL_SIZE を大きくするか、TOP を低くするか、線を短くしてください。</translation>
  </message>
  <message>
    <source>The cross-section lies wholly inside a building. Raise TOP.</source>
    <translation>断面全体が建物の中にあります。TOP を高くしてください。</translation>
  </message>
  <message>
    <source>Checks: warnings, defaults and repairs</source>
    <translation>点検表：警告・既定値・修復</translation>
  </message>
  <message>
    <source>The building densities of some blocks were set by hand</source>
    <translation>一部の街区の建物群立地密度は、手入力の値を用いました</translation>
  </message>
  <message>
    <source>Blocks: densities that differ from the buildings' own, used as given</source>
    <translation>街区: 建物から求めた値と異なる建物立地密度（指定された値を使用）</translation>
  </message>
  <message>
    <source>Building densities that were set by hand could not be used, and were calculated from the buildings</source>
    <translation>手入力の建物群立地密度は使用できなかったため、建物から算出しました</translation>
  </message>
  <message>
    <source>Blocks: densities not used, because the blocks of this run are cut differently. Make the blocks again with the same roads and BLOCK_LENGTH</source>
    <translation>街区: 今回の計算と区切り方が異なるため使用しなかった建物立地密度。同じ道路と BLOCK_LENGTH で街区を作り直してください</translation>
  </message>
  <message>
    <source>Blocks, feature {feature}: these roads have no such block. Make the blocks again with the same roads, DEPTH and BLOCK_LENGTH.</source>
    <translation>街区、地物 {feature}: この道路には該当する街区がありません。同じ道路、DEPTH、BLOCK_LENGTH で街区を作り直してください。</translation>
  </message>
  <message>
    <source>Height above the ground (m)</source>
    <translation>地上高さ（m）</translation>
  </message>
  <message>
    <source>Railways need the numbers of trains in trains_d (07–22 h) and trains_n (22–07 h), and one train's level: lae, or lmp with speed and cars. Their levels are given apart from the roads', as rail_d, rail_n and rail_max.</source>
    <translation>鉄道には、列車本数 trains_d（7〜22時）と trains_n（22〜7時）、および1列車のレベル（lae、または lmp と speed・cars）が必要です。鉄道のレベルは道路とは別に rail_d、rail_n、rail_max として出力します。</translation>
  </message>
  <message>
    <source>Receivers beside railways</source>
    <translation>鉄道沿線の評価点</translation>
  </message>
  <message>
    <source>Counts by railway</source>
    <translation>路線別の集計（鉄道）</translation>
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
    <source>Fields of these names are found by themselves. Choose others under the advanced parameters. The log and the page of checks list the defaults that were used.</source>
    <translation>これらの名前のフィールドは自動で認識します。別の名前のフィールドは詳細パラメータで選んでください。使用した既定値はすべてログと点検表に表示します。</translation>
  </message>
  <message>
    <source>Levels from traffic alone are usually too loud, so give your roadside measurements and tick the correction. Census households make up for unknown dwellings.</source>
    <translation>交通量だけから計算したレベルは高めに出るため、沿道の測定点を指定し、補正にチェックを入れてください。戸数が分からない建物は、国勢調査の世帯数で補えます。</translation>
  </message>
  <message>
    <source>The report opens from the Results Viewer and prints on A4. The workbook holds the same tables for Excel.</source>
    <translation>報告書は「結果ビューア」から開き、A4 で印刷できます。集計表は同じ表を Excel 形式で収めたものです。</translation>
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
    <source>Counts by municipality or district</source>
    <translation>市区町村・地区別の集計</translation>
  </message>
  <message>
    <source>Calibrate by measurements</source>
    <translation>実測値で補正</translation>
  </message>
  <message>
    <source>Levels calculated from traffic are often several decibels too loud. This learns how much from the sections that have both traffic and a measurement, and gives every road a correction (corr_d, corr_n) and its uncertainty (sigma_d, sigma_n).</source>
    <translation>交通量から計算したレベルは、実測より数 dB 高いことがよくあります。交通量と実測値の両方がある区間からその差を求め、すべての道路に補正量（corr_d、corr_n）とその不確かさ（sigma_d、sigma_n）を付けます。</translation>
  </message>
  <message>
    <source>Measurements are points, or meas_d and meas_n on the roads. Each of them, and each section, is left out in turn to test the result. Read the report before you use it.</source>
    <translation>実測値は、測定地点のポイントか、道路の meas_d・meas_n で与えます。地点と区間を一つずつ除いて、補正の精度を検証します。使う前に報告書を確認してください。</translation>
  </message>
  <message>
    <source>Assess the output together with the measurements. The switch CALIBRATE does both in one run. Corrections of your own are kept, and an earlier calibration is replaced.</source>
    <translation>出力した道路は、実測値とあわせて評価に使ってください。CALIBRATE をオンにすると、補正と評価を一度に行えます。自分で入力した補正量は残り、以前の実測補正は置き換えられます。</translation>
  </message>
  <message>
    <source>Calibrated roads</source>
    <translation>補正済みの道路</translation>
  </message>
  <message>
    <source>Residuals at the measurements</source>
    <translation>測定地点の残差</translation>
  </message>
  <message>
    <source>Calculated less measured before calibration, day (dB)</source>
    <translation>補正前の計算値－実測値・昼間（dB）</translation>
  </message>
  <message>
    <source>Calculated less measured before calibration, night (dB)</source>
    <translation>補正前の計算値－実測値・夜間（dB）</translation>
  </message>
  <message>
    <source>RMSE at points left out, day (dB)</source>
    <translation>地点を除いた検証の RMSE・昼間（dB）</translation>
  </message>
  <message>
    <source>RMSE at points left out, night (dB)</source>
    <translation>地点を除いた検証の RMSE・夜間（dB）</translation>
  </message>
  <message>
    <source>RMSE at sections left out, day (dB)</source>
    <translation>区間を除いた検証の RMSE・昼間（dB）</translation>
  </message>
  <message>
    <source>RMSE at sections left out, night (dB)</source>
    <translation>区間を除いた検証の RMSE・夜間（dB）</translation>
  </message>
  <message>
    <source>RMSE there of the other sites' mean level, day (dB)</source>
    <translation>他地点の平均値で代用した場合の RMSE・昼間 (dB)</translation>
  </message>
  <message>
    <source>RMSE there of the other sites' mean level, night (dB)</source>
    <translation>他地点の平均値で代用した場合の RMSE・夜間 (dB)</translation>
  </message>
  <message>
    <source>Error to expect on an unmeasured section, day (dB)</source>
    <translation>実測のない区間で見込まれる誤差・昼間 (dB)</translation>
  </message>
  <message>
    <source>Error to expect on an unmeasured section, night (dB)</source>
    <translation>実測のない区間で見込まれる誤差・夜間 (dB)</translation>
  </message>
  <message>
    <source>Draw a noise map</source>
    <translation>騒音マップの作成</translation>
  </message>
  <message>
    <source>Calculates the day and the night level on a grid, by the same methods as the assessment. The GeoTIFF has the day in band 1 and the night in band 2, and no data inside buildings or beyond the depth. The contours are its areas of equal 5 dB class.</source>
    <translation>面的評価と同じ手法で、昼間と夜間の騒音レベルを格子状に計算します。GeoTIFF のバンド 1 が昼間、バンド 2 が夜間で、建物の中と評価範囲の外はデータなしになります。等騒音レベル区域は、これを 5 dB ごとに区分したポリゴンです。</translation>
  </message>
  <message>
    <source>The method path shows sound in side streets and shadows behind buildings, but takes longest.</source>
    <translation>手法 path では、脇道を伝わる音や建物の陰が表現されますが、計算時間は最も長くなります。</translation>
  </message>
  <message>
    <source>Where the level changes smoothly, cells are interpolated. 99 % of all cells are within 0.5 dB of the full calculation, which an advanced parameter gives.</source>
    <translation>騒音レベルがなだらかに変化する場所では、セルの値を補間します。全セルの 99 % で、すべてのセルを計算した場合との差は 0.5 dB 以内です。詳細パラメータで、すべてのセルを計算することもできます。</translation>
  </message>
  <message>
    <source>Cell size (m)</source>
    <translation>セルの大きさ（m）</translation>
  </message>
  <message>
    <source>Extent</source>
    <translation>範囲</translation>
  </message>
  <message>
    <source>Calculate every cell (slower)</source>
    <translation>すべてのセルを計算する（時間がかかります）</translation>
  </message>
  <message>
    <source>Noise map</source>
    <translation>騒音マップ</translation>
  </message>
  <message>
    <source>Contours</source>
    <translation>等騒音レベル区域</translation>
  </message>
  <message>
    <source>Calculate levels at points</source>
    <translation>任意地点の騒音レベルの計算</translation>
  </message>
  <message>
    <source>Adds the day and night level, and the terms behind it, to any points. A field named height sets each point's height above the ground.</source>
    <translation>任意の地点に、昼間・夜間の騒音レベルとその内訳を付け加えます。height フィールドがあれば、地点ごとの地上高さとして使います。</translation>
  </message>
  <message>
    <source>Where the points have measured levels in meas_d or meas_n, it adds the differences and gives their mean and spread. In a model, it follows step 3.</source>
    <translation>meas_d または meas_n に測定値がある地点では、計算値との差を付け加え、その平均と標準偏差を求めます。モデルでは手順 3 の次に使います。</translation>
  </message>
  <message>
    <source>Levels</source>
    <translation>騒音レベル</translation>
  </message>
  <message>
    <source>Calculated less measured, day: mean (dB)</source>
    <translation>計算値－測定値、昼間: 平均（dB）</translation>
  </message>
  <message>
    <source>Calculated less measured, day: standard deviation (dB)</source>
    <translation>計算値－測定値、昼間: 標準偏差（dB）</translation>
  </message>
  <message>
    <source>Calculated less measured, night: mean (dB)</source>
    <translation>計算値－測定値、夜間: 平均（dB）</translation>
  </message>
  <message>
    <source>Calculated less measured, night: standard deviation (dB)</source>
    <translation>計算値－測定値、夜間: 標準偏差（dB）</translation>
  </message>
  <message>
    <source>Compare the attenuation methods</source>
    <translation>建物群による減衰の手法の比較</translation>
  </message>
  <message>
    <source>Assesses the same town by every building attenuation method, and lists the counts and achievement rates side by side. The column outside is the percentage of dwellings that lie outside the range for which a method was made.</source>
    <translation>同じ地域を、建物群による減衰のすべての手法で評価し、戸数と達成率を並べて示します。outside 列は、その手法の適用範囲外にある住居の割合（%）です。</translation>
  </message>
  <message>
    <source>Counts by method</source>
    <translation>手法別の集計</translation>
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
    <source>The report splits the change by cause: dwellings added or removed, road levels, limits, and all else.</source>
    <translation>報告書では、変化を住居等の増減、道路端の騒音レベル、基準値、その他の要因に分けて示します。</translation>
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
    <source>Change by cause</source>
    <translation>要因別の変化</translation>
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
    <source>The railway layer has no features</source>
    <translation>鉄道レイヤに地物がありません</translation>
  </message>
  <message>
    <source>Neither ROADS nor RAILWAYS was given. Choose a layer for one of them.</source>
    <translation>ROADS も RAILWAYS も指定されていません。どちらかのレイヤを選んでください。</translation>
  </message>
  <message>
    <source>{name} belongs to roads. Give ROADS too, or leave it out.</source>
    <translation>{name} は道路のための入力です。ROADS も指定するか、これを外してください。</translation>
  </message>
  <message>
    <source>{layer}: no line is a track in the open air. Give at least one, or ROADS.</source>
    <translation>{layer}: 地上を走る軌道がありません。1本以上の軌道か、ROADS を指定してください。</translation>
  </message>
  <message>
    <source>{count:,} buildings over or under a track were counted as homes beside it.</source>
    <translation>軌道の上下にある建物 {count:,} 棟を、沿線の住居として数えました。</translation>
  </message>
  <message>
    <source>Buildings that a track runs through, counted as homes beside the railway. Give stations their 'use'; if they are many, a layer is shifted</source>
    <translation>軌道が通り抜けているのに、鉄道沿線の住居として数えた建物です。駅舎には 'use' を指定してください。多数ある場合はレイヤの位置がずれています</translation>
  </message>
  <message>
    <source>{count:,} large buildings beside railways count as one dwelling each.</source>
    <translation>鉄道沿線の大きな建物 {count:,} 棟を、それぞれ1戸として数えています。</translation>
  </message>
  <message>
    <source>Buildings beside the railways that are far too large for the one dwelling they were given. Give them 'use' or 'dwellings', or give HOUSEHOLDS</source>
    <translation>1戸とするには大きすぎる鉄道沿線の建物です。'use' か 'dwellings' を指定するか、HOUSEHOLDS を与えてください</translation>
  </message>
  <message>
    <source>No building lies near the railways. Check that both cover the same place, and that each has the CRS it was drawn in</source>
    <translation>鉄道の近くに建物がありません。両者が同じ場所のものか、それぞれに作図時の座標参照系が設定されているかを確認してください</translation>
  </message>
  <message>
    <source>The ground heights do not cover {count:,} railway lines.</source>
    <translation>鉄道 {count:,} 線は地盤高データの範囲外にかかっています。</translation>
  </message>
  <message>
    <source>Railway lines on which TERRAIN has no height. They take the heights around them</source>
    <translation>TERRAIN に地盤高がない場所を通る鉄道です。周囲の高さを用います</translation>
  </message>
  <message>
    <source>Draw a cross-section</source>
    <translation>断面騒音分布図を作成</translation>
  </message>
  <message>
    <source>Calculates the day and the night level in the vertical plane along a line, and draws them with the ground, roads, walls, buildings and floors. Draw the line across the road, from the picture's left to its right. Each line of the layer gets its pictures.</source>
    <translation>線に沿った鉛直断面で昼間と夜間の騒音レベルを計算し、地盤、道路、遮音壁、建物、各階とともに図にします。線は道路を横切るように、図の左端から右端へ向けて引いてください。レイヤの線ごとに図を作ります。</translation>
  </message>
  <message>
    <source>The table has a row for each point in the open air. The method path shows the shadows of single buildings; the density methods give the average of a block.</source>
    <translation>表には屋外の計算点ごとに1行が入ります。path 法では建物ごとの陰が現れ、建物群密度による方法では街区の平均になります。</translation>
  </message>
  <message>
    <source>Spacing of the points (m; empty to suit the line)</source>
    <translation>計算点の間隔（m、空欄なら線の長さに合わせる）</translation>
  </message>
  <message>
    <source>Height of the picture above the ground (m; empty to fit)</source>
    <translation>図の地上高さ（m、空欄なら自動）</translation>
  </message>
  <message>
    <source>Levels in the cross-section</source>
    <translation>断面の騒音レベル</translation>
  </message>
  <message>
    <source>1. Calculate road emission</source>
    <translation>1. 道路の音響パワーの計算</translation>
  </message>
  <message>
    <source>Adds each line's sound power per metre (lw_d, lw_n) and the level that it alone gives at its edge (edge_d, edge_n). The output serves as the roads of the later steps. They read the traffic, not these fields: to set a level yourself, fill in meas_d and meas_n.</source>
    <translation>各ラインの 1 m あたりのパワーレベル（lw_d、lw_n）と、そのラインだけによる道路端の騒音レベル（edge_d、edge_n）を付け加えます。出力は後の手順の道路として使えます。後の手順が読むのは交通量であり、これらのフィールドではありません。騒音レベルを直接与えるには meas_d と meas_n に入力してください。</translation>
  </message>
  <message>
    <source>Roads with emission</source>
    <translation>音響パワー付きの道路</translation>
  </message>
  <message>
    <source>2. Make blocks and bands</source>
    <translation>2. 街区と距離帯の作成</translation>
  </message>
  <message>
    <source>Divides the land beside each section into blocks and distance bands, and finds each block's building density. You may edit the density, in all bands of a block alike, and give the layer to the later steps.</source>
    <translation>評価区間の沿道を街区と距離帯に分け、街区ごとの建物立地密度を求めます。密度は編集して後の手順に渡せます（同じ街区の距離帯はすべて同じ値にしてください）。</translation>
  </message>
  <message>
    <source>3. Place receivers</source>
    <translation>3. 受音点の配置</translation>
  </message>
  <message>
    <source>Places a point for each building, floor and band that holds dwellings. You may move, add or delete points, or edit dwellings, height and area_type. Then calculate levels at the points with the same method, which here decides the loudest wall of a corner house.</source>
    <translation>住居のある建物・階・距離帯ごとに受音点を置きます。点の移動・追加・削除や、dwellings、height、area_type の編集ができます。続いて、同じ手法で各点の騒音レベルを計算してください。この手順では、手法は角地の住宅で最も騒音の大きい壁面を選ぶために使われます。</translation>
  </message>
  <message>
    <source>4. Judge and count</source>
    <translation>4. 評価と集計</translation>
  </message>
  <message>
    <source>Judges receivers that have levels against the limits, and counts the dwellings by section. The blocks only supply the density column.</source>
    <translation>騒音レベルを計算済みの受音点を基準値と比較し、評価区間ごとに戸数を集計します。街区は density 列の算出だけに使います。</translation>
  </message>
  <message>
    <source>Receivers with levels</source>
    <translation>騒音レベルを計算済みの受音点</translation>
  </message>
  <message>
    <source>No point lies within {reach:g} m of a road. Check the points' CRS.</source>
    <translation>道路から {reach:g} m 以内に点がありません。点の CRS を確認してください。</translation>
  </message>
  <message>
    <source>No point hears a railway. Check the points' CRS, and the numbers of trains.</source>
    <translation>鉄道の音が届く地点がありません。地点の座標参照系と列車本数を確認してください。</translation>
  </message>
  <message>
    <source>Points without a level: no road within hearing range</source>
    <translation>騒音レベルを計算できない地点: 計算範囲内に道路なし</translation>
  </message>
  <message>
    <source>Points without a level: no train within hearing</source>
    <translation>列車の音が届かず、レベルのない地点</translation>
  </message>
  <message>
    <source>An assessment needs ROADS. Choose a layer of roads.</source>
    <translation>面的評価には ROADS が必要です。道路のレイヤを選んでください。</translation>
  </message>
  <message>
    <source>Embankments, cuttings and viaducts of unknown height were taken as level with the ground</source>
    <translation>高さが不明な盛土・切土・高架は、地盤と同じ高さとしました</translation>
  </message>
  <message>
    <source>Roads: embankments, cuttings or viaducts without 'road_h', taken as level with the ground. Give their height, or TERRAIN</source>
    <translation>道路: road_h がないため地面と同じ高さとみなした盛土・切土・高架。高さか地形（TERRAIN）を指定してください</translation>
  </message>
  <message>
    <source>Plan measures (対策の検討)</source>
    <translation>対策を検討</translation>
  </message>
  <message>
    <source>Chooses among porous pavement, lower speeds and walls. For a budget it finds the measures that bring most dwellings within both limits, and for a target rate the cheapest that reach it. Give one of the two, and the same inputs as for the assessment.</source>
    <translation>排水性舗装、速度の抑制、遮音壁から対策を選びます。予算を指定すると昼夜とも基準値以下になる戸数が最も多い組み合わせを、目標達成率を指定するとそれに届く最も安い組み合わせを探します。どちらか一方と、面的評価と同じ入力を指定してください。</translation>
  </message>
  <message>
    <source>Each row of the table allows one measure: measure is porous, speed or wall; value is the pavement's age in years, the speed in km/h, or the wall's height in m; cost is for one metre. Optionally, section or road_class limit it. “Create a sample town” gives such a table, whose costs are only examples.</source>
    <translation>表の 1 行が 1 つの対策候補です。measure は porous（排水性舗装）、speed（速度）、wall（遮音壁）のいずれか、value は舗装の経過年数、速度（km/h）または壁の高さ（m）、cost は 1 m あたりの費用です。section や road_class で対象を限定できます。サンプルの街を作成するとこの表も得られますが、その単価は例にすぎません。</translation>
  </message>
  <message>
    <source>The rate after the plan comes from a full assessment. To repeat it, assess the roads and barriers after the plan, with all other inputs as before.</source>
    <translation>対策後の達成率は、面的評価を最初から計算し直した値です。対策後の道路と遮音壁を使い、ほかの入力は同じにして評価すると再現できます。</translation>
  </message>
  <message>
    <source>Allowed measures with their unit costs</source>
    <translation>対策の候補と単価</translation>
  </message>
  <message>
    <source>Budget (yen)</source>
    <translation>予算（円）</translation>
  </message>
  <message>
    <source>Or the target achievement rate (%)</source>
    <translation>または目標達成率（%）</translation>
  </message>
  <message>
    <source>Roads after the plan</source>
    <translation>対策後の道路</translation>
  </message>
  <message>
    <source>Barriers after the plan</source>
    <translation>対策後の遮音壁</translation>
  </message>
  <message>
    <source>Dwellings that no measure brings within the limits</source>
    <translation>どの対策でも基準値以下にならない住居</translation>
  </message>
  <message>
    <source>Cost (yen)</source>
    <translation>費用（円）</translation>
  </message>
  <message>
    <source>Dwellings gained</source>
    <translation>改善戸数</translation>
  </message>
  <message>
    <source>Best rate possible (%)</source>
    <translation>到達できる最高の達成率（%）</translation>
  </message>
  <message>
    <source>Give either BUDGET or TARGET, and leave the other empty.</source>
    <translation>BUDGET と TARGET のどちらか一方を指定し、もう一方は空欄にしてください。</translation>
  </message>
  <message>
    <source>The layers after the plan say in was_* and planned what was different when the levels were measured. Assess them with the same measurements, and clear those fields once you have measured anew</source>
    <translation>対策後のレイヤは、測定時の状態を was_* と planned に記録しています。同じ測定値で評価してください。対策後に測定し直したときは、これらのフィールドを空にしてください</translation>
  </message>
  <message>
    <source>{layer} has no polygon with an area.</source>
    <translation>{layer} に面積のあるポリゴンがありません。</translation>
  </message>
  <message>
    <source>Corrected receivers, which a layer of buildings cannot hold. Give CORRECTIONS to the assessment too</source>
    <translation>建物レイヤには保存できない受音点の修正。評価の際にも CORRECTIONS を指定してください</translation>
  </message>
  <message>
    <source>Lines that run side by side could not be looked for, so each gets the whole traffic unless it is one-way. {reason}</source>
    <translation>並走する線を調べられなかったため、一方通行でない線にはそれぞれ全交通量を与えました。{reason}</translation>
  </message>
  <message>
    <source>{layer}: lines without a key, which got the count of a typical unit of their route. The units of a route differ by up to {spread:.1f} dB (cen_err_d). Keys give the count of the place itself</source>
    <translation>{layer}: 区間番号がないため、路線の代表的な調査単位区間の交通量を与えた線。同じ路線の区間どうしのばらつきは最大 {spread:.1f} dB です（cen_err_d）。区間番号を入れると、その場所の交通量になります</translation>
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
    <source>{layer}: side streets, ramps and other lines that got no traffic</source>
    <translation>{layer}: 交通量を与えなかった細街路、ランプなどの線</translation>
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
    <source>the census has no such route of their kind in the area</source>
    <translation>この地域のセンサスに同じ道路種別の該当路線がない</translation>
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
    <source>{layer}: roads left without traffic: {roads}</source>
    <translation>{layer}: 交通量のないまま残った道路: {roads}</translation>
  </message>
  <message>
    <source>Some buildings overlap the road in the data. Their receivers were kept off it</source>
    <translation>データ上で道路に重なる建物があり、受音点は道路の外に置きました</translation>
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
    <source>Prepare buildings</source>
    <translation>建物データの整備</translation>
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
    <source>With census areas, their households and residents are shared among the buildings by use and size. The field basis says whether the dwellings are counted, shared or guessed.</source>
    <translation>国勢調査の区域を指定すると、その世帯数と人口を用途と規模に応じて建物に配分します。フィールド basis は、戸数が実数（counted）、配分（shared）、推定（guessed）のどれかを示します。</translation>
  </message>
  <message>
    <source>Prepared buildings</source>
    <translation>整備済みの建物</translation>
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
    <source>Create a sample town</source>
    <translation>サンプルの街の作成</translation>
  </message>
  <message>
    <source>Makes up a small town to try things on: a divided highway with a bend, two cross streets, houses, shops, apartments and zoning. Its layers show the fields that an assessment reads.</source>
    <translation>試用のための架空の小さな街を作ります。カーブのある上下線分離の国道、2 本の交差道路、戸建て住宅、店舗、共同住宅、用途地域からなり、面的評価で読み込むフィールドの見本になります。</translation>
  </message>
  <message>
    <source>Its roadside measurements are 3 to 5 dB under the calculation, as is usual. Give them as MEASUREMENTS, and its census areas as HOUSEHOLDS.</source>
    <translation>道路端の実測値は、実際によくあるように計算値より3～5 dB低くしてあります。実測値は MEASUREMENTS に、国勢調査の区域は HOUSEHOLDS に指定してください。</translation>
  </message>
  <message>
    <source>The layers of the second year, 2026, let you try the ledger: one section is repaved and measured again, and a few buildings change or are corrected.</source>
    <translation>2年目（2026年度）のレイヤでは台帳を試せます。1つの評価区間で舗装を打ち替えて再測定し、いくつかの建物が変わり、または修正されています。</translation>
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
    <source>Sample measurements</source>
    <translation>サンプルの実測値</translation>
  </message>
  <message>
    <source>Sample census households</source>
    <translation>サンプルの世帯数（国勢調査）</translation>
  </message>
  <message>
    <source>Sample measures, with example costs</source>
    <translation>サンプルの対策（単価は例）</translation>
  </message>
  <message>
    <source>Sample railway</source>
    <translation>サンプルの鉄道</translation>
  </message>
  <message>
    <source>Second year: buildings</source>
    <translation>2年目の建物</translation>
  </message>
  <message>
    <source>Second year: roads</source>
    <translation>2年目の道路</translation>
  </message>
  <message>
    <source>Second year: measurements</source>
    <translation>2年目の測定地点</translation>
  </message>
  <message>
    <source>Second year: corrections</source>
    <translation>2年目の建物の修正</translation>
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
    <source>Lines without a key get a typical count of their route, found by route and road_class, or by OpenStreetMap's ref and highway. That needs only the area code. Lines that run side by side share the traffic.</source>
    <translation>区間番号のない線には、route と road_class（OpenStreetMap では ref と highway）から路線を特定し、その代表的な交通量を与えます。必要なのは都道府県指定市コードだけです。並走する線は交通量を分け合います。</translation>
  </message>
  <message>
    <source>An expressway is found by its name in the section table, and cen_road says which road was matched. If none is, the log lists the candidates: pair the names in a table with the columns sign_name and census_name.</source>
    <translation>高速道路は名称で箇所別基本表から探し、対応付けた路線を cen_road に示します。見つからないときはログに候補が出ますので、sign_name と census_name の列を持つ表で名称を対応付けてください。</translation>
  </message>
  <message>
    <source>Most units were counted from 07 to 19 h only. Their other hours are estimated; cen_status says so, and cen_err_n gives the likely error by night in dB. Lines that find no match are kept and listed.</source>
    <translation>多くの区間は 7～19 時の 12 時間観測です。残りの時間帯は推定し、その旨を cen_status に、夜間の誤差の目安（dB）を cen_err_n に記録します。対応付けできなかったラインも残し、一覧を表示します。</translation>
  </message>
  <message>
    <source>Roads with census keys or route numbers</source>
    <translation>センサスの区間番号または路線番号のある道路</translation>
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
    <source>Code of the census area or the municipality, such as 13100</source>
    <translation>都道府県指定市コードまたは市区町村コード（例: 13100）</translation>
  </message>
  <message>
    <source>Speed from the section table</source>
    <translation>箇所別基本表から用いる速度</translation>
  </message>
  <message>
    <source>Own table of expressways' names (CSV)</source>
    <translation>独自の高速道路名の対応表（CSV）</translation>
  </message>
  <message>
    <source>Unmatched roads</source>
    <translation>対応付けできなかった道路</translation>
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
    <source>Prepare roads</source>
    <translation>道路データの整備</translation>
  </message>
  <message>
    <source>Fills in the widths and the assessment sections that road lines lack, and name and route from OpenStreetMap's tags. What a line already has stays.</source>
    <translation>道路の線に足りない幅員と評価区間を補い、OpenStreetMap のタグから路線名と路線番号を取り出します。すでに入っている値は変えません。</translation>
  </message>
  <message>
    <source>Widths are taken from road polygons or edge lines, or else from the building lines. They are estimates, and width_src says where each is from. The road's edge decides the bands and the proximal space, so look them over.</source>
    <translation>幅員は道路ポリゴンか道路縁から求め、それがなければ沿道の建物の並びから求めます。いずれも推定値で、根拠は width_src に入ります。距離帯と近接空間は道路端で決まるため、結果を確認してください。</translation>
  </message>
  <message>
    <source>A section is a continuous stretch of one route with like traffic, lanes and structure. Import the census first, so that the traffic is known.</source>
    <translation>同じ路線で交通量、車線数、道路構造がほぼ同じまま続く範囲を一つの評価区間にします。交通量が分かるよう、先にセンサスを取り込んでください。</translation>
  </message>
  <message>
    <source>Road polygons or edge lines (道路縁)</source>
    <translation>道路ポリゴンまたは道路縁</translation>
  </message>
  <message>
    <source>Prepared roads</source>
    <translation>整備済みの道路</translation>
  </message>
  <message>
    <source>Sections to assess</source>
    <translation>評価する区間の数</translation>
  </message>
  <message>
    <source>Lines with an estimated width</source>
    <translation>幅員を推定した線</translation>
  </message>
  <message>
    <source>the road edges</source>
    <translation>道路縁</translation>
  </message>
  <message>
    <source>the building lines</source>
    <translation>沿道の建物の並び</translation>
  </message>
  <message>
    <source>the usual width of their census unit</source>
    <translation>調査単位区間の代表的な幅員</translation>
  </message>
  <message>
    <source>Road edges</source>
    <translation>道路縁</translation>
  </message>
  <message>
    <source>{layer}: sections made of stretches that are alike</source>
    <translation>{layer}: 条件の似た範囲をまとめて作った評価区間</translation>
  </message>
  <message>
    <source>{layer} has nothing near the roads. Check that both cover the same place</source>
    <translation>{layer} には道路の近くに地物がありません。同じ場所のデータか確認してください</translation>
  </message>
  <message>
    <source>{layer}: widths estimated from {origin}</source>
    <translation>{layer}: {origin}から推定した幅員</translation>
  </message>
  <message>
    <source>{layer}: roads along which neither edges nor buildings tell the width: {roads}. Check those whose width_src is 'default'</source>
    <translation>{layer}: 道路縁からも建物からも幅員が分からなかった道路: {roads}。width_src が 'default' の線を確認してください</translation>
  </message>
  <message>
    <source>Own coefficients for sightline (CSV)</source>
    <translation>sightline の独自の係数（CSV）</translation>
  </message>
  <message>
    <source>{file} would lose the rows that have no geometry. Choose a GeoPackage or CSV.</source>
    <translation>{file} の形式では、ジオメトリのない行が失われます。GeoPackage か CSV を選んでください。</translation>
  </message>
</context>
<context>
  <name>plugin</name>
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
    <source>Open the panel</source>
    <translation>パネルを開く</translation>
  </message>
  <message>
    <source>Try it on the sample town…</source>
    <translation>サンプルの街で試す…</translation>
  </message>
  <message>
    <source>From downloads to the report…</source>
    <translation>公開データから報告書まで…</translation>
  </message>
  <message>
    <source>Assess road noise…</source>
    <translation>面的評価を実行…</translation>
  </message>
  <message>
    <source>Plan measures…</source>
    <translation>対策を検討…</translation>
  </message>
  <message>
    <source>Style the selected layers</source>
    <translation>選択したレイヤにスタイルを適用</translation>
  </message>
  <message>
    <source>Guide (in Japanese)</source>
    <translation>利用の手引き</translation>
  </message>
  <message>
    <source>Open {address} in a browser.</source>
    <translation>ブラウザで {address} を開いてください。</translation>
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
  <message>
    <source>Menteki failed: {error!r}. The log messages have the details.</source>
    <translation>Menteki の処理に失敗しました（{error!r}）。詳細はログメッセージにあります。</translation>
  </message>
  <message>
    <source># First save the layer {layer} to a file.</source>
    <translation># 先にレイヤ「{layer}」をファイルに保存してください。</translation>
  </message>
  <message>
    <source>1 Data</source>
    <translation>1 データ</translation>
  </message>
  <message>
    <source>2 Check</source>
    <translation>2 点検</translation>
  </message>
  <message>
    <source>3 Assess</source>
    <translation>3 評価</translation>
  </message>
  <message>
    <source>4 Review</source>
    <translation>4 確認</translation>
  </message>
  <message>
    <source>5 Report</source>
    <translation>5 報告</translation>
  </message>
  <message>
    <source>Cancel</source>
    <translation>中止</translation>
  </message>
  <message>
    <source>Show the commands</source>
    <translation>コマンドを表示</translation>
  </message>
  <message>
    <source>This place lies outside the map's CRS.</source>
    <translation>この場所は、地図の座標参照系の範囲外です。</translation>
  </message>
  <message>
    <source>Each step that you take is listed here as a command.</source>
    <translation>パネルで行った操作を、コマンドの形で順に示します。</translation>
  </message>
  <message>
    <source>The map has no results. Assess again.</source>
    <translation>地図に評価結果がありません。もう一度評価してください。</translation>
  </message>
  <message>
    <source>Road traffic noise, fiscal year {year}</source>
    <translation>{year} 年度 自動車騒音の面的評価</translation>
  </message>
  <message>
    <source>Each building shows its worst dwelling.</source>
    <translation>各建物は、最も結果の悪い住居の色で示しています。</translation>
  </message>
  <message>
    <source>{rate:.1f} % of {dwellings:,.0f} dwellings meet both limits.</source>
    <translation>評価対象 {dwellings:,.0f} 戸のうち {rate:.1f}% が昼夜とも基準値以下です。</translation>
  </message>
  <message>
    <source>City boundary</source>
    <translation>市域</translation>
  </message>
  <message>
    <source>Such as 13113 for Shibuya</source>
    <translation>例：渋谷区は 13113</translation>
  </message>
  <message>
    <source>Hourly traffic</source>
    <translation>時間帯別交通量表</translation>
  </message>
  <message>
    <source>Municipal code</source>
    <translation>市区町村コード</translation>
  </message>
  <message>
    <source>City's name</source>
    <translation>自治体名</translation>
  </message>
  <message>
    <source>Try the sample town</source>
    <translation>サンプルの街で試す</translation>
  </message>
  <message>
    <source>Add downloads…</source>
    <translation>公開データを追加…</translation>
  </message>
  <message>
    <source>Open a ledger…</source>
    <translation>台帳を開く…</translation>
  </message>
  <message>
    <source>Put the traffic on the roads…</source>
    <translation>道路に交通量を割り当てる…</translation>
  </message>
  <message>
    <source>Check the data</source>
    <translation>データを点検する</translation>
  </message>
  <message>
    <source>More settings…</source>
    <translation>詳細設定…</translation>
  </message>
  <message>
    <source>The newest in the data</source>
    <translation>データの最新年度</translation>
  </message>
  <message>
    <source>Choose roads and buildings, or drop downloaded files here. If you recorded last year, open its ledger.</source>
    <translation>道路と建物を選ぶか、ダウンロードしたファイルをここにドロップしてください。前年度を記録してあれば、その台帳を開きます。</translation>
  </message>
  <message>
    <source>Without a boundary, dwellings outside the city are counted too.</source>
    <translation>市域がないと、市外の住居も集計されます。</translation>
  </message>
  <message>
    <source>Without zoning, one area type applies everywhere.</source>
    <translation>用途地域がないと、全域が同じ類型になります。</translation>
  </message>
  <message>
    <source>Without measurements, levels tend to be too loud.</source>
    <translation>実測値がないと、騒音レベルは高めに出ます。</translation>
  </message>
  <message>
    <source>Without households, unknown dwellings are guessed.</source>
    <translation>世帯数がないと、不明な戸数は推定になります。</translation>
  </message>
  <message>
    <source>Where to keep the prepared roads</source>
    <translation>整備した道路の保存先</translation>
  </message>
  <message>
    <source>Ledger {name}: {years}</source>
    <translation>台帳 {name}：{years} 年度</translation>
  </message>
  <message>
    <source>Next: assess</source>
    <translation>次へ：評価</translation>
  </message>
  <message>
    <source>The check finds mistakes in the data before anything is calculated.</source>
    <translation>計算の前に、データの誤りを調べます。</translation>
  </message>
  <message>
    <source>The data have changed. Check again.</source>
    <translation>データが変わりました。もう一度点検してください。</translation>
  </message>
  <message>
    <source>Mend the errors, then check again. Click a number to see the feature.</source>
    <translation>エラーを直してから、もう一度点検してください。番号をクリックすると、その場所を表示します。</translation>
  </message>
  <message>
    <source>You can go on. Look over these first; click a number to see the feature.</source>
    <translation>評価に進めます。その前に次の項目をご確認ください。番号をクリックすると、その場所を表示します。</translation>
  </message>
  <message>
    <source>No problems were found.</source>
    <translation>問題は見つかりませんでした。</translation>
  </message>
  <message>
    <source>Calibrate by the measurements</source>
    <translation>実測値で補正する</translation>
  </message>
  <message>
    <source>Calculate in three dimensions (path)</source>
    <translation>建物の高さを使って 3 次元で計算する（path）</translation>
  </message>
  <message>
    <source>Recommended. Traffic alone gives levels that are usually too loud.</source>
    <translation>おすすめです。交通量だけの計算は、実際より高く出る傾向があります。</translation>
  </message>
  <message>
    <source>Assess</source>
    <translation>評価する</translation>
  </message>
  <message>
    <source>Next: review</source>
    <translation>次へ：確認</translation>
  </message>
  <message>
    <source>{share:.0f} % of the dwellings are in buildings of four floors or more, which this method suits. It takes longer. Keep to one method over the years.</source>
    <translation>住居の {share:.0f}% が 4 階建て以上の建物にあり、この手法が向いています。計算時間は長くなります。手法は年度ごとに変えないでください。</translation>
  </message>
  <message>
    <source>The data have changed. Assess again.</source>
    <translation>データが変わりました。もう一度評価してください。</translation>
  </message>
  <message>
    <source>Here all sections are calculated anew. The record will keep the earlier results of those that are not due, so its rate may differ.</source>
    <translation>ここでは全区間を計算し直しています。台帳には、今年度の対象でない区間は過年度の結果のまま記録されるため、達成率が異なることがあります。</translation>
  </message>
  <message>
    <source>Pick a building on the map</source>
    <translation>地図で建物を選ぶ</translation>
  </message>
  <message>
    <source>Sheet to print</source>
    <translation>説明資料</translation>
  </message>
  <message>
    <source>Correct…</source>
    <translation>修正…</translation>
  </message>
  <message>
    <source>Facade study</source>
    <translation>壁面の検討</translation>
  </message>
  <message>
    <source>Undo</source>
    <translation>取り消す</translation>
  </message>
  <message>
    <source>Next: record and report</source>
    <translation>次へ：記録と報告</translation>
  </message>
  <message>
    <source>Unchanged</source>
    <translation>変更しない</translation>
  </message>
  <message>
    <source>A house</source>
    <translation>住宅</translation>
  </message>
  <message>
    <source>Apartments</source>
    <translation>共同住宅</translation>
  </message>
  <message>
    <source>Nobody lives here</source>
    <translation>非住居</translation>
  </message>
  <message>
    <source>Back</source>
    <translation>戻る</translation>
  </message>
  <message>
    <source>Apply</source>
    <translation>反映する</translation>
  </message>
  <message>
    <source>Change a value first.</source>
    <translation>先に値を変更してください。</translation>
  </message>
  <message>
    <source>Assess first, in step 3.</source>
    <translation>先に「3 評価」を行ってください。</translation>
  </message>
  <message>
    <source>What is true of building {name}?</source>
    <translation>建物 {name} の正しい値を入力してください。</translation>
  </message>
  <message>
    <source>Click a building on the map to see its result, and to correct it.</source>
    <translation>地図で建物をクリックすると、判定とその理由が表示され、戸数などを修正できます。</translation>
  </message>
  <message>
    <source>List of checks</source>
    <translation>点検表</translation>
  </message>
  <message>
    <source>Map to print</source>
    <translation>印刷用の地図</translation>
  </message>
  <message>
    <source>Change over the years</source>
    <translation>経年変化</translation>
  </message>
  <message>
    <source>Open the folder</source>
    <translation>フォルダを開く</translation>
  </message>
  <message>
    <source>Example costs</source>
    <translation>単価の例を使う</translation>
  </message>
  <message>
    <source>million yen</source>
    <translation>百万円</translation>
  </message>
  <message>
    <source>Plan measures</source>
    <translation>対策を検討する</translation>
  </message>
  <message>
    <source>Documents</source>
    <translation>資料</translation>
  </message>
  <message>
    <source>Unit costs</source>
    <translation>単価表</translation>
  </message>
  <message>
    <source>Budget</source>
    <translation>予算</translation>
  </message>
  <message>
    <source>Begin the next year</source>
    <translation>翌年度の作業を始める</translation>
  </message>
  <message>
    <source>Where to keep the new ledger</source>
    <translation>新しい台帳の保存先</translation>
  </message>
  <message>
    <source>{year} is already recorded. Replace it? The ledger keeps the old record too.</source>
    <translation>{year} 年度は記録済みです。置き換えますか。以前の記録も台帳に残ります。</translation>
  </message>
  <message>
    <source>{year} is recorded. The documents are those of the record.</source>
    <translation>{year} 年度を記録しました。資料は、記録した内容で開きます。</translation>
  </message>
  <message>
    <source>Warnings in the list of checks: {count}.</source>
    <translation>点検表に警告が {count} 件あります。</translation>
  </message>
  <message>
    <source>The documents are those of the last record.</source>
    <translation>資料は、最後に記録した内容で開きます。</translation>
  </message>
  <message>
    <source>To record, choose the fiscal year in step 1.</source>
    <translation>記録するには、「1 データ」で年度を選んでください。</translation>
  </message>
  <message>
    <source>Not recorded yet. Until then, the documents show the assessment of step 3.</source>
    <translation>まだ記録していません。記録するまで、資料は「3 評価」の結果で作られます。</translation>
  </message>
  <message>
    <source>Record {year} in the ledger</source>
    <translation>{year} 年度を台帳に記録する</translation>
  </message>
  <message>
    <source>{path} cannot be opened as a layer.</source>
    <translation>{path} をレイヤとして開けません。</translation>
  </message>
  <message>
    <source>{layer} cannot be written. Is it in use?</source>
    <translation>{layer} に書き込めません。ほかで使用中でないか確かめてください。</translation>
  </message>
  <message>
    <source>More settings</source>
    <translation>詳細設定</translation>
  </message>
  <message>
    <source>Settings</source>
    <translation>計算条件</translation>
  </message>
  <message>
    <source>More data</source>
    <translation>その他のデータ</translation>
  </message>
  <message>
    <source>Columns</source>
    <translation>列の指定</translation>
  </message>
  <message>
    <source>Found by its name</source>
    <translation>名前から自動で判別</translation>
  </message>
  <message>
    <source>The ledger {path} is gone. Open it where it is now.</source>
    <translation>台帳 {path} が見つかりません。移動先の台帳を開いてください。</translation>
  </message>
  <message>
    <source>No dwellings were found beside the roads.</source>
    <translation>沿道に住居が見つかりませんでした。</translation>
  </message>
  <message>
    <source>of {dwellings:,.0f} dwellings meet both limits</source>
    <translation>が昼夜とも基準値以下（{dwellings:,.0f} 戸中）</translation>
  </message>
  <message>
    <source>{path} exists already. Choose a new name.</source>
    <translation>{path} は既にあります。別の名前を付けてください。</translation>
  </message>
  <message>
    <source>(none)</source>
    <translation>（なし）</translation>
  </message>
  <message>
    <source>Choose a file</source>
    <translation>ファイルを選ぶ</translation>
  </message>
  <message>
    <source>Error</source>
    <translation>エラー</translation>
  </message>
  <message>
    <source>To check</source>
    <translation>要確認</translation>
  </message>
  <message>
    <source>Repaired</source>
    <translation>自動修正</translation>
  </message>
  <message>
    <source>more…</source>
    <translation>続きを表示…</translation>
  </message>
  <message>
    <source>Making the sample town…</source>
    <translation>サンプルの街を作成中…</translation>
  </message>
  <message>
    <source>Not taken: {files}. Each row takes one file; choose it with the button beside the row.</source>
    <translation>取り込まなかったファイル：{files}。各欄に指定できるファイルは 1 つです。欄の横のボタンで選んでください。</translation>
  </message>
  <message>
    <source>Preparing the roads…</source>
    <translation>道路を整備中…</translation>
  </message>
  <message>
    <source>Importing the traffic census…</source>
    <translation>センサスを取り込み中…</translation>
  </message>
  <message>
    <source>The layers and settings of {last} were copied for {year}. Add this year's measurements, and set 'year' to {year} on the roads that are due.</source>
    <translation>{last} 年度のレイヤと設定を、{year} 年度用に複製しました。今年度の実測値を加え、今年度に評価する道路の年度（year）を {year} にしてください。</translation>
  </message>
  <message>
    <source>Far buildings were not kept: for new roads, choose them anew.</source>
    <translation>道路から遠い建物は台帳にありません。道路を追加するときは、建物を選び直してください。</translation>
  </message>
  <message>
    <source>Reading the ledger…</source>
    <translation>台帳を読み込み中…</translation>
  </message>
  <message>
    <source>Checking the data…</source>
    <translation>点検中…</translation>
  </message>
  <message>
    <source>Assessing…</source>
    <translation>評価中…</translation>
  </message>
  <message>
    <source>There is no building near the roads here.</source>
    <translation>この場所には沿道の建物がありません。</translation>
  </message>
  <message>
    <source>Explaining…</source>
    <translation>説明を作成中…</translation>
  </message>
  <message>
    <source>Stop editing {layer}, and clear its filter, first.</source>
    <translation>先に {layer} の編集を終了し、フィルタを解除してください。</translation>
  </message>
  <message>
    <source>Calculating the change…</source>
    <translation>修正を反映中…</translation>
  </message>
  <message>
    <source>Studying the facades…</source>
    <translation>壁面を計算中…</translation>
  </message>
  <message>
    <source>Record of {year}</source>
    <translation>{year} 年度の記録</translation>
  </message>
  <message>
    <source>Recording the year…</source>
    <translation>台帳に記録中…</translation>
  </message>
  <message>
    <source>{path} has been moved or deleted.</source>
    <translation>{path} は移動または削除されています。</translation>
  </message>
  <message>
    <source>Writing…</source>
    <translation>作成中…</translation>
  </message>
  <message>
    <source>Planning measures…</source>
    <translation>対策を検討中…</translation>
  </message>
  <message>
    <source>Dwellings: {before:,} → {after:,}. Rate: {rate_before} → {rate_after} %.</source>
    <translation>戸数 {before:,} → {after:,}、達成率 {rate_before} → {rate_after}%</translation>
  </message>
</context>
<context>
  <name>processing</name>
  <message>
    <source>{package} or newer (not installed)</source>
    <translation>{package} 以降（未インストール）</translation>
  </message>
  <message>
    <source>{package} or newer (found {version})</source>
    <translation>{package} 以降（現在は {version}）</translation>
  </message>
  <message>
    <source>Menteki needs these Python packages in QGIS: {packages}. On Windows, add them with the OSGeo4W installer, and on Linux with the system's package manager. On macOS, install the latest QGIS from qgis.org, or the one of conda-forge together with its geopandas: older installers cannot be updated. With pip, use --no-binary shapely: its ready-made wheel can crash QGIS.</source>
    <translation>Menteki には、QGIS の Python に次のパッケージが必要です: {packages}。Windows では OSGeo4W インストーラで、Linux ではシステムのパッケージマネージャで追加してください。macOS では、qgis.org の最新の QGIS か、conda-forge の QGIS と geopandas をインストールしてください（古いインストーラ版のパッケージは更新できません）。pip を使う場合は --no-binary shapely を指定してください。ビルド済みの wheel は QGIS を異常終了させることがあります。</translation>
  </message>
  <message>
    <source>Imports the traffic census, prepares the roads and assesses them, in one run. It needs OpenStreetMap's roads, the census's hourly table with the area code, and buildings.</source>
    <translation>センサスの取り込み、道路データの整備、面的評価を続けて実行します。OpenStreetMap の道路、センサスの時間帯別交通量表と都道府県指定市コード、建物が必要です。</translation>
  </message>
  <message>
    <source>Traffic is a typical count of each route and widths are estimates, unless the roads have their own. The log and the report name the main roads that were left out. Expressways are matched only with the section table.</source>
    <translation>道路に値がなければ、交通量は路線の代表値、幅員は推定値になります。対象から外した幹線道路は、ログと報告書に名前が出ます。高速道路は、箇所別基本表がある場合だけ照合します。</translation>
  </message>
  <message>
    <source>To correct the roads or to choose other settings, run the assessment on the prepared roads.</source>
    <translation>道路を修正する場合や別の設定を使う場合は、整備済みの道路を入力にして面的評価を実行してください。</translation>
  </message>
  <message>
    <source>From downloads to the report</source>
    <translation>公開データから報告書まで</translation>
  </message>
  <message>
    <source>Language of the report and workbook</source>
    <translation>報告書と集計表の言語</translation>
  </message>
  <message>
    <source>As QGIS</source>
    <translation>QGIS と同じ</translation>
  </message>
  <message>
    <source>Menteki: road noise assessment</source>
    <translation>Menteki：自動車騒音の面的評価</translation>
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
    <source>{file} was read as {encoding}</source>
    <translation>{file} を {encoding} として読み込みました</translation>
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
    <source>{layer} is not a raster file on this computer. Choose a file of ground heights, or save the layer as a GeoTIFF of raw data.</source>
    <translation>{layer} はこのコンピュータ上のラスタファイルではありません。地盤高のファイルを選ぶか、レイヤを生データの GeoTIFF として保存してください。</translation>
  </message>
  <message>
    <source>{layer} has another CRS in QGIS than in its file. Write the right one into the file with 'Assign projection'.</source>
    <translation>{layer} は、QGIS 上の CRS とファイルの CRS が異なります。「投影法の割り当て」で正しい CRS をファイルに書き込んでください。</translation>
  </message>
  <message>
    <source>{output} needs {input}, and was not written.</source>
    <translation>{output} には {input} が必要なため、出力しませんでした。</translation>
  </message>
  <message>
    <source>Nothing was written. Name {outputs}.</source>
    <translation>何も書き出していません。{outputs} の出力先を指定してください。</translation>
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
    <source>Year assessed</source>
    <translation>評価年度</translation>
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
    <source>Formula's share of the building attenuation</source>
    <translation>建物による減衰のうち式による割合</translation>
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
    <source>Floor</source>
    <translation>階</translation>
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
    <source>Attenuation by the terrain (dB)</source>
    <translation>地形による減衰（dB）</translation>
  </message>
  <message>
    <source>Attenuation by soft ground (dB)</source>
    <translation>地表面効果（dB）</translation>
  </message>
  <message>
    <source>Air absorption (dB)</source>
    <translation>空気の音響吸収（dB）</translation>
  </message>
  <message>
    <source>Added by reflections (dB)</source>
    <translation>反射音による増加（dB）</translation>
  </message>
  <message>
    <source>Added by structure noise (dB)</source>
    <translation>高架構造物音による増加（dB）</translation>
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
    <source>Chance of exceeding a limit</source>
    <translation>基準値を超過する確率</translation>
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
    <source>Difference to the recorded level (dB)</source>
    <translation>記録された値との差（dB）</translation>
  </message>
  <message>
    <source>{name}, night</source>
    <translation>{name}・夜間</translation>
  </message>
  <message>
    <source>Receiver</source>
    <translation>受音点</translation>
  </message>
  <message>
    <source>Kind of source</source>
    <translation>音源の種類</translation>
  </message>
  <message>
    <source>Road or railway</source>
    <translation>道路・鉄道の名称</translation>
  </message>
  <message>
    <source>Share of the sound, day (%)</source>
    <translation>寄与率・昼間（%）</translation>
  </message>
  <message>
    <source>Share of the sound, night (%)</source>
    <translation>寄与率・夜間（%）</translation>
  </message>
  <message>
    <source>Distance along the line (m)</source>
    <translation>断面線に沿った距離（m）</translation>
  </message>
  <message>
    <source>Altitude (m)</source>
    <translation>標高（m）</translation>
  </message>
  <message>
    <source>Feature</source>
    <translation>地物</translation>
  </message>
  <message>
    <source>Calculated, day (dB)</source>
    <translation>計算値・昼間（dB）</translation>
  </message>
  <message>
    <source>Calculated, night (dB)</source>
    <translation>計算値・夜間（dB）</translation>
  </message>
  <message>
    <source>Difference after calibration, day (dB)</source>
    <translation>補正後の差・昼間（dB）</translation>
  </message>
  <message>
    <source>Difference after calibration, night (dB)</source>
    <translation>補正後の差・夜間（dB）</translation>
  </message>
  <message>
    <source>Difference with the point left out, day (dB)</source>
    <translation>その地点を除いたときの差・昼間（dB）</translation>
  </message>
  <message>
    <source>Difference with the point left out, night (dB)</source>
    <translation>その地点を除いたときの差・夜間（dB）</translation>
  </message>
  <message>
    <source>Difference with its section left out, day (dB)</source>
    <translation>その区間を除いたときの差・昼間（dB）</translation>
  </message>
  <message>
    <source>Difference with its section left out, night (dB)</source>
    <translation>その区間を除いたときの差・夜間（dB）</translation>
  </message>
  <message>
    <source>Weighed down as an outlier</source>
    <translation>外れ値として重みを下げた</translation>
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
    <source>Year</source>
    <translation>年度</translation>
  </message>
  <message>
    <source>Dwellings at stake</source>
    <translation>判定が変わりうる戸数</translation>
  </message>
  <message>
    <source>Municipality or district</source>
    <translation>市区町村・地区</translation>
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
    <source>Calibration's share of the correction, day (dB)</source>
    <translation>補正量のうち実測補正の分・昼間（dB）</translation>
  </message>
  <message>
    <source>Calibration's share of the correction, night (dB)</source>
    <translation>補正量のうち実測補正の分・夜間（dB）</translation>
  </message>
  <message>
    <source>Source of the width</source>
    <translation>幅員の根拠</translation>
  </message>
  <message>
    <source>Source of the traffic</source>
    <translation>交通量の根拠</translation>
  </message>
  <message>
    <source>Observed by the census</source>
    <translation>センサスでの観測</translation>
  </message>
  <message>
    <source>Fiscal year of the count</source>
    <translation>交通量の観測年度</translation>
  </message>
  <message>
    <source>Error of the traffic, day (dB)</source>
    <translation>交通量の誤差・昼間（dB）</translation>
  </message>
  <message>
    <source>Error of the traffic, night (dB)</source>
    <translation>交通量の誤差・夜間（dB）</translation>
  </message>
  <message>
    <source>Road in the census</source>
    <translation>センサスの路線名</translation>
  </message>
  <message>
    <source>Usual lanes of the census unit</source>
    <translation>調査単位区間の代表車線数</translation>
  </message>
  <message>
    <source>Usual width of the census unit (m)</source>
    <translation>調査単位区間の代表幅員（m）</translation>
  </message>
  <message>
    <source>Usual speed of the census unit (km/h)</source>
    <translation>調査単位区間の代表速度（km/h）</translation>
  </message>
  <message>
    <source>Share of the road's traffic</source>
    <translation>道路全体の交通量に対する割合</translation>
  </message>
  <message>
    <source>Pavement when measured</source>
    <translation>測定時の舗装</translation>
  </message>
  <message>
    <source>Pavement age when measured (years)</source>
    <translation>測定時の舗装の経過年数</translation>
  </message>
  <message>
    <source>Speed by day when measured (km/h)</source>
    <translation>測定時の昼間の速度（km/h）</translation>
  </message>
  <message>
    <source>Speed by night when measured (km/h)</source>
    <translation>測定時の夜間の速度（km/h）</translation>
  </message>
  <message>
    <source>Top above the ground (m)</source>
    <translation>天端の地上高（m）</translation>
  </message>
  <message>
    <source>Foot above the ground (m)</source>
    <translation>下端の地上高（m）</translation>
  </message>
  <message>
    <source>Built after the measurements</source>
    <translation>測定後に設置</translation>
  </message>
  <message>
    <source>Measure</source>
    <translation>対策</translation>
  </message>
  <message>
    <source>Age (years), speed (km/h) or height (m)</source>
    <translation>経過年数・速度（km/h）・高さ（m）</translation>
  </message>
  <message>
    <source>Cost</source>
    <translation>費用</translation>
  </message>
  <message>
    <source>Rank</source>
    <translation>順位</translation>
  </message>
  <message>
    <source>Length (m)</source>
    <translation>延長（m）</translation>
  </message>
  <message>
    <source>Basis of the dwellings</source>
    <translation>戸数の根拠</translation>
  </message>
  <message>
    <source>As derived (do not edit)</source>
    <translation>推定時の値（編集しないでください）</translation>
  </message>
  <message>
    <source>Measuring points</source>
    <translation>測定地点</translation>
  </message>
  <message>
    <source>Warning</source>
    <translation>警告</translation>
  </message>
  <message>
    <source>Change</source>
    <translation>増減</translation>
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
    <source>Time (s)</source>
    <translation>時間（秒）</translation>
  </message>
  <message>
    <source>Level (dB)</source>
    <translation>騒音レベル（dB）</translation>
  </message>
  <message>
    <source>LAeq so far (dB)</source>
    <translation>その時点までの LAeq (dB)</translation>
  </message>
  <message>
    <source>Date</source>
    <translation>日付</translation>
  </message>
  <message>
    <source>Start</source>
    <translation>起点</translation>
  </message>
  <message>
    <source>End</source>
    <translation>終了</translation>
  </message>
  <message>
    <source>Insertion loss (dB)</source>
    <translation>騒音減衰量（dB）</translation>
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
    <source>Mean interval (s)</source>
    <translation>平均時間間隔（秒）</translation>
  </message>
  <message>
    <source>Mean duration (s)</source>
    <translation>平均継続時間（秒）</translation>
  </message>
  <message>
    <source>Mean recurrence time (s)</source>
    <translation>平均再来時間（秒）</translation>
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
    <source>Dates on which the days begin</source>
    <translation>各測定日の開始日</translation>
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
    <source>Day (6–22 h)</source>
    <translation>昼間（6～22時）</translation>
  </message>
  <message>
    <source>Night (22–6 h)</source>
    <translation>夜間（22～6時）</translation>
  </message>
  <message>
    <source>24 hours</source>
    <translation>24時間</translation>
  </message>
  <message>
    <source>The building is gone</source>
    <translation>滅失</translation>
  </message>
  <message>
    <source>Its receiver stands here</source>
    <translation>受音点の位置</translation>
  </message>
  <message>
    <source>Reason</source>
    <translation>理由</translation>
  </message>
  <message>
    <source>Footprint when corrected (m²)</source>
    <translation>修正時の建築面積 (m²)</translation>
  </message>
  <message>
    <source>Number of the wall</source>
    <translation>壁面番号</translation>
  </message>
  <message>
    <source>The wall faces (° from north)</source>
    <translation>壁面の方位（北から時計回り、°）</translation>
  </message>
  <message>
    <source>LAeq of all traffic, day (dB)</source>
    <translation>道路・鉄道の合成LAeq 昼間（dB）</translation>
  </message>
  <message>
    <source>LAeq of all traffic, night (dB)</source>
    <translation>道路・鉄道の合成LAeq 夜間（dB）</translation>
  </message>
  <message>
    <source>Insulation needed (dB)</source>
    <translation>必要遮音量（dB）</translation>
  </message>
  <message>
    <source>Window grade</source>
    <translation>窓の遮音等級</translation>
  </message>
  <message>
    <source>Railway</source>
    <translation>線名</translation>
  </message>
  <message>
    <source>Over the guide for new lines, 07–22 h</source>
    <translation>新線の指針値を超過（7〜22時）</translation>
  </message>
  <message>
    <source>Over the guide for new lines, 22–07 h</source>
    <translation>新線の指針値を超過（22〜7時）</translation>
  </message>
  <message>
    <source>Peak over the Shinkansen standard</source>
    <translation>新幹線の環境基準を超過</translation>
  </message>
  <message>
    <source>Over any</source>
    <translation>いずれかを超過</translation>
  </message>
  <message>
    <source>Distance from the railway's edge (m)</source>
    <translation>線路端からの距離 (m)</translation>
  </message>
  <message>
    <source>Shinkansen standard (dB)</source>
    <translation>新幹線の基準値 (dB)</translation>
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
    <source>{output} has characters that {encoding} lacks. Choose UTF-8 for it.</source>
    <translation>{output} には {encoding} で表せない文字があります。文字コードに UTF-8 を選んでください。</translation>
  </message>
  <message>
    <source>{output} could not be written: {reason} Check that the disk has room, or try a new GeoPackage file.</source>
    <translation>{output} を書き込めませんでした: {reason} ディスクの空きを確認するか、新しい GeoPackage ファイルを指定してください。</translation>
  </message>
</context>
<context>
  <name>reports</name>
  <message>
    <source>The calibration rests on {day} sites by day and {night} by night, on {sections} sections, where the calculation was {bias} on average.</source>
    <translation>補正には {sections} 区間の昼間 {day} 地点、夜間 {night} 地点の実測値を用いました。補正前の計算値は、実測値より平均で {bias}結果でした。</translation>
  </message>
  <message>
    <source>90 % interval, from</source>
    <translation>推定範囲の下限（%）</translation>
  </message>
  <message>
    <source>90 % interval, to</source>
    <translation>推定範囲の上限（%）</translation>
  </message>
  <message>
    <source>Measured, day (%)</source>
    <translation>昼間の実測（%）</translation>
  </message>
  <message>
    <source>Measured, night (%)</source>
    <translation>夜間の実測（%）</translation>
  </message>
  <message>
    <source>Measure these next</source>
    <translation>次に測定すべき区間</translation>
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
    <source>Residents, day</source>
    <translation>居住者数（昼間）</translation>
  </message>
  <message>
    <source>Share, day (%)</source>
    <translation>昼間の割合（%）</translation>
  </message>
  <message>
    <source>Residents, night</source>
    <translation>居住者数（夜間）</translation>
  </message>
  <message>
    <source>Share, night (%)</source>
    <translation>夜間の割合（%）</translation>
  </message>
  <message>
    <source>Residents by level</source>
    <translation>騒音レベル別の居住者数</translation>
  </message>
  <message>
    <source>A section's correction is the sum of an offset for the whole town, one for its class and pavement, and one of its own. The last two go only as far as the measurements bear them out, and night and day borrow from each other. A microphone speaks for each road by that road's share of its sound. Here, sections differ by {section:.1f} dB, and points along one section by {site:.1f} dB (standard deviations).</source>
    <translation>区間の補正量は、地域全体に共通する分、道路種別と舗装による分、その区間に固有の分の合計です。後の二つは実測値で裏付けられる範囲にとどめ、昼間と夜間は互いの結果で補います。一つの測定地点の結果は、そこに届く音の割合に応じて各道路に反映します。この地域のばらつき（標準偏差）は、区間どうしで {section:.1f} dB、同じ区間の地点どうしで {site:.1f} dB です。</translation>
  </message>
  <message>
    <source>Calibration of road noise by measurements</source>
    <translation>実測値による道路交通騒音の補正</translation>
  </message>
  <message>
    <source>Calculated against measured</source>
    <translation>計算値と実測値の比較</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>方法</translation>
  </message>
  <message>
    <source>Map of the residuals</source>
    <translation>残差の分布図</translation>
  </message>
  <message>
    <source>Corrections by section</source>
    <translation>評価区間別の補正量</translation>
  </message>
  <message>
    <source>After calibration, expect the level beside an unmeasured section to be off by about {day:.1f} dB by day and {night:.1f} dB by night (RMSE).</source>
    <translation>補正後も、実測のない区間の道路端のレベルには昼間 {day:.1f} dB、夜間 {night:.1f} dB 程度の誤差（RMSE）が見込まれます。</translation>
  </message>
  <message>
    <source>With a single section, the correction of the others cannot be tested.</source>
    <translation>実測が1区間だけのため、ほかの区間の補正は検証できません。</translation>
  </message>
  <message>
    <source>{period}: sections left out in turn were missed by {own:.1f} dB. Simply taking the mean of the other sites missed them by {mean:.1f} dB.</source>
    <translation>{period}: 区間を順に除いて予測した誤差は {own:.1f} dB、他地点の平均値をそのまま当てはめた場合の誤差は {mean:.1f} dB でした。</translation>
  </message>
  <message>
    <source>Day</source>
    <translation>昼間</translation>
  </message>
  <message>
    <source>Night</source>
    <translation>夜間</translation>
  </message>
  <message>
    <source>So here the calculation does no better at the roadside than that mean.</source>
    <translation>この地域の道路端では、計算はその平均値より正確とはいえません。</translation>
  </message>
  <message>
    <source>Calculated less measured, night</source>
    <translation>計算値－実測値（夜間）</translation>
  </message>
  <message>
    <source>Calculated less measured, day</source>
    <translation>計算値－実測値（昼間）</translation>
  </message>
  <message>
    <source>On the line, both agree. The dashed lines are 3 dB from it.</source>
    <translation>実線上では両者が一致します。破線は ±3 dB です。</translation>
  </message>
  <message>
    <source>Measured (dB)</source>
    <translation>実測値（dB）</translation>
  </message>
  <message>
    <source>Calculated (dB)</source>
    <translation>計算値（dB）</translation>
  </message>
  <message>
    <source>Before calibration</source>
    <translation>補正前</translation>
  </message>
  <message>
    <source>After calibration</source>
    <translation>補正後</translation>
  </message>
  <message>
    <source>Point left out</source>
    <translation>地点を除いた検証</translation>
  </message>
  <message>
    <source>Section left out</source>
    <translation>区間を除いた検証</translation>
  </message>
  <message>
    <source>Mean of the other sites, point left out</source>
    <translation>他地点の平均値（地点を除いた検証）</translation>
  </message>
  <message>
    <source>Mean of the other sites, section left out</source>
    <translation>他地点の平均値（区間を除いた検証）</translation>
  </message>
  <message>
    <source>Calculated less measured</source>
    <translation>計算値－実測値</translation>
  </message>
  <message>
    <source>Points, day</source>
    <translation>地点数・昼間</translation>
  </message>
  <message>
    <source>Mean (dB)</source>
    <translation>平均（dB）</translation>
  </message>
  <message>
    <source>RMSE (dB)</source>
    <translation>RMSE（dB）</translation>
  </message>
  <message>
    <source>“After calibration” flatters, because each point has helped to correct its own road. The fair tests predict a site without any of its years, or without any site of its section, which is how an unmeasured section fares. The last two rows use no calculation at all, only the mean of the measured levels that remain.</source>
    <translation>「補正後」は、各地点が自らの道路の補正に使われているため、実際より良く見えます。公正な検証は、その地点の全年度を除いた予測と、その区間の全地点を除いた予測で、後者が実測のない区間の精度に当たります。最後の 2 行は計算を使わず、残りの実測値の平均をそのまま当てはめた場合です。</translation>
  </message>
  <message>
    <source>The table includes the outliers.</source>
    <translation>この表は外れ値を含みます。</translation>
  </message>
  <message>
    <source>Points, night</source>
    <translation>地点数・夜間</translation>
  </message>
  <message>
    <source>Calculated less measured, before calibration. By day, or else by night.</source>
    <translation>補正前の計算値－実測値。昼間の値（ない地点は夜間の値）。</translation>
  </message>
  <message>
    <source>The same after calibration. Like colours side by side hint at a local cause.</source>
    <translation>同じく補正後。同じ色が集まる場所には、その場所に固有の原因が考えられます。</translation>
  </message>
  <message>
    <source>Not used</source>
    <translation>不使用</translation>
  </message>
  <message>
    <source>Outlier</source>
    <translation>外れ値</translation>
  </message>
  <message>
    <source>Site</source>
    <translation>地点</translation>
  </message>
  <message>
    <source>Newest year</source>
    <translation>最新の年度</translation>
  </message>
  <message>
    <source>Note</source>
    <translation>参考</translation>
  </message>
  <message>
    <source>On the map</source>
    <translation>図の番号</translation>
  </message>
  <message>
    <source>Correction, day (dB)</source>
    <translation>補正量・昼間（dB）</translation>
  </message>
  <message>
    <source>Correction, night (dB)</source>
    <translation>補正量・夜間（dB）</translation>
  </message>
  <message>
    <source>Uncertainty, day (dB)</source>
    <translation>不確かさ・昼間（dB）</translation>
  </message>
  <message>
    <source>Uncertainty, night (dB)</source>
    <translation>不確かさ・夜間（dB）</translation>
  </message>
  <message>
    <source>For the operator. The report says what bears on the result in plain words.</source>
    <translation>作業者用（報告書には平易な言葉で記載）</translation>
  </message>
  <message>
    <source>Flags on the levels</source>
    <translation>推計値に関する注記</translation>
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
    <source>None.</source>
    <translation>該当はありません。</translation>
  </message>
  <message>
    <source>Finding and remedy</source>
    <translation>内容と対処</translation>
  </message>
  <message>
    <source>Count</source>
    <translation>件数</translation>
  </message>
  <message>
    <source>Dwellings touched</source>
    <translation>関係する戸数</translation>
  </message>
  <message>
    <source>Items that touch the most dwellings come first: those in the buildings or areas, beside the lines, or on the sections of the points. A warning without that number may touch all.</source>
    <translation>関係する戸数（建物や区域の中、線の沿道、測定地点の区間にある住居）の多い順です。戸数のない警告は、全体に関わる可能性があります。</translation>
  </message>
  <message>
    <source>Remedy: {remedy}</source>
    <translation>対処: {remedy}</translation>
  </message>
  <message>
    <source>Features: {ids}</source>
    <translation>地物: {ids}</translation>
  </message>
  <message>
    <source>Authority</source>
    <translation>自治体</translation>
  </message>
  <message>
    <source>Author</source>
    <translation>作成者</translation>
  </message>
  <message>
    <source>Coefficients of sightline (p, q, s, t, u, v)</source>
    <translation>sightline の係数（p, q, s, t, u, v）</translation>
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
    <source>Yes</source>
    <translation>はい</translation>
  </message>
  <message>
    <source>No</source>
    <translation>いいえ</translation>
  </message>
  <message>
    <source>Length of lines (km)</source>
    <translation>線の延長（km）</translation>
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
    <source>Limits applied</source>
    <translation>適用した基準値</translation>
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
    <source>Remarks on the levels</source>
    <translation>騒音レベルに関する注記</translation>
  </message>
  <message>
    <source>Remark</source>
    <translation>注記</translation>
  </message>
  <message>
    <source>Applied</source>
    <translation>反映</translation>
  </message>
  <message>
    <source>Applied, to a building that may have been rebuilt</source>
    <translation>反映（建て替えの可能性あり）</translation>
  </message>
  <message>
    <source>Applied, but as near to another building</source>
    <translation>反映（隣の建物の可能性あり）</translation>
  </message>
  <message>
    <source>Overruled by a later correction</source>
    <translation>後の修正で上書き</translation>
  </message>
  <message>
    <source>Not applied: no building here</source>
    <translation>未反映（該当する建物なし）</translation>
  </message>
  <message>
    <source>Not needed: the building is no longer on the map</source>
    <translation>反映不要（地図に建物なし）</translation>
  </message>
  <message>
    <source>A note only</source>
    <translation>メモのみ</translation>
  </message>
  <message>
    <source>Building removed</source>
    <translation>滅失</translation>
  </message>
  <message>
    <source>Receiver placed</source>
    <translation>受音点の指定</translation>
  </message>
  <message>
    <source>Of {count:,} corrections by hand, {used:,} were applied. The table counts what they correct; the workbook lists each with its reason.</source>
    <translation>個別の修正 {count:,} 件のうち {used:,} 件を反映しました。表は項目別の件数です。各修正の内容と理由は集計表（Excel）に記載しています。</translation>
  </message>
  <message>
    <source>Outcome</source>
    <translation>反映状況</translation>
  </message>
  <message>
    <source>Latitude</source>
    <translation>緯度</translation>
  </message>
  <message>
    <source>Longitude</source>
    <translation>経度</translation>
  </message>
  <message>
    <source>Points are {spacing:g} m apart. A number in a building is the level at the louder of its two walls on the line, 1.2 m above that floor. Blue lines are walls and barriers.</source>
    <translation>計算点の間隔は{spacing:g} mです。建物内の数字は、断面線上の2つの壁面のうち大きい方の騒音レベル（各階の床上1.2 m）です。青い線は遮音壁です。</translation>
  </message>
  <message>
    <source>Line {number} ({length:,.0f} m)</source>
    <translation>断面{number}（延長{length:,.0f} m）</translation>
  </message>
  <message>
    <source>Cross-section of road traffic noise</source>
    <translation>道路交通騒音の断面分布図</translation>
  </message>
  <message>
    <source>Cross-section of road traffic and railway noise</source>
    <translation>自動車騒音・鉄道騒音の断面図</translation>
  </message>
  <message>
    <source>Cross-section of railway noise</source>
    <translation>鉄道騒音の断面図</translation>
  </message>
  <message>
    <source>Vertical scale × {times:.3g}</source>
    <translation>縦の縮尺は横の{times:.3g}倍</translation>
  </message>
  <message>
    <source>LAFmax is the level while a typical heavy vehicle passes in the nearest lane, with the other traffic added; a loud vehicle exceeds it. A run of heavy vehicles counts as one peak. Both follow Maruyama's thesis on a dynamic model of road traffic noise. They are for reference, and take no part in the achievement counts.</source>
    <translation>LAFmaxは、平均的な大型車が最も近い車線を通過するときの騒音レベルに他の車両の寄与を加えた値で、騒音の大きい車両ではこれを上回ります。連続する大型車は1回のピークと数えます。いずれも道路交通騒音の動的モデルに関する丸山の学位論文に基づく参考値で、達成状況の集計には用いません。</translation>
  </message>
  <message>
    <source>Maximum levels and peaks by night</source>
    <translation>夜間の最大騒音レベルとピーク回数</translation>
  </message>
  <message>
    <source>Dwellings without a maximum level: {count:,}</source>
    <translation>最大騒音レベルのない住居等：{count:,}戸</translation>
  </message>
  <message>
    <source>Mean peaks an hour</source>
    <translation>平均ピーク回数（回/時）</translation>
  </message>
  <message>
    <source>Mean LAFmax − LAeq (dB)</source>
    <translation>LAFmax − LAeq の平均（dB）</translation>
  </message>
  <message>
    <source>Where the estimate leaves the thesis's range</source>
    <translation>論文の検討範囲を外れる点</translation>
  </message>
  <message>
    <source>{rail_dwellings:,} dwellings lie within {depth:g} m of the railways, and {rail_over:,} of them are over a guide value at the wall that faces the track.</source>
    <translation>鉄道から {depth:g} m 以内の住居等は {rail_dwellings:,} 戸で、うち {rail_over:,} 戸が線路側の壁面で指針値または基準値を超えています。</translation>
  </message>
  <message>
    <source>The standard for road noise leaves railways out, so they change none of the road levels, limits or counts in this report.</source>
    <translation>騒音に係る環境基準は鉄道騒音を対象としないため、鉄道は本報告書の道路のレベル・基準値・戸数のいずれにも影響しません。</translation>
  </message>
  <message>
    <source>Total</source>
    <translation>合計</translation>
  </message>
  <message>
    <source>Over {guide} dB, 07–22 h</source>
    <translation>{guide} dB 超（7〜22時）</translation>
  </message>
  <message>
    <source>Over {guide} dB, 22–07 h</source>
    <translation>{guide} dB 超（22〜7時）</translation>
  </message>
  <message>
    <source>The LAeq values of {day} and {night} dB are a guide for newly built conventional lines, and are judged 12.5 m from the nearer track, 1.2 m high. They do not bind an existing line, which has no guide value: here they serve only for comparison.</source>
    <translation>LAeq {day} dB と {night} dB は在来鉄道を新設する際の指針値で、近接側軌道から 12.5 m、高さ 1.2 m の地点で評価します。既設線には指針値がなく、これらの値は適用されません。ここでは比較の目安として示しています。</translation>
  </message>
  <message>
    <source>The peak values of {first} dB (type I) and {second} dB (type II) are the environmental quality standard for the Shinkansen. They hold for existing lines too, in the areas designated for them. Area type C was taken as type II, and all others as type I. A dwelling whose peak is not known is not counted as over.</source>
    <translation>ピークレベル {first} dB（I 類型）と {second} dB（II 類型）は新幹線鉄道騒音に係る環境基準で、類型が指定された地域では既設線にも適用されます。地域の類型 C を II 類型、その他を I 類型とみなしました。ピークレベルが不明な住居等は超過に数えていません。</translation>
  </message>
  <message>
    <source>No trains, or not known</source>
    <translation>列車なし・不明</translation>
  </message>
  <message>
    <source>Level rank</source>
    <translation>レベル区分</translation>
  </message>
  <message>
    <source>The numbers are dwellings. The levels are those of all railways together.</source>
    <translation>数値は戸数です。レベルはすべての鉄道を合わせた値です。</translation>
  </message>
  <message>
    <source>Dwellings by railway level</source>
    <translation>鉄道騒音のレベル別戸数</translation>
  </message>
  <message>
    <source>Distance from the line (m)</source>
    <translation>線路からの距離 (m)</translation>
  </message>
  <message>
    <source>The numbers of trains are those of each line as drawn: a track, or a whole railway.</source>
    <translation>列車本数は、入力された線（1本の軌道または路線全体）ごとの値です。</translation>
  </message>
  <message>
    <source>Each line's power is set so that one train gives this level, 1.2 m above the ground, beside the line as it is built. Peak and LAE are converted after Imaizumi and others. The sound is then screened as a road's is. This has not been checked against a railway prediction model, nor behind real buildings.</source>
    <translation>各線の音響パワーは、その線の実際の構造のわき、地上 1.2 m で1列車がこのレベルになるように定めました。ピークレベルと LAE の換算は今泉らの方法によります。伝搬は道路と同じ方法で計算しています。鉄道騒音の予測モデルとの比較や、実際の建物の背後での検証は行っていません。</translation>
  </message>
  <message>
    <source>Trains and their levels</source>
    <translation>列車本数とレベル</translation>
  </message>
  <message>
    <source>Measured</source>
    <translation>実測値</translation>
  </message>
  <message>
    <source>Borrowed</source>
    <translation>準用</translation>
  </message>
  <message>
    <source>Calibrated</source>
    <translation>補正推計</translation>
  </message>
  <message>
    <source>Calculated by route</source>
    <translation>路線推計</translation>
  </message>
  <message>
    <source>Calculated</source>
    <translation>推計</translation>
  </message>
  <message>
    <source>At grade</source>
    <translation>平面</translation>
  </message>
  <message>
    <source>Embankment</source>
    <translation>盛土</translation>
  </message>
  <message>
    <source>Cutting</source>
    <translation>切土</translation>
  </message>
  <message>
    <source>Trench</source>
    <translation>掘割</translation>
  </message>
  <message>
    <source>Viaduct</source>
    <translation>高架</translation>
  </message>
  <message>
    <source>Dense</source>
    <translation>密粒</translation>
  </message>
  <message>
    <source>Porous</source>
    <translation>排水性</translation>
  </message>
  <message>
    <source>Section register</source>
    <translation>評価区間一覧</translation>
  </message>
  <message>
    <source>Route {number}</source>
    <translation>{number}号</translation>
  </message>
  <message>
    <source>Length (km)</source>
    <translation>延長（km）</translation>
  </message>
  <message>
    <source>Noise barrier</source>
    <translation>遮音壁</translation>
  </message>
  <message>
    <source>Basis of the level</source>
    <translation>推計の根拠</translation>
  </message>
  <message>
    <source>From (起点)</source>
    <translation>起点</translation>
  </message>
  <message>
    <source>To (終点)</source>
    <translation>終点</translation>
  </message>
  <message>
    <source>{space}: {count}</source>
    <translation>{space}：{count}</translation>
  </message>
  <message>
    <source>Dwellings within {depth:g} m of several sections, at a junction or beside a viaduct, appear under each of them with the same result, and once in the total. There are {count:,}, so the sections add up to {more:,} more than the total. The other tables count each under its loudest section only.</source>
    <translation>交差点や高架道路の併設部などで複数の評価区間から{depth:g} m以内にある住居等は、同じ評価結果でそれぞれの区間に計上し、合計では重複を除いています。該当するのは{count:,}戸で、各区間の和は合計より{more:,}戸多くなります。他の表では、最も影響の大きい区間にだけ計上しています。</translation>
  </message>
  <message>
    <source>The road-edge level is what a microphone 1.2 m above the ground would read there, other roads included: abreast of the measuring points, or else typical of the section. Carriageways side by side count once in the length.</source>
    <translation>道路端の騒音レベルは、地上1.2 mで測定した場合に相当する値（他の道路の音を含む）です。測定地点のある区間ではその断面の値、それ以外では区間の代表値を示します。並行する上下線は、延長に1回だけ数えます。</translation>
  </message>
  <message>
    <source>Lengths are of the centre lines within the area. A section outside it is listed, with no length, only if it is the loudest road of a dwelling inside.</source>
    <translation>延長は対象区域内の道路中心線の長さです。区域外の区間は、区域内の住居等に最も大きな騒音を及ぼす場合に限り、延長 0 として掲載します。</translation>
  </message>
  <message>
    <source>Borrowed: measured on the section named. Calibrated: calculated from traffic, then corrected. Calculated by route: from a typical count of the route, not of this section.</source>
    <translation>準用：括弧内の区間の実測値を用いたもの。補正推計：交通量から推計し、補正したもの。路線推計：その区間ではなく、路線の代表的な交通量から推計したもの。</translation>
  </message>
  <message>
    <source>No year</source>
    <translation>年度なし</translation>
  </message>
  <message>
    <source>All years</source>
    <translation>全年度</translation>
  </message>
  <message>
    <source>Each dwelling is counted once, under the year of its loudest section.</source>
    <translation>各住居等は、最も影響の大きい評価区間の年度に1回だけ計上しています。</translation>
  </message>
  <message>
    <source>By year</source>
    <translation>年度別</translation>
  </message>
  <message>
    <source>From traffic alone, day (dB)</source>
    <translation>交通量による推計値・昼間（dB）</translation>
  </message>
  <message>
    <source>From traffic alone, night (dB)</source>
    <translation>交通量による推計値・夜間（dB）</translation>
  </message>
  <message>
    <source>Easting</source>
    <translation>東西座標</translation>
  </message>
  <message>
    <source>Northing</source>
    <translation>南北座標</translation>
  </message>
  <message>
    <source>No barrier</source>
    <translation>なし</translation>
  </message>
  <message>
    <source>With barrier</source>
    <translation>あり</translation>
  </message>
  <message>
    <source>In part</source>
    <translation>一部</translation>
  </message>
  <message>
    <source>{what} ({detail})</source>
    <translation>{what}（{detail}）</translation>
  </message>
  <message>
    <source>Day: {day}; night: {night}</source>
    <translation>昼間：{day}、夜間：{night}</translation>
  </message>
  <message>
    <source>Both met</source>
    <translation>昼夜とも以下</translation>
  </message>
  <message>
    <source>Only day met</source>
    <translation>昼のみ以下</translation>
  </message>
  <message>
    <source>Only night met</source>
    <translation>夜のみ以下</translation>
  </message>
  <message>
    <source>Both over</source>
    <translation>昼夜とも超過</translation>
  </message>
  <message>
    <source>Result by year</source>
    <translation>年度別の評価結果</translation>
  </message>
  <message>
    <source>Area-wide assessment of road traffic noise</source>
    <translation>自動車騒音 面的評価結果報告書</translation>
  </message>
  <message>
    <source>Of {dwellings:,} dwellings within {depth:g} m of the roads, {met:,} meet the limits both by day and by night, and {over:,} exceed at least one.</source>
    <translation>道路端から {depth:g} m 以内の住居等 {dwellings:,} 戸のうち、{met:,} 戸が昼夜とも基準値以下でした。昼間または夜間に基準値を超過したのは {over:,} 戸です。</translation>
  </message>
  <message>
    <source>Of their {people:,} residents, {people_over:,} live over a limit.</source>
    <translation>居住者 {people:,} 人のうち、{people_over:,} 人が基準値を超過する住居に住んでいます。</translation>
  </message>
  <message>
    <source>Not checked by measurement</source>
    <translation>実測による検証なし</translation>
  </message>
  <message>
    <source>Achievement rate</source>
    <translation>達成率</translation>
  </message>
  <message>
    <source>A dwelling is at stake if its result depends on where its section's emission lies within its own 90 % interval. A long section with a single measuring point can have many, and so can one that is measured by day only.</source>
    <translation>「判定が変わりうる戸数」は、区間の音源の強さがその 90% 推定範囲のどこにあるかで判定が変わる住居の数です。測定地点が一つしかない長い区間や、昼間しか測定していない区間でも多くなることがあります。</translation>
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
    <source>What the rate rests on</source>
    <translation>達成率の根拠</translation>
  </message>
  <message>
    <source>Map</source>
    <translation>評価結果図</translation>
  </message>
  <message>
    <source>Result by municipality or district</source>
    <translation>市区町村・地区別の評価結果</translation>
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
    <source>The formula gives all of the building attenuation for {whole:.1f} % of the dwellings, and part of it for {part:.1f} %.</source>
    <translation>建物による減衰をすべて式で求めた住居は {whole:.1f} %、一部を式で求めた住居は {part:.1f} % です。</translation>
  </message>
  <message>
    <source>The levels are calculated values of LAeq. Each dwelling gets the sum of all roads nearby, and is counted once, under its loudest section.</source>
    <translation>騒音レベルは等価騒音レベル（LAeq）の推計値です。住居ごとに周辺のすべての道路からの騒音を合成し、最も影響の大きい評価区間で 1 回だけ集計しています。</translation>
  </message>
  <message>
    <source>The ground is taken as flat.</source>
    <translation>地面は平坦としています。</translation>
  </message>
  <message>
    <source>Reflections from facades, walls and the undersides of viaducts are included.</source>
    <translation>建物の外壁、遮音壁および高架裏面からの反射音を含みます。</translation>
  </message>
  <message>
    <source>Reflections from single buildings and walls are left out.</source>
    <translation>個々の建物や遮音壁からの反射音は含みません。</translation>
  </message>
  <message>
    <source>The calculation does not claim conformity with the ASJ RTN-Model, nor this report with the ministry's forms.</source>
    <translation>本計算は ASJ RTN-Model への準拠を、また本報告書は環境省の様式への準拠を主張するものではありません。</translation>
  </message>
  <message>
    <source>Method and parameters</source>
    <translation>推計方法と計算条件</translation>
  </message>
  <message>
    <source>Mean attenuation by distance</source>
    <translation>距離帯別の平均減衰量</translation>
  </message>
  <message>
    <source>Ranking, continued</source>
    <translation>基準値超過戸数の多い評価区間（続き）</translation>
  </message>
  <message>
    <source>Assumption or finding</source>
    <translation>内容</translation>
  </message>
  <message>
    <source>Dwellings concerned</source>
    <translation>関係する戸数</translation>
  </message>
  <message>
    <source>Reservation</source>
    <translation>留意事項</translation>
  </message>
  <message>
    <source>Assumption</source>
    <translation>前提条件</translation>
  </message>
  <message>
    <source>Assumptions</source>
    <translation>仮定と確認事項</translation>
  </message>
  <message>
    <source>The count is that of the road lines, buildings, points or dwellings in question. The dwellings concerned are those in them or beside them; their results need not be wrong.</source>
    <translation>件数は、該当する道路の線・建物・地点・住居の数です。関係する戸数は、その中または沿道にある住居の数で、判定が誤っている戸数ではありません。</translation>
  </message>
  <message>
    <source>Assumptions and findings</source>
    <translation>仮定と確認事項</translation>
  </message>
  <message>
    <source>{text} (dwellings concerned: {count:,})</source>
    <translation>{text}（関係する戸数 {count:,} 戸）</translation>
  </message>
  <message>
    <source>The widest of {count} reservations. All are under “Assumptions and findings”.</source>
    <translation>主な留意事項（全 {count} 件は「仮定と確認事項」に記載）</translation>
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
    <source>Outside this year's area</source>
    <translation>本年度の対象区域外</translation>
  </message>
  <message>
    <source>By municipality or district</source>
    <translation>市区町村・地区別</translation>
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
    <source>Dwellings, day</source>
    <translation>昼間の戸数</translation>
  </message>
  <message>
    <source>Dwellings, night</source>
    <translation>夜間の戸数</translation>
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
  <message>
    <source>Form</source>
    <translation>様式</translation>
  </message>
  <message>
    <source>Receivers in each 1 dB class</source>
    <translation>1 dB ごとの受音点の割合</translation>
  </message>
  <message>
    <source>Receivers within ±3 dB</source>
    <translation>±3 dB の割合</translation>
  </message>
  <message>
    <source>Modal value</source>
    <translation>最頻値</translation>
  </message>
  <message>
    <source>Share of receivers (%)</source>
    <translation>受音点の割合（%）</translation>
  </message>
  <message>
    <source>Insertion loss behind detached houses</source>
    <translation>戸建て住宅群による騒音減衰量</translation>
  </message>
  <message>
    <source>Conditions</source>
    <translation>計算条件</translation>
  </message>
  <message>
    <source>Condition</source>
    <translation>項目</translation>
  </message>
  <message>
    <source>Level</source>
    <translation>騒音レベル</translation>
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
    <source>Quantity</source>
    <translation>項目</translation>
  </message>
  <message>
    <source>Notes</source>
    <translation>注記</translation>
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
    <source>Coverage (%)</source>
    <translation>測定率 (%)</translation>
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
    <source>Seconds</source>
    <translation>秒数</translation>
  </message>
  <message>
    <source>Mon</source>
    <translation>月</translation>
  </message>
  <message>
    <source>Tue</source>
    <translation>火</translation>
  </message>
  <message>
    <source>Wed</source>
    <translation>水</translation>
  </message>
  <message>
    <source>Thu</source>
    <translation>木</translation>
  </message>
  <message>
    <source>Fri</source>
    <translation>金</translation>
  </message>
  <message>
    <source>Sat</source>
    <translation>土</translation>
  </message>
  <message>
    <source>Sun</source>
    <translation>日</translation>
  </message>
  <message>
    <source>The request limit is exceeded neither by day nor by night.</source>
    <translation>昼間・夜間とも要請限度を超えていません。</translation>
  </message>
  <message>
    <source>The request limit is exceeded by night.</source>
    <translation>夜間に要請限度を超えています。</translation>
  </message>
  <message>
    <source>The request limit is exceeded by day.</source>
    <translation>昼間に要請限度を超えています。</translation>
  </message>
  <message>
    <source>The request limit is exceeded by day and by night.</source>
    <translation>昼間・夜間とも要請限度を超えています。</translation>
  </message>
  <message>
    <source>No verdict can be given.</source>
    <translation>判定できません。</translation>
  </message>
  <message>
    <source>Road traffic noise against the request limit (要請限度)</source>
    <translation>自動車騒音の要請限度 判定調書</translation>
  </message>
  <message>
    <source>Measuring site: {site}</source>
    <translation>測定地点：{site}</translation>
  </message>
  <message>
    <source>Hourly and daily levels, LAeq (dB)</source>
    <translation>時間別・日別の等価騒音レベル LAeq（dB）</translation>
  </message>
  <message>
    <source>In the log as a whole: {notes}.</source>
    <translation>記録全体について：{notes}。</translation>
  </message>
  <message>
    <source>The levels below are for reference only.</source>
    <translation>以下の値は参考値です。</translation>
  </message>
  <message>
    <source>Energy mean (dB)</source>
    <translation>エネルギー平均（dB）</translation>
  </message>
  <message>
    <source>Level judged (dB)</source>
    <translation>評価値（dB）</translation>
  </message>
  <message>
    <source>Request limit (dB)</source>
    <translation>要請限度（dB）</translation>
  </message>
  <message>
    <source>Exceeded</source>
    <translation>超過</translation>
  </message>
  <message>
    <source>Not exceeded</source>
    <translation>超過なし</translation>
  </message>
  <message>
    <source>The limits are those of the proximal space of a trunk road, in any area.</source>
    <translation>幹線交通を担う道路に近接する区域の限度を適用しました（区域の区分によりません）。</translation>
  </message>
  <message>
    <source>The limits are those of an area of type {area_type} that faces a {lanes}-lane road, outside the proximal space of a trunk road.</source>
    <translation>{area_type}区域のうち{lanes}車線の道路に面する区域（幹線道路の近接空間以外）の限度を適用しました。</translation>
  </message>
  <message>
    <source>{weekday} {hour}:00–</source>
    <translation>（{weekday}）{hour}時～</translation>
  </message>
  <message>
    <source>Request limit</source>
    <translation>要請限度</translation>
  </message>
  <message>
    <source>Hour</source>
    <translation>時間帯</translation>
  </message>
  <message>
    <source>Three days</source>
    <translation>3日間平均</translation>
  </message>
  <message>
    <source>The days in grey were not used.</source>
    <translation>灰色の日は判定に使っていません。</translation>
  </message>
  <message>
    <source>A whole day is 24 successive hours with at least ten measured minutes in each; an hour with less stands in brackets. Each period's level is the energy mean of three days within seven. The limit applies at the road's boundary, 1.2 m high.</source>
    <translation>毎時10分以上の実測がある連続24時間を1日とします（10分未満の時間は括弧書き）。評価値は、連続する7日間のうち3日間の、時間の区分ごとのエネルギー平均です。限度は道路の敷地境界、地上1.2 mに適用されます。</translation>
  </message>
  <message>
    <source>Sounds other than road traffic were not removed by this calculation.</source>
    <translation>この計算では、自動車騒音以外の音の除外は行っていません。</translation>
  </message>
  <message>
    <source>By the dynamic model of Maruyama's thesis: point sources at one speed on a straight, level road over hard ground, with nothing in the way. Each level is the mean of a step of {step:.3g} s.</source>
    <translation>丸山の学位論文の動的モデルによる計算です。障害物のない固い地面上の平坦な直線道路を、点音源が一定速度で走行するものとします。各レベルは{step:.3g}秒ごとの平均値です。</translation>
  </message>
  <message>
    <source>Traffic noise simulation</source>
    <translation>道路交通騒音シミュレーション</translation>
  </message>
  <message>
    <source>Results</source>
    <translation>結果</translation>
  </message>
  <message>
    <source>Cumulative distribution</source>
    <translation>累積度数分布</translation>
  </message>
  <message>
    <source>How LAeq settles</source>
    <translation>LAeqの収束</translation>
  </message>
  <message>
    <source>yes</source>
    <translation>はい</translation>
  </message>
  <message>
    <source>no</source>
    <translation>いいえ</translation>
  </message>
  <message>
    <source>Time (h)</source>
    <translation>経過時間（h）</translation>
  </message>
  <message>
    <source>Time (min)</source>
    <translation>時間（分）</translation>
  </message>
  <message>
    <source>The first five minutes</source>
    <translation>最初の5分間</translation>
  </message>
  <message>
    <source>Time below the level (%)</source>
    <translation>累積度数（%）</translation>
  </message>
  <message>
    <source>LAeq from the start</source>
    <translation>開始からのLAeq</translation>
  </message>
  <message>
    <source>Final LAeq ± 1 dB</source>
    <translation>最終のLAeq ± 1 dB</translation>
  </message>
  <message>
    <source>Vehicles</source>
    <translation>台数</translation>
  </message>
  <message>
    <source>Heavy vehicles</source>
    <translation>大型車</translation>
  </message>
  <message>
    <source>Times seen</source>
    <translation>出現回数</translation>
  </message>
  <message>
    <source>Groups at the least spacing in the nearest lane. The means under Results are those of cases 1 to 5 that recur within an hour. The thesis advises measuring for one to three recurrence times.</source>
    <translation>最も近い車線を最小許容車間距離で走る車群です。「結果」の値は、ケース1～5のうち1時間以内に繰り返すものの平均です。論文では、平均再来時間の1～3倍を実測時間の目安としています。</translation>
  </message>
  <message>
    <source>Dwellings added or removed</source>
    <translation>住居等の増減</translation>
  </message>
  <message>
    <source>Road levels</source>
    <translation>道路端の騒音レベル</translation>
  </message>
  <message>
    <source>All else</source>
    <translation>その他</translation>
  </message>
  <message>
    <source>The causes are taken in this order, and add up to the change. Road levels follow from traffic, pavement and measurements. Limits follow from the area type and the proximal space. All else is the surroundings, such as buildings and walls, the borders of sections, the method and the version.</source>
    <translation>要因はこの順に反映しており、合計は全体の変化に一致します。道路端の騒音レベルは交通量・舗装・実測値で、基準値は地域の類型と近接空間の別で決まります。その他は、建物や遮音壁などの周辺状況、評価区間の境界、計算方法、バージョンの違いです。</translation>
  </message>
  <message>
    <source>Whole change</source>
    <translation>変化の合計</translation>
  </message>
  <message>
    <source>Dwellings added: {added:,}; removed: {removed:,}.</source>
    <translation>増えた住居等は {added:,} 戸、減った住居等は {removed:,} 戸です。</translation>
  </message>
  <message>
    <source>Cause</source>
    <translation>要因</translation>
  </message>
  <message>
    <source>Change in the dwellings over a limit, by cause</source>
    <translation>基準値超過戸数の要因別の増減</translation>
  </message>
  <message>
    <source>Dwellings added</source>
    <translation>増えた戸数</translation>
  </message>
  <message>
    <source>Dwellings removed</source>
    <translation>減った戸数</translation>
  </message>
  <message>
    <source>Rate (points)</source>
    <translation>達成率（ポイント）</translation>
  </message>
  <message>
    <source>Of the dwellings in both runs, {improved:,} have a better result and {worsened:,} a worse one.</source>
    <translation>両方の評価にある住居等のうち、判定が改善したのは {improved:,} 戸、悪化したのは {worsened:,} 戸です。</translation>
  </message>
  <message>
    <source>Comparison of two assessments</source>
    <translation>面的評価の比較</translation>
  </message>
  <message>
    <source>Change in the dwellings over a limit, by section</source>
    <translation>基準値を超過する戸数の変化（区間別）</translation>
  </message>
  <message>
    <source>Run</source>
    <translation>評価</translation>
  </message>
  <message>
    <source>Fiscal year {year} ({name})</source>
    <translation>{name}（{year}年度）</translation>
  </message>
  <message>
    <source>Made on {y}-{m:02}-{d:02}</source>
    <translation>作成日：{y}年{m}月{d}日</translation>
  </message>
  <message>
    <source>Prepared by {author}</source>
    <translation>作成者：{author}</translation>
  </message>
  <message>
    <source>This is Menteki's own form, not the ministry's.</source>
    <translation>本書はMenteki独自の様式であり、環境省の様式ではありません。</translation>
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
    <source>Porous pavement</source>
    <translation>排水性舗装</translation>
  </message>
  <message>
    <source>Lower speed</source>
    <translation>速度の抑制</translation>
  </message>
  <message>
    <source>Wall</source>
    <translation>遮音壁</translation>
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
    <source>Ordinary</source>
    <translation>普通サッシ</translation>
  </message>
  <message>
    <source>No grade is enough</source>
    <translation>最高等級でも不足</translation>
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
    <source>Prefectural road (都道)</source>
    <translation>都道</translation>
  </message>
  <message>
    <source>Prefectural road (道道)</source>
    <translation>道道</translation>
  </message>
  <message>
    <source>Prefectural road (府道)</source>
    <translation>府道</translation>
  </message>
  <message>
    <source>Prefectural road (県道)</source>
    <translation>県道</translation>
  </message>
  <message>
    <source>{name} (section {section})</source>
    <translation>{name}（区間 {section}）</translation>
  </message>
  <message>
    <source>Both the day and the night limit are met.</source>
    <translation>昼間・夜間とも基準値以下です。</translation>
  </message>
  <message>
    <source>The night limit is exceeded. The day limit is met.</source>
    <translation>夜間に基準値を超えています。昼間は基準値以下です。</translation>
  </message>
  <message>
    <source>The day limit is exceeded. The night limit is met.</source>
    <translation>昼間に基準値を超えています。夜間は基準値以下です。</translation>
  </message>
  <message>
    <source>Both the day and the night limit are exceeded.</source>
    <translation>昼間・夜間とも基準値を超えています。</translation>
  </message>
  <message>
    <source>Distance and height</source>
    <translation>距離と高さ</translation>
  </message>
  <message>
    <source>Buildings in between</source>
    <translation>間にある建物</translation>
  </message>
  <message>
    <source>Walls, and edges of decks or slopes</source>
    <translation>遮音壁、高架や法面の縁</translation>
  </message>
  <message>
    <source>Hills in between</source>
    <translation>間にある地形</translation>
  </message>
  <message>
    <source>Soft ground</source>
    <translation>地表面の吸音</translation>
  </message>
  <message>
    <source>Absorption in the air</source>
    <translation>空気の吸収</translation>
  </message>
  <message>
    <source>Reflections off walls and decks</source>
    <translation>壁や高架裏面での反射</translation>
  </message>
  <message>
    <source>Sound of the viaduct's structure</source>
    <translation>高架構造物からの音</translation>
  </message>
  <message>
    <source>The other roads</source>
    <translation>その他の道路</translation>
  </message>
  <message>
    <source>Background noise</source>
    <translation>残留騒音（道路以外の音）</translation>
  </message>
  <message>
    <source>Difference to the recorded level</source>
    <translation>記録された値との差</translation>
  </message>
  <message>
    <source>Road traffic noise at your home</source>
    <translation>お住まいの道路交通騒音について</translation>
  </message>
  <message>
    <source>Where the sound comes from</source>
    <translation>音はどこから来るか</translation>
  </message>
  <message>
    <source>From the road to this place (dB)</source>
    <translation>道路からこの場所まで（dB）</translation>
  </message>
  <message>
    <source>The measurement or count behind it</source>
    <translation>もとになった測定・交通量</translation>
  </message>
  <message>
    <source>Why this limit applies</source>
    <translation>この基準値になる理由</translation>
  </message>
  <message>
    <source>What was assumed or corrected</source>
    <translation>仮定したこと・修正したこと</translation>
  </message>
  <message>
    <source>How sure the result is</source>
    <translation>結果の確からしさ</translation>
  </message>
  <message>
    <source>{which}: {height:.1f} m high, {dist:.0f} m from the edge of road ①</source>
    <translation>{which}（地上{height:.1f} m、道路①の端から{dist:.0f} m）</translation>
  </message>
  <message>
    <source>Building {id}, floor {floor}: {height:.1f} m high, {dist:.0f} m from the edge of road ①</source>
    <translation>建物 {id}　{floor}階（地上{height:.1f} m、道路①の端から{dist:.0f} m）</translation>
  </message>
  <message>
    <source>Day, 6–22 h</source>
    <translation>昼間 6～22時</translation>
  </message>
  <message>
    <source>Night, 22–6 h</source>
    <translation>夜間 22～6時</translation>
  </message>
  <message>
    <source>Limit (dB)</source>
    <translation>基準値（dB）</translation>
  </message>
  <message>
    <source>By night, {share} % of the sound comes from {road}.</source>
    <translation>夜間の音の{share}%は{road}から届いています。</translation>
  </message>
  <message>
    <source>By day, {share} % of the sound comes from {road}.</source>
    <translation>昼間の音の{share}%は{road}から届いています。</translation>
  </message>
  <message>
    <source>This place is no assessed dwelling; the limits are shown for comparison.</source>
    <translation>この場所は評価対象の住居ではなく、基準値は比較のために示しています。</translation>
  </message>
  <message>
    <source>This is the worst of {count:,} dwellings assessed here, of which {over:,} exceed a limit.</source>
    <translation>ここで評価した{count:,}戸（うち基準値超過{over:,}戸）の中で、最も厳しい住戸の結果です。</translation>
  </message>
  <message>
    <source>Share of the sound</source>
    <translation>音の割合</translation>
  </message>
  <message>
    <source>Railways give {day} dB from 7 to 22 h and {night} dB from 22 to 7 h. The loudest is {name}, {dist:.0f} m away.</source>
    <translation>鉄道の音は7～22時に{day} dB、22～7時に{night} dBです（最も大きいのは{name}、距離{dist:.0f} m）。</translation>
  </message>
  <message>
    <source>A passing train gives {peak} dB.</source>
    <translation>列車の通過時は{peak} dBです。</translation>
  </message>
  <message>
    <source>They are not counted here: the limits are for roads alone.</source>
    <translation>基準は道路の音だけが対象のため、評価には含みません。</translation>
  </message>
  <message>
    <source>Road ① at its edge, in the open</source>
    <translation>道路①の端（遮るものがない場合）</translation>
  </message>
  <message>
    <source>Level at this place</source>
    <translation>この場所の騒音レベル</translation>
  </message>
  <message>
    <source>Step</source>
    <translation>内訳</translation>
  </message>
  <message>
    <source>The level is calculated at the red dot.</source>
    <translation>赤い点が騒音レベルを計算した位置です。</translation>
  </message>
  <message>
    <source>Dark buildings stand on the line to the road.</source>
    <translation>濃い色は道路との間にある建物です。</translation>
  </message>
  <message>
    <source>Blue lines are walls.</source>
    <translation>青い線は壁です。</translation>
  </message>
  <message>
    <source>The black and white line is a railway.</source>
    <translation>白黒の線は鉄道です。</translation>
  </message>
  <message>
    <source>▲ is the measuring site.</source>
    <translation>▲は測定地点です。</translation>
  </message>
  <message>
    <source>Map of the surroundings</source>
    <translation>周辺の地図</translation>
  </message>
  <message>
    <source>Cross-section from A to B, with heights in metres. The red line is the shortest way, but sound comes from the whole length of the road.</source>
    <translation>A–B の断面図（高さは m）。赤い線は最短の経路ですが、音は道路の全長から届きます。</translation>
  </message>
  <message>
    <source>Cross-section</source>
    <translation>断面図</translation>
  </message>
  <message>
    <source>by day</source>
    <translation>昼間</translation>
  </message>
  <message>
    <source>by night</source>
    <translation>夜間</translation>
  </message>
  <message>
    <source>where quiet is especially needed</source>
    <translation>特に静穏を要する地域</translation>
  </message>
  <message>
    <source>for housing alone</source>
    <translation>専ら住居の用に供される地域</translation>
  </message>
  <message>
    <source>mainly for housing</source>
    <translation>主として住居の用に供される地域</translation>
  </message>
  <message>
    <source>for housing with commerce or industry</source>
    <translation>住居と併せて商業・工業等の用に供される地域</translation>
  </message>
  <message>
    <source>use: {value}</source>
    <translation>用途 {value}</translation>
  </message>
  <message>
    <source>dwellings: {value:g}</source>
    <translation>戸数 {value:g}戸</translation>
  </message>
  <message>
    <source>floors: {value:g}</source>
    <translation>階数 {value:g}階</translation>
  </message>
  <message>
    <source>height: {value:g} m</source>
    <translation>高さ {value:g} m</translation>
  </message>
  <message>
    <source>type of area: {value}</source>
    <translation>地域の類型 {value}</translation>
  </message>
  <message>
    <source>{road}: {text}</source>
    <translation>{road}：{text}</translation>
  </message>
  <message>
    <source>{level} dB {when}</source>
    <translation>{when}{level} dB</translation>
  </message>
  <message>
    <source>{first} and {second}</source>
    <translation>{first}、{second}</translation>
  </message>
  <message>
    <source>year not stated</source>
    <translation>年度の記載なし</translation>
  </message>
  <message>
    <source>The mean of {count} sites is used.</source>
    <translation>{count}地点の平均を用いています。</translation>
  </message>
  <message>
    <source>The road's sound is set so that the calculation gives what was measured.</source>
    <translation>計算が測定値と一致するように、道路の音の大きさを定めました。</translation>
  </message>
  <message>
    <source>Measured at {site}, {year}: {levels}. That site is {away:,.0f} m from here, {dist:.0f} m from the road's edge and {height:.1f} m high.</source>
    <translation>測定値は{levels}です［{site}、{year}］。測定地点はここから{away:,.0f} m、道路端から{dist:.0f} m、地上{height:.1f} mです。</translation>
  </message>
  <message>
    <source>a site without a name</source>
    <translation>名称のない地点</translation>
  </message>
  <message>
    <source>Measured at the edge of this section, {year}: {levels}.</source>
    <translation>この区間の道路端での測定値は{levels}です［{year}］。</translation>
  </message>
  <message>
    <source>Not measured here. It takes {levels} from the similar section {section}: {site}.</source>
    <translation>この区間では測定せず、類似の区間 {section} の{levels}を準用しています［{site}］。</translation>
  </message>
  <message>
    <source>{total:,.0f} vehicles an hour {when} ({heavy:,.0f} heavy, at {speed} km/h)</source>
    <translation>{when}毎時{total:,.0f}台（うち大型車{heavy:,.0f}台、{speed} km/h）</translation>
  </message>
  <message>
    <source>Calculated from {traffic}.</source>
    <translation>{traffic}から計算しました。</translation>
  </message>
  <message>
    <source>A correction of {levels} is included, to match measured levels.</source>
    <translation>測定値に合わせるための補正（{levels}）を含みます。</translation>
  </message>
  <message>
    <source>The site and year of the count are not stated.</source>
    <translation>交通量の調査地点と年度は記載がありません。</translation>
  </message>
  <message>
    <source>These are the figures given for this section, {year}.</source>
    <translation>この区間の{year}の値です。</translation>
  </message>
  <message>
    <source>The count is a typical one of the route, not of this place: national road traffic census, unit {site}, {year}.</source>
    <translation>交通量はこの場所のものではなく、路線の代表的な値です［道路交通センサス、調査区間 {site}、{year}］。</translation>
  </message>
  <message>
    <source>The count is from the national road traffic census: unit {site}, {year}.</source>
    <translation>交通量は道路交通センサスによります［調査区間 {site}、{year}］。</translation>
  </message>
  <message>
    <source>It lies at least in part in the proximal space of a trunk road: within 15 m of its edge, or 20 m if it has more than two lanes. There the limits are {day} dB by day and {night} dB by night in every type of area.</source>
    <translation>全部または一部が幹線道路の近接空間（道路端から15 m以内、2車線を超える道路では20 m以内）にあります。そこでの基準値は、地域の類型によらず昼間{day} dB、夜間{night} dBです。</translation>
  </message>
  <message>
    <source>It lies outside the proximal space of a trunk road, in an area of type {type} ({use}), and faces a {lanes}-lane road. There the limits are {day} dB by day and {night} dB by night.</source>
    <translation>幹線道路の近接空間の外にあり、{type}類型（{use}）で{lanes}車線の道路に面しています。そこでの基準値は昼間{day} dB、夜間{night} dBです。</translation>
  </message>
  <message>
    <source>These are the request limits (要請限度); a request to the police needs three days of measurement at the roadside.</source>
    <translation>これは要請限度の値です。公安委員会への要請には、沿道での3日間の測定が必要です。</translation>
  </message>
  <message>
    <source>They are the environmental quality standard (環境基準) for the level outdoors.</source>
    <translation>これは屋外の騒音に対する環境基準です。</translation>
  </message>
  <message>
    <source>Levels are rounded to whole decibels; one at the limit meets it.</source>
    <translation>騒音レベルは整数に四捨五入し、基準値と同じなら達成とします。</translation>
  </message>
  <message>
    <source>Beside two lanes they would be {day} and {night} dB.</source>
    <translation>2車線の道路であれば昼間{day} dB、夜間{night} dBになります。</translation>
  </message>
  <message>
    <source>The building is taken as a {floors}-storey one, {height:.0f} m high. A dwelling is judged outside its most exposed wall.</source>
    <translation>建物は{floors}階建て、高さ{height:.0f} mとし、各住戸は騒音の影響を最も受ける面の屋外で評価しています。</translation>
  </message>
  <message>
    <source>Its number of dwellings is an estimate.</source>
    <translation>戸数は推計値です。</translation>
  </message>
  <message>
    <source>This place differs from those for which the formula was made.</source>
    <translation>この場所は、その式が想定する条件から外れています。</translation>
  </message>
  <message>
    <source>To note at this place: {notes}.</source>
    <translation>この場所の留意点：{notes}。</translation>
  </message>
  <message>
    <source>The section was last assessed in {year}, and that result stands.</source>
    <translation>この区間を最後に評価したのは{year}で、その結果を引き継いでいます。</translation>
  </message>
  <message>
    <source>Today's calculation differs from the recorded level. The recorded level stands, and the difference is shown as a step.</source>
    <translation>現在の計算は記録された値と異なります。記録された値を正とし、その差を内訳に示しました。</translation>
  </message>
  <message>
    <source>{sentence}.</source>
    <translation>{sentence}。</translation>
  </message>
  <message>
    <source>From the assessment's notes: {notes}</source>
    <translation>評価の注記から：{notes}</translation>
  </message>
  <message>
    <source>the place where it is judged</source>
    <translation>評価する位置</translation>
  </message>
  <message>
    <source>Corrected for this building: {values}.</source>
    <translation>この建物について修正しました：{values}。</translation>
  </message>
  <message>
    <source>Noted: “{note}”</source>
    <translation>備考：「{note}」</translation>
  </message>
  <message>
    <source>Corrections to other buildings within {reach:g} m: {count}.</source>
    <translation>周囲{reach:g} m以内の他の建物にも{count}件の修正があります。</translation>
  </message>
  <message>
    <source>Its type of area is not known, and was assumed. Other types have these limits by day and night: {limits}.</source>
    <translation>地域の類型は不明のため仮定しました。他の類型の基準値（昼間/夜間）は {limits} です。</translation>
  </message>
  <message>
    <source>lying on the ground</source>
    <translation>平面道路</translation>
  </message>
  <message>
    <source>{height:.3g} m above the ground</source>
    <translation>地上{height:.3g} m</translation>
  </message>
  <message>
    <source>{depth:.3g} m below the ground</source>
    <translation>地面より{depth:.3g} m下</translation>
  </message>
  <message>
    <source>a wall of {height:.3g} m</source>
    <translation>高さ{height:.3g} mの遮音壁あり</translation>
  </message>
  <message>
    <source>Road ① is taken as {lies}, with {pavement} and {wall} on its edge.</source>
    <translation>道路①は{lies}、{pavement}、{wall}として計算しました。</translation>
  </message>
  <message>
    <source>porous asphalt</source>
    <translation>排水性舗装</translation>
  </message>
  <message>
    <source>ordinary asphalt</source>
    <translation>通常のアスファルト舗装</translation>
  </message>
  <message>
    <source>no noise wall</source>
    <translation>遮音壁なし</translation>
  </message>
  <message>
    <source>Vehicles' sound follows the formula {name}.</source>
    <translation>自動車の音の大きさは {name} の式によります。</translation>
  </message>
  <message>
    <source>The effect of the buildings is what is usual behind houses of this density, by a published formula; the houses in front were not calculated one by one.</source>
    <translation>建物による減衰は、同じ密度の住宅地での代表的な値を公表式から求めたもので、手前の建物を1棟ずつ計算したものではありません。</translation>
  </message>
  <message>
    <source>The effect of the buildings is calculated from their shapes and heights.</source>
    <translation>建物による減衰は、建物の形と高さから計算しました。</translation>
  </message>
  <message>
    <source>The effect of the buildings comes to {share:.0f} % from a published formula for houses of this density, and for the rest from their shapes and heights.</source>
    <translation>建物による減衰は、{share:.0f}%を建物密度による公表式から、残りを建物の形と高さから求めました。</translation>
  </message>
  <message>
    <source>No traffic is heard here.</source>
    <translation>この場所に届く自動車の音はありません。</translation>
  </message>
  <message>
    <source>This level is calculated, and was not measured at this place.</source>
    <translation>この値は計算によるもので、この場所で測定したものではありません。</translation>
  </message>
  <message>
    <source>To meet both limits, the level {when} would have to fall by {margin:.1f} dB.</source>
    <translation>昼夜とも基準値以下になるには、{when}の値が{margin:.1f} dB下がる必要があります。</translation>
  </message>
  <message>
    <source>A limit would be exceeded if the level {when} rose by {margin:.1f} dB.</source>
    <translation>{when}の値が{margin:.1f} dB上がると基準値を超えます。</translation>
  </message>
  <message>
    <source>Behind buildings, levels vary by about ±{size:.0f} dB between houses.</source>
    <translation>建物の背後では、家ごとに±{size:.0f} dB程度のばらつきがあります。</translation>
  </message>
  <message>
    <source>At this area's measuring sites the calculation is {bias} on average, and this road is not corrected for that.</source>
    <translation>この地域の測定地点では計算値のほうが平均で{bias}結果ですが、この道路はその補正をしていません。</translation>
  </message>
  <message>
    <source>No measurement checks this road's level. Levels calculated from traffic have been found about 4 dB too loud by day, and less by night.</source>
    <translation>この道路の騒音レベルは測定で確かめられていません。交通量からの計算値は実測より昼間で約4 dB高く、夜間はその差がより小さいことが分かっています。</translation>
  </message>
  <message>
    <source>So the result errs on the safe side.</source>
    <translation>したがって、この結果は安全側です。</translation>
  </message>
  <message>
    <source>Even allowing for that, a limit is exceeded.</source>
    <translation>その分を差し引いても基準値を超えます。</translation>
  </message>
  <message>
    <source>So the limits may well be met in fact; a measurement would tell.</source>
    <translation>実際には基準値以下の可能性も十分にあり、測定すれば確かめられます。</translation>
  </message>
  <message>
    <source>about {percent} %</source>
    <translation>約{percent}%</translation>
  </message>
  <message>
    <source>under 5 %</source>
    <translation>5%未満</translation>
  </message>
  <message>
    <source>over 95 %</source>
    <translation>95%超</translation>
  </message>
  <message>
    <source>Allowing for the errors that are known, the chance that the true level exceeds a limit is {chance}.</source>
    <translation>分かっている誤差を考慮すると、実際に基準値を超えている確率は{chance}です。</translation>
  </message>
  <message>
    <source>north</source>
    <translation>北</translation>
  </message>
  <message>
    <source>north-east</source>
    <translation>北東</translation>
  </message>
  <message>
    <source>east</source>
    <translation>東</translation>
  </message>
  <message>
    <source>south-east</source>
    <translation>南東</translation>
  </message>
  <message>
    <source>south</source>
    <translation>南</translation>
  </message>
  <message>
    <source>south-west</source>
    <translation>南西</translation>
  </message>
  <message>
    <source>west</source>
    <translation>西</translation>
  </message>
  <message>
    <source>north-west</source>
    <translation>北西</translation>
  </message>
  <message>
    <source>Covered by a neighbour</source>
    <translation>隣の建物に接する部分</translation>
  </message>
  <message>
    <source>Facade noise study</source>
    <translation>壁面騒音の予測と必要遮音量</translation>
  </message>
  <message>
    <source>The most exposed point is on wall {wall}, floor {floor}, of building {name}.</source>
    <translation>必要遮音量が最大となるのは、建物{name}の壁面{wall}、{floor}階です。</translation>
  </message>
  <message>
    <source>Greatest insulation needed</source>
    <translation>必要遮音量の最大値</translation>
  </message>
  <message>
    <source>At {count:,} points no window grade is enough: the best, {best}, gives {insulation:g} dB. They need a double window of proven insulation, a screen, or rooms that nobody lives in.</source>
    <translation>{count:,}点では、最高等級の{best}（{insulation:g} dB）でも遮音量が不足します。性能を確認した二重窓や遮音壁を設けるか、居室以外の用途とする必要があります。</translation>
  </message>
  <message>
    <source>No window grade is enough there.</source>
    <translation>この点では、どの遮音等級の窓でも不足します。</translation>
  </message>
  <message>
    <source>Window grade: {window} ({insulation:g} dB).</source>
    <translation>この点の窓は{window}（{insulation:g} dB）となります。</translation>
  </message>
  <message>
    <source>No.</source>
    <translation>番号</translation>
  </message>
  <message>
    <source>Roads : railways (%)</source>
    <translation>寄与率 道路：鉄道（%）</translation>
  </message>
  <message>
    <source>Each building has the colour of the window that its most exposed point needs.</source>
    <translation>建物の色は、必要遮音量が最大の点に必要な窓の遮音等級を示します。</translation>
  </message>
  <message>
    <source>Summary</source>
    <translation>概要</translation>
  </message>
  <message>
    <source>LAeq of all traffic, day</source>
    <translation>道路・鉄道の合成LAeq 昼間</translation>
  </message>
  <message>
    <source>LAeq of all traffic, night</source>
    <translation>道路・鉄道の合成LAeq 夜間</translation>
  </message>
  <message>
    <source>No. {number}: building {name} ({height:.1f} m high)</source>
    <translation>No. {number}　建物{name}（高さ{height:.1f} m）</translation>
  </message>
  <message>
    <source>Insulation needed (dB), and window grade</source>
    <translation>必要遮音量（dB）と窓の遮音等級</translation>
  </message>
  <message>
    <source>No. {number} by wall and floor</source>
    <translation>No. {number}　壁面・階別の最大値</translation>
  </message>
  <message>
    <source>Points lie at most {spacing:g} m apart on every wall, 1.2 m above each floor. A level is that of the sound arriving at the wall, without the wall's own reflection.</source>
    <translation>予測点は、すべての壁面に{spacing:g} m以下の間隔で、各階の床上1.2 mに配置しました。騒音レベルは壁面への入射音の値で、その壁面自体の反射音は含みません。</translation>
  </message>
  <message>
    <source>The elevations show the walls from outside, with one cell for each point, so they are not to scale. Grey cells are covered by a neighbour, and brown ones lie below the ground. The tables give the highest level of each wall and floor, in the colour of its window.</source>
    <translation>展開図は壁面を外から見たもので、1マスが1予測点にあたり、縮尺は一定ではありません。灰色は隣の建物に接する部分、茶色は地面より下の部分です。表は壁面・階ごとの騒音レベルの最大値で、色は窓の遮音等級を示します。</translation>
  </message>
  <message>
    <source>The insulation needed is the day's level less 45 dB or the night's less 40 dB, whichever is greater. The window grade is the weakest whose nominal insulation gives that. Vents, the wall itself, the window's size and the room are not considered.</source>
    <translation>必要遮音量は、昼間の騒音レベルから45 dBを引いた値と、夜間の騒音レベルから40 dBを引いた値のうち大きい方です。窓の遮音等級は、公称の遮音量がこれを満たす最も低い等級です。換気口、外壁、窓の大きさ、室内の条件は考慮していません。</translation>
  </message>
  <message>
    <source>The railways' levels are those of 07–22 h and 22–07 h, and the roads' those of 06–22 h and 22–06 h. They are added by energy as they are, day to day and night to night. A share is that of the sound energy at the most exposed point, in the period that decides its need. The peaks of trains do not enter the need.</source>
    <translation>時間区分は、鉄道が7～22時と22～7時、道路が6～22時と22～6時です。昼間どうし、夜間どうしを、そのままエネルギー合成しました。寄与率は、必要遮音量が最大の点で、その値を決める時間帯の音のエネルギーに占める割合です。列車のピーク騒音レベルは必要遮音量に反映していません。</translation>
  </message>
  <message>
    <source>Where no measurement sets or corrects it, a road's calculated level is about 4 dB too loud by day, and less by night.</source>
    <translation>実測値による設定や補正のない道路では、計算値は実測より昼間で約4 dB高く、夜間はその差がより小さくなります。</translation>
  </message>
  <message>
    <source>Roads, highest</source>
    <translation>道路の最大値</translation>
  </message>
  <message>
    <source>Railways, highest</source>
    <translation>鉄道の最大値</translation>
  </message>
  <message>
    <source>Day / night (dB)</source>
    <translation>昼間 / 夜間（dB）</translation>
  </message>
  <message>
    <source>Wall {number}</source>
    <translation>壁面{number}</translation>
  </message>
  <message>
    <source>{wall}, court</source>
    <translation>{wall}（中庭）</translation>
  </message>
  <message>
    <source>Dwellings by result, and the achievement rate, in each fiscal year</source>
    <translation>年度ごとの評価結果別の戸数と達成率</translation>
  </message>
  <message>
    <source>Road traffic noise from year to year</source>
    <translation>自動車騒音の面的評価 経年変化</translation>
  </message>
  <message>
    <source>Achievement rate by section</source>
    <translation>区間別の達成率</translation>
  </message>
  <message>
    <source>What was done with the sections</source>
    <translation>区間の異動</translation>
  </message>
  <message>
    <source>Records in the ledger</source>
    <translation>台帳の記録</translation>
  </message>
  <message>
    <source>Sections assessed</source>
    <translation>評価した区間数</translation>
  </message>
  <message>
    <source>Sections carried</source>
    <translation>引き継いだ区間数</translation>
  </message>
  <message>
    <source>Rates are in %. A carried result shows in brackets the year that it dates from.</source>
    <translation>達成率の単位は % です。引き継いだ結果には、評価した年度を括弧内に示します。</translation>
  </message>
  <message>
    <source>A section keeps its result until it is assessed again. The total counts each dwelling once, at a junction with its newest result, so it may differ from the sections' sum.</source>
    <translation>区間の結果は、次に評価するまで変わりません。合計では各住居を 1 回だけ数え、交差点付近の住居には最新の結果を用いるため、区間の和と一致しないことがあります。</translation>
  </message>
  <message>
    <source>{year}: the change by cause</source>
    <translation>{year}の要因別の変化</translation>
  </message>
  <message>
    <source>What was done</source>
    <translation>扱い</translation>
  </message>
  <message>
    <source>Former sections</source>
    <translation>元の区間</translation>
  </message>
  <message>
    <source>Replaced</source>
    <translation>差し替え済み</translation>
  </message>
  <message>
    <source>Stands</source>
    <translation>有効</translation>
  </message>
  <message>
    <source>Recorded (UTC)</source>
    <translation>記録日時（UTC）</translation>
  </message>
  <message>
    <source>Menteki's version</source>
    <translation>Menteki のバージョン</translation>
  </message>
  <message>
    <source>State</source>
    <translation>状態</translation>
  </message>
  <message>
    <source>Records</source>
    <translation>記録</translation>
  </message>
  <message>
    <source>Each section is shown as it was in the year of its assessment. A dwelling beside several sections appears under each of them, and once in the total, with its newest result. The sections add up to {sum:,} dwellings, and the total is {total:,}.</source>
    <translation>各区間は、評価した年度の結果のまま示しています。複数の区間に面する住居は各区間に重複して計上し、合計には最新の結果で 1 回だけ計上しています。区間の戸数の和は {sum:,} 戸、合計は {total:,} 戸です。</translation>
  </message>
  <message>
    <source>Each dwelling is counted once, under the year in which it was last assessed.</source>
    <translation>各住居は、最後に評価した年度に 1 回だけ計上しています。</translation>
  </message>
  <message>
    <source>at an age of {value:g} years</source>
    <translation>施工後 {value:g} 年</translation>
  </message>
  <message>
    <source>{value:g} km/h</source>
    <translation>{value:g} km/h</translation>
  </message>
  <message>
    <source>{value:g} m high</source>
    <translation>高さ {value:g} m</translation>
  </message>
  <message>
    <source>Cost (billion yen)</source>
    <translation>費用（十億円）</translation>
  </message>
  <message>
    <source>Cost (million yen)</source>
    <translation>費用（百万円）</translation>
  </message>
  <message>
    <source>Cost (thousand yen)</source>
    <translation>費用（千円）</translation>
  </message>
  <message>
    <source>Plan of measures against road traffic noise</source>
    <translation>自動車騒音対策の検討</translation>
  </message>
  <message>
    <source>Measures, continued</source>
    <translation>対策の一覧（続き）</translation>
  </message>
  <message>
    <source>Rate against cost</source>
    <translation>費用と達成率</translation>
  </message>
  <message>
    <source>Each measure gains what it adds to those above it. One that gains little may be needed by a later one, as where a corner house hears two roads.</source>
    <translation>改善戸数は、上位の対策に追加したときの増分です。2 つの道路の影響を受ける角地のように、増分の小さい対策が下位の対策の前提になることがあります。</translation>
  </message>
  <message>
    <source>Measures by their gain for the cost</source>
    <translation>対策の一覧（費用対効果の順）</translation>
  </message>
  <message>
    <source>What the plan does not promise</source>
    <translation>留意事項</translation>
  </message>
  <message>
    <source>The target is a rate of {target:g} %.</source>
    <translation>目標達成率は {target:g} % です。</translation>
  </message>
  <message>
    <source>The budget is {budget:,.0f} yen.</source>
    <translation>予算は {budget:,.0f} 円です。</translation>
  </message>
  <message>
    <source>For {cost:,.0f} yen, the plan brings {gained:,} more dwellings within both limits, at {each:,.0f} yen for each.</source>
    <translation>費用 {cost:,.0f} 円で、新たに {gained:,} 戸が昼夜とも基準値以下になります（1 戸あたり {each:,.0f} 円）。</translation>
  </message>
  <message>
    <source>It is met without any measure.</source>
    <translation>対策をしなくても達成しています。</translation>
  </message>
  <message>
    <source>No allowed measure brings another dwelling within both limits for that.</source>
    <translation>この条件では、どの対策候補でも基準値以下の住居は増えません。</translation>
  </message>
  <message>
    <source>Before the plan</source>
    <translation>対策前</translation>
  </message>
  <message>
    <source>After the plan</source>
    <translation>対策後</translation>
  </message>
  <message>
    <source>Places</source>
    <translation>箇所数</translation>
  </message>
  <message>
    <source>Cost for each dwelling (yen)</source>
    <translation>1 戸あたりの費用（円）</translation>
  </message>
  <message>
    <source>Best plans found for other costs</source>
    <translation>費用ごとの最良案</translation>
  </message>
  <message>
    <source>This plan</source>
    <translation>本案</translation>
  </message>
  <message>
    <source>Target</source>
    <translation>目標</translation>
  </message>
  <message>
    <source>The dot is the full assessment of this plan, and its line takes the measures by rank. The other plans are estimates from the search.</source>
    <translation>点は本案を面的評価で計算し直した結果、実線は対策を順位どおりに積み上げたものです。ほかの案は探索中の推定値です。</translation>
  </message>
  <message>
    <source>The measures, and each building's result after them.</source>
    <translation>対策の位置と、対策後の建物ごとの評価結果。</translation>
  </message>
  <message>
    <source>The framed area, where dwellings over a limit are densest today.</source>
    <translation>枠内の拡大図。現況で基準値を超過する住居が最も密集している範囲です。</translation>
  </message>
  <message>
    <source>Specification</source>
    <translation>仕様</translation>
  </message>
  <message>
    <source>Rate so far (%)</source>
    <translation>累積の達成率（%）</translation>
  </message>
  <message>
    <source>Of these, above the second floor</source>
    <translation>うち 3 階以上</translation>
  </message>
  <message>
    <source>Greatest excess today (dB)</source>
    <translation>現況の最大超過量（dB）</translation>
  </message>
  <message>
    <source>Even with every allowed measure the rate is {rate:.1f} %. These dwellings need something else, such as less traffic or sound insulation.</source>
    <translation>対策候補をすべて使っても達成率は {rate:.1f} % です。これらの住居には、交通量の削減や防音工事など別の対策が必要です。</translation>
  </message>
  <message>
    <source>All costs follow from the unit costs in the table of measures. Those of Menteki's sample are only examples. Upkeep and renewal are not included.</source>
    <translation>費用はすべて対策候補の表の単価によります。Menteki のサンプルの単価は例にすぎません。維持管理費と更新費は含みません。</translation>
  </message>
  <message>
    <source>The search finds a very good plan, but does not prove that there is no better one.</source>
    <translation>探索で得られるのは十分に良い案であり、これより良い案がないことを保証するものではありません。</translation>
  </message>
  <message>
    <source>On a measured section a measure changes the level by its calculated difference. Where the roads do not say otherwise, that assumes dense pavement today, and 10 % heavy vehicles.</source>
    <translation>実測した区間では、対策による計算上の差だけレベルを増減します。道路データに指定がなければ、現況は密粒舗装、大型車混入率は 10 % とします。</translation>
  </message>
  <message>
    <source>A lower speed is quieter only in steady flow, and only if drivers keep to it. In stop-and-go flow it gains nothing, and is never chosen.</source>
    <translation>速度の抑制で静かになるのは、定常走行で、かつ速度が守られる場合だけです。非定常走行では効果がないため選びません。</translation>
  </message>
  <message>
    <source>Walls are left open at every road in the data, but not at drives, doors or other streets. Each opening lets sound through.</source>
    <translation>遮音壁はデータにある道路との交差部では開けていますが、出入口やその他の街路では開けていません。開口部からは音が漏れます。</translation>
  </message>
  <message>
    <source>Porous pavement clogs and grows louder. Unless it is renewed, the rate falls:</source>
    <translation>排水性舗装は目詰まりにより効果が低下します。打ち換えない場合の達成率は次のとおりです。</translation>
  </message>
  <message>
    <source>{years} years later</source>
    <translation>その {years} 年後</translation>
  </message>
  <message>
    <source>At the planned age</source>
    <translation>想定した経過年数</translation>
  </message>
  <message>
    <source>The rate can end below today's: in the emission formula porous pavement grows louder every year, while dense pavement does not age. On ordinary roads, cars are louder on porous than on dense pavement after four to five years. Read the later figures as a reason to renew it by then.</source>
    <translation>達成率は対策前を下回ることがあります。パワーレベル式では排水性舗装の騒音が年々増加する一方、密粒舗装の経年変化は見込まれていないためです。一般道路の小型車の騒音は、4〜5 年で密粒舗装の場合を上回ります。後年の値は、それまでに打ち換えが必要であることを示すものとお考えください。</translation>
  </message>
  <message>
    <source>Cost of one metre (yen)</source>
    <translation>単価（円/m）</translation>
  </message>
  <message>
    <source>Allowed measures</source>
    <translation>対策の候補</translation>
  </message>
</context>
</TS>
