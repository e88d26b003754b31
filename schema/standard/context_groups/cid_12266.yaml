# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Mitral Valve Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.847
includes:
  - "12220"
  - "12222"
  - "12239"
  - "12251"
  - "12252"
  - "12253"
  - "12254"
  - "3612"
codes:
  - (18035-6, LN, "Mitral Regurgitation dP/dt derived from Mitral Reg. velocity")
  - (59098-4, LN, "Mitral Valve E-septal Separation")
  - (18036-4, LN, "Mitral Valve EPSS, E wave")
