# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Waveform Source
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.44
codes:
  - (128444004, SCT, "Aortic pressure waveform")
  - (128453006, SCT, "Aortic valve pullback pressure waveform")
  - (128446002, SCT, "Arterial pressure waveform")
  - (128445003, SCT, "Central venous pressure waveform")
  - (128455004, SCT, "Dye dilution cardiac output waveform")
  - (128442000, SCT, "Femoral artery pressure waveform")
  - (128434001, SCT, "Hemodynamic flow waveform")
  - (128552003, SCT, "Hemodynamic impedance waveform")
  - (128435000, SCT, "Hemodynamic oxygen saturation waveform")
  - (128433007, SCT, "Hemodynamic pressure waveform")
  - (128432002, SCT, "Hemodynamic waveform")
  - (128441007, SCT, "Left atrium pressure waveform")
  - (128438003, SCT, "Left ventricle pressure waveform")
  - (128450009, SCT, "Mitral valve pullback pressure waveform")
  - (128447006, SCT, "Pulmonary artery oxygen saturation waveform")
  - (128443005, SCT, "Pulmonary artery pressure waveform")
  - (128449009, SCT, "Pulmonary artery wedge pressure waveform")
  - (128448001, SCT, "Pulmonary capillary wedge pressure waveform")
  - (128452001, SCT, "Pulmonary valve pullback pressure waveform")
  - (128436004, SCT, "Respiration impedance waveform")
  - (128440008, SCT, "Right atrium pressure waveform")
  - (128439006, SCT, "Right ventricle pressure waveform")
  - (128437008, SCT, "Temperature waveform")
  - (128454000, SCT, "Thermal cardiac output waveform")
  - (128451008, SCT, "Tricuspid valve pullback pressure waveform")
