<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>traffic</name>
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
    <source>LAFmax is the level while a typical heavy vehicle passes in the nearest lane, with the other traffic added; a loud vehicle exceeds it. A run of heavy vehicles counts as one peak. Both follow Maruyama's thesis on a dynamic model of road traffic noise. They are for reference, and take no part in the achievement counts.</source>
    <translation>LAFmaxは、平均的な大型車が最も近い車線を通過するときの騒音レベルに他の車両の寄与を加えた値で、騒音の大きい車両ではこれを上回ります。連続する大型車は1回のピークと数えます。いずれも道路交通騒音の動的モデルに関する丸山の学位論文に基づく参考値で、達成状況の集計には用いません。</translation>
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
    <source>Quantity</source>
    <translation>項目</translation>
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
    <source>Level over time</source>
    <translation>騒音レベルの時間変化</translation>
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
    <source>Groups of vehicles that make peaks</source>
    <translation>ピークを生じる車群</translation>
  </message>
  <message>
    <source>Conditions</source>
    <translation>計算条件</translation>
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
    <source>Time (s)</source>
    <translation>時間（秒）</translation>
  </message>
  <message>
    <source>Level</source>
    <translation>騒音レベル</translation>
  </message>
  <message>
    <source>Level (dB)</source>
    <translation>騒音レベル（dB）</translation>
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
    <source>LAeq (dB)</source>
    <translation>LAeq（dB）</translation>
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
    <source>Groups at the least spacing in the nearest lane. The means under Results are those of cases 1 to 5 that recur within an hour. The thesis advises measuring for one to three recurrence times.</source>
    <translation>最も近い車線を最小許容車間距離で走る車群です。「結果」の値は、ケース1～5のうち1時間以内に繰り返すものの平均です。論文では、平均再来時間の1～3倍を実測時間の目安としています。</translation>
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
    <source>Random seed</source>
    <translation>乱数シード</translation>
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
    <source>'{field}' is empty</source>
    <translation>'{field}' が空です</translation>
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
    <source>the edition's level</source>
    <translation>パワーレベル式による値</translation>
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
</context>
</TS>
