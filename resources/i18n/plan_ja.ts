<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>the top lies below 'foot_h'. Give both heights above the ground.</source>
    <translation>天端が 'foot_h' より低くなっています。どちらも地面からの高さで入力してください。</translation>
  </message>
  <message>
    <source>give today's speed too, in '{field}'.</source>
    <translation>現在の速度も '{field}' に入力してください。</translation>
  </message>
  <message>
    <source>{layer}: lines whose pavement or speed has changed since the measurements (was_*). Their level changes by the calculated difference</source>
    <translation>{layer}: 測定後に舗装または速度が変わった線（was_*）。計算上の差だけレベルを増減します</translation>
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
    <source>Measures chosen: {count:,}</source>
    <translation>選んだ対策: {count:,} 件</translation>
  </message>
  <message>
    <source>Cost: {cost:,.0f}</source>
    <translation>費用: {cost:,.0f}</translation>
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
    <source>A lower speed is no quieter on any road where it is allowed. In stop-and-go flow it gains nothing; set 'flow' to steady where traffic runs freely</source>
    <translation>速度を下げても、対象のどの道路も静かになりません。非定常走行では効果がないため、流れのよい道路は 'flow' を steady にしてください</translation>
  </message>
  <message>
    <source>There is no room for a wall beside any road where one is allowed</source>
    <translation>対象のどの道路にも、遮音壁を設置できる場所がありません</translation>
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
    <translation>{layer} には measure、value、cost のある行が必要です。section と road_class も指定できます。サンプルの町を作成すると、表の例が得られます。</translation>
  </message>
  <message>
    <source>the emission formula has no coefficients for porous pavement. Choose the edition asj2018, or delete the row.</source>
    <translation>このパワーレベル式には排水性舗装の係数がありません。asj2018 を選ぶか、この行を削除してください。</translation>
  </message>
  <message>
    <source>give the cost of one metre, or 0.</source>
    <translation>1 m あたりの費用を入力してください（不要なら 0）。</translation>
  </message>
  <message>
    <source>{layer}: rows that fit no assessed road</source>
    <translation>{layer}: 該当する評価対象の道路がない行</translation>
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
    <translation>表の 1 行が 1 つの対策候補です。measure は porous（排水性舗装）、speed（速度）、wall（遮音壁）のいずれか、value は舗装の経過年数、速度（km/h）または壁の高さ（m）、cost は 1 m あたりの費用です。section や road_class で対象を限定できます。サンプルの町を作成するとこの表も得られますが、その単価は例にすぎません。</translation>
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
    <source>Budget</source>
    <translation>予算</translation>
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
    <source>Cost</source>
    <translation>費用</translation>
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
    <source>Sample measures, with example costs</source>
    <translation>サンプルの対策（単価は例）</translation>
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
    <source>Length (m)</source>
    <translation>延長（m）</translation>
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
    <source>Cost (billions)</source>
    <translation>費用（十億）</translation>
  </message>
  <message>
    <source>Cost (millions)</source>
    <translation>費用（百万）</translation>
  </message>
  <message>
    <source>Cost (thousands)</source>
    <translation>費用（千）</translation>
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
    <source>The budget is {budget:,.0f}.</source>
    <translation>予算は {budget:,.0f} です。</translation>
  </message>
  <message>
    <source>For {cost:,.0f}, the plan brings {gained:,} more dwellings within both limits, at {each:,.0f} for each.</source>
    <translation>費用 {cost:,.0f} で、新たに {gained:,} 戸が昼夜とも基準値以下になります（1 戸あたり {each:,.0f}）。</translation>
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
    <source>Places</source>
    <translation>箇所数</translation>
  </message>
  <message>
    <source>Cost for each dwelling</source>
    <translation>1 戸あたりの費用</translation>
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
    <source>Even with every allowed measure the rate is {rate:.1f} %. These dwellings need something else, such as less traffic or sound insulation. The output UNHELPED shows where they are.</source>
    <translation>対策候補をすべて使っても達成率は {rate:.1f} % です。これらの住居には、交通量の削減や防音工事など別の対策が必要です。位置は出力 UNHELPED で確認できます。</translation>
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
    <source>Walls are left open at every road of the road layer, but not at drives, doors or other streets. Each opening lets sound through, and reflections from the walls are left out.</source>
    <translation>遮音壁は道路レイヤにある道路との交差点では開けてありますが、乗入れ口や出入口、レイヤにない道路では開けていません。開口部からは音が漏れます。壁による反射は考慮していません。</translation>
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
    <source>Cost of one metre</source>
    <translation>単価（1 m あたり）</translation>
  </message>
  <message>
    <source>Allowed measures</source>
    <translation>対策の候補</translation>
  </message>
  <message>
    <source>Before the plan</source>
    <translation>対策前</translation>
  </message>
  <message>
    <source>After the plan</source>
    <translation>対策後</translation>
  </message>
</context>
</TS>
