# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: EMG Annotation – Neurophysiological Enumeration
extensible: true
group_version: "20200623"
uid: 1.2.840.10008.6.1.1334
codes:
  - (2:24336, MDC, "EMG unspecified waveform")
  - (2:24344, MDC, "EMG waveform under voluntary control")
  - (2:24352, MDC, "EMG motor unit potential")
  - (2:24360, MDC, "EMG doublet waveform")
  - (2:24368, MDC, "EMG triplet waveform")
  - (2:24376, MDC, "EMG multiplet waveform")
  - (2:24384, MDC, "EMG insertional activity")
  - (2:24392, MDC, "EMG endplate noise")
  - (2:24400, MDC, "EMG endplate spike")
  - (2:24408, MDC, "EMG unspecified iterative discharge")
  - (2:24416, MDC, "EMG fibrillation potential")
  - (2:24424, MDC, "EMG positive sharp wave")
  - (2:24432, MDC, "EMG fasciculation potential")
  - (2:24440, MDC, "EMG myotonic discharge")
  - (2:24448, MDC, "EMG complex repetitive discharge")
  - (2:24456, MDC, "EMG myokymic discharge")
  - (2:24464, MDC, "EMG cramp discharge")
  - (2:24472, MDC, "EMG waveform after discharge")
