# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Detector
table: C.8-11
section: C.8.4.11
attributes:
  - keyword: DetectorInformationSequence
    type: 2
    items: 0-n
    checks:
      - require: count(this) == NumberOfDetectors
        sentence: 52a65516705e
    paragraph: para_403e4b71-1e30-4009-90f1-e81581ff42a7
    attributes:
      - keyword: CollimatorGridName
        type: 3
        paragraph: para_4ad6fbb2-ff71-4d8f-b3aa-c47907eba010
      - keyword: CollimatorType
        type: 2
        defined:
          - PARA
          - PINH
          - FANB
          - CONE
          - SLNT
          - ASTG
          - DIVG
          - NONE
          - UNKN
        paragraph: para_c9572790-a5fd-40b2-8f72-d3a0e0ae4b22
      - keyword: FieldOfViewShape
        type: 3
        defined:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
        paragraph: para_4b27aea3-163c-46d1-80b0-e94176d724cc
      - keyword: FieldOfViewDimensions
        type: 3
        paragraph: para_ecc3a621-bf8f-4640-b393-1b53c51efec0
      - keyword: FocalDistance
        type: 2
        paragraph: para_996c9b87-d034-4ccd-823b-f58b4a8bef69
      - keyword: XFocusCenter
        type: 3
        paragraph: para_9b47f02b-3edc-41b5-85b5-cbe2dd4de4fb
      - keyword: YFocusCenter
        type: 3
        paragraph: para_b2ca59e6-0123-4770-8b77-d69344a481f8
      - keyword: ZoomCenter
        type: 3
        paragraph: para_f4cec41b-93aa-492f-aeab-85cddbb7a93c
      - keyword: ZoomFactor
        type: 3
        paragraph: para_77cb5b9b-4420-4a5f-86c7-04ee10e096cf
      - keyword: CenterOfRotationOffset
        type: 3
        paragraph: para_47248d74-0877-4667-af54-35dd41106fe1
      - keyword: GantryDetectorTilt
        type: 3
        paragraph: para_9937045f-fd4e-4de9-b60c-ecaff3cb6aa9
      - keyword: DistanceSourceToDetector
        type: 2C
        required_if: ImageType[4] == "TRANSMISSION" and ImageType[3] not in ("TOMO", "GATED TOMO", "RECON TOMO", "RECON GATED TOMO")
        sentence: f4fd5d05623e
        paragraph: para_e42a2727-45ff-4858-bbaf-7e4adee24fd1
      - keyword: StartAngle
        type: 3
        paragraph: para_faa605f8-7bdd-45b0-b4f0-6fc44f0dfa3c
      - keyword: RadialPosition
        type: 3
        paragraph: para_77ff732a-0c30-4020-955f-4ca6860a8801
      - keyword: ImageOrientationPatient
        type: 2
        paragraph: para_bb51bdd8-ad1a-49fe-98d0-521f7a42f9cd
      - keyword: ImagePositionPatient
        type: 2
        paragraph: para_5667b522-9c3c-4f87-8d63-dfc882f1fe71
      - keyword: ViewCodeSequence
        type: 3
        items: 1
        paragraph: para_fdc0eb3e-f647-4af5-8ae3-e0b9a16a5823
        attributes:
          - include: code_sequence
            paragraph: para_c9e689a0-8f37-4eb4-a9b1-510c7019dbf8
          - keyword: CodeMeaning
            type: 3
            overrides:
              - code_sequence
          - keyword: ViewModifierCodeSequence
            type: 2C
            required_if: fact(view_needs_modifier)
            sentence: 80878c09abca
            items: 0-1
            paragraph: para_4d0036d3-8f6a-4a6e-bdd6-e9a24cb327cd
            attributes:
              - include: code_sequence
                paragraph: para_d0f7bf29-f00c-463c-9238-91f3d5ad003c
              - keyword: CodeMeaning
                type: 3
                overrides:
                  - code_sequence
