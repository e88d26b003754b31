# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Mitral Valve Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.600
includes:
  - "12220"
  - "12222"
  - "12239"
codes:
  - (17978-8, LN, "Mitral Valve A-Wave Peak Velocity")
  - (18037-2, LN, "Mitral Valve E-Wave Peak Velocity")
  - (18038-0, LN, "Mitral Valve E to A Ratio")
  - (399062002, SCT, "Mitral Valve AT/DT Ratio")
  - (399354002, SCT, "Mitral Valve E-Wave Deceleration Time")
  - (18040-6, LN, "Mitral Valve E-F Slope by M-Mode")
  - (18036-4, LN, "Mitral Valve EPSS, E wave")
  - (399229004, SCT, "Mitral Valve A-Wave Duration")
  - (18057-0, LN, "Mitral Valve Diastolic Peak Instantaneous Gradient")
  - (399104001, SCT, "Mitral Valve Closure to Opening Time")
  - (18035-6, LN, "Mitral Regurgitation dP/dt derived from Mitral Reg. velocity")
