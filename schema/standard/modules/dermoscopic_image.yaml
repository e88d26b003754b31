# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Dermoscopic Image
table: C.8.12.13-1
section: C.8.12.13
attributes:
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_f25351c4-ea14-45e9-b386-10bffbea5e0b
  - keyword: LightSourcePolarization
    type: 2
    enumerated:
      - POLARIZED
      - NON_POLARIZED
    paragraph: para_acd78049-ca8c-4a2f-9b33-59d55837235f
  - keyword: EmitterColorTemperature
    type: 2
    paragraph: para_29ff8310-be74-46b5-b69f-1a35c1ebb5d7
  - keyword: ContactMethod
    type: 2
    enumerated:
      - CONTACT
      - NON_CONTACT
    paragraph: para_747e5a6d-c5b6-4d1f-bf87-fdd49a4e4fd3
  - keyword: ImmersionMedia
    type: 2C
    required_if: ContactMethod == "CONTACT"
    sentence: b596b5dda812
    enumerated:
      - ULTRASOUND_GEL
      - ALCOHOL
      - WATER
      - MINERAL_OIL
      - PLASTIC_CAP
    paragraph: para_ecb7d19a-c20e-4278-b31a-8ef85a87d022
  - keyword: OpticalMagnificationFactor
    type: 2
    paragraph: para_2320cc0e-2832-4715-8ee9-30dbd0fc487a
  - keyword: PartialView
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_f7d78342-dfcc-418b-8933-55eda8edfd7b
  - keyword: PartialViewDescription
    type: 3
    paragraph: para_ab42801a-799f-4c05-9f47-2ed7a3839923
  - keyword: TrackingID
    type: 1C
    required_if: present(TrackingUID)
    sentence: 4a0dc92cd834
    paragraph: para_6117ede9-32ed-42e0-866e-d8677b2f9464
  - keyword: TrackingUID
    type: 1C
    required_if: present(TrackingID)
    sentence: ab84102fe531
    paragraph: para_d01c85d6-b269-4ed3-9123-e9c3446467ae
