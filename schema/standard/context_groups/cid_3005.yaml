# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiration Waveform
extensible: true
group_version: "20200623"
uid: 1.2.840.10008.6.1.804
codes:
  - (109117, DCM, "Respiration Waveform")
  - (130416, DCM, "Airflow Thermistor")
  - (130417, DCM, "Airflow Thermocouple")
  - (130418, DCM, "Airflow Nasal Prong")
  - (130419, DCM, "Airflow PVDF")
  - (130420, DCM, "Airflow CPAP")
  - (130421, DCM, "Airflow")
  - (130422, DCM, "PAP Pressure")
  - (130423, DCM, "PAP Leak Pressure")
  - (130424, DCM, "PAP Tidal Volume")
  - (130425, DCM, "Esophageal Pressure")
  - (130426, DCM, "Respiratory Pressure")
  - (130427, DCM, "Thoracic Respiratory Inductance")
  - (130428, DCM, "Abdominal Respiratory Inductance")
  - (130429, DCM, "Thoracic Respiratory PVDF")
  - (130430, DCM, "Abdominal Respiratory PVDF")
  - (130431, DCM, "Thoracic Respiratory Effort")
  - (130432, DCM, "Abdominal Respiratory Effort")
  - (130433, DCM, "Respiratory Effort")
  - (130434, DCM, "CO2 Transcutaneous")
  - (130435, DCM, "CO2 Waveform End-tidal Main-stream")
  - (130436, DCM, "CO2 Trend End-tidal Main-stream")
  - (130437, DCM, "CO2 Waveform End-tidal Side-stream")
  - (130438, DCM, "CO2 Trend End-tidal Side-stream")
  - (130439, DCM, "CO2 Waveform Main-stream")
  - (130440, DCM, "CO2 Waveform Side-stream")
  - (130441, DCM, "CO2 Trend Main-stream")
  - (130442, DCM, "CO2 Trend Side-stream")
  - (130443, DCM, "CO2 Respiration")
