# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Excitation Characteristics
table: C.8.34.5.1-1
section: C.8.34.5.1
attributes:
  - keyword: PhotoacousticExcitationCharacteristicsSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ExcitationWavelength
        type: 1
      - keyword: ExcitationSpectralWidth
        type: 3
      - keyword: ExcitationEnergy
        type: 3
      - keyword: ExcitationPulseDuration
        type: 3
