<booking arrival="2026-08-14" departure="2026-08-11">
  <guest>First guest</guest>
  <payment by="card"/>
  <guest>Second guest</guest>
</booking>
