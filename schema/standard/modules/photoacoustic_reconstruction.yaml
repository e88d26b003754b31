# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Reconstruction
table: C.8.34.4-1
section: C.8.34.4
attributes:
  - keyword: SoundSpeedCorrectionMechanismCodeSequence
    type: 1
    items: 1
    paragraph: para_e73d0917-7cea-4dec-a124-9ac542c806f3
    attributes:
      - include: code_sequence
        paragraph: para_29804564-a413-44e9-84bb-dddc1bbd5ac2
      - keyword: ObjectSoundSpeed
        type: 1C
        required_if: has_code(SoundSpeedCorrectionMechanismCodeSequence, "130818", "DCM") or has_code(SoundSpeedCorrectionMechanismCodeSequence, "130819", "DCM")
        sentence: ce5fe371b6e2
        paragraph: para_6b1cc276-0982-4a78-8e2d-be8b901f308f
      - keyword: AcousticCouplingMediumSoundSpeed
        type: 1C
        required_if: has_code(SoundSpeedCorrectionMechanismCodeSequence, "130819", "DCM")
        sentence: 2ce54a7cc9de
        paragraph: para_780cef42-3e77-492d-baad-ba668918f7d6
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: has_code(SoundSpeedCorrectionMechanismCodeSequence, "130820", "DCM")
        otherwise: allowed
        sentence: df72569a2ac0
        items: 1
        paragraph: para_e1bb3fe6-dbbd-46d2-9cc7-67c51f523575
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_cc9d8d76-d0d7-4dca-9ae2-a2a42bad6e4e
