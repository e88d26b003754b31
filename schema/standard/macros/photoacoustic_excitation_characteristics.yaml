# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Excitation Characteristics
table: C.8.34.5.1-1
section: C.8.34.5.1
attributes:
  - keyword: PhotoacousticExcitationCharacteristicsSequence
    type: 1
    items: 1-n
    paragraph: para_f57c037d-7073-46f0-8ee6-82af4dd57e28
    attributes:
      - keyword: ExcitationWavelength
        type: 1
        paragraph: para_1e0c32b0-5d23-464f-88e2-28c522c6a397
      - keyword: ExcitationSpectralWidth
        type: 3
        paragraph: para_3380624b-a15f-4769-bc78-fdc8d5a569b8
      - keyword: ExcitationEnergy
        type: 3
        paragraph: para_b4d56988-500e-4400-a993-3d211d2dbfa2
      - keyword: ExcitationPulseDuration
        type: 3
        paragraph: para_a8dbba50-dd90-491b-b029-523ca10d4c73
