# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Sleep Stage
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.1484
codes:
  - (2:23656, MDC, "Sleep stage unspecified")
  - (2:23664, MDC, "Sleep stage unstageable")
  - (2:23672, MDC, "Sleep stage wake")
  - (2:23680, MDC, "Sleep stage REM")
  - (2:23688, MDC, "Sleep stage REM with sleep spindle")
  - (2:23728, MDC, "Alphadelta Sleep")
  - (2:23736, MDC, "Sleep activity and event")
  - (2:23744, MDC, "Sleep spindle")
  - (2:23752, MDC, "Sleep V wave")
  - (2:23760, MDC, "Sleep F wave")
  - (2:23768, MDC, "Sleep K complex")
  - (2:23776, MDC, "Positive occipital sharp transient of sleep")
  - (2:23784, MDC, "Sleep sawtooth wave")
  - (2:23792, MDC, "Sleep stage shift")
  - (2:23800, MDC, "Sleep arousal")
  - (2:23808, MDC, "Sleep awakening")
  - (130834, DCM, "Sleep Stage N1")
  - (130835, DCM, "Sleep Stage N2")
  - (130836, DCM, "Sleep Stage N3")
