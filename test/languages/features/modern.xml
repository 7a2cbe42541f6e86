<log><at>2026-01-02T10:00:00Z</at><e:x xmlns:e="urn:extra"/><term>P1Y</term><bag><a>1</a><b>0000</b><a>2</a></bag>
<shape kind="round" radius="4"/><both>p</both><both>q</both></log>
