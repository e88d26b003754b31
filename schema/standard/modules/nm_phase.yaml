# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Phase
table: C.8-14
section: C.8.4.14
attributes:
  - keyword: PhaseInformationSequence
    type: 2C
    required_if: FrameIncrementPointer == tag(PhaseVector)
    sentence: 1a5d0bcc7280
    items: 0-n
    checks:
      - require: count(this) == NumberOfPhases
        sentence: aee30b15132a
    paragraph: para_30b9958a-dc79-42c9-8fe6-ef46fc81a943
    attributes:
      - keyword: PhaseDelay
        type: 1
        paragraph: para_a4dc82b5-cb41-4fc8-8eb6-1ac3a6950f62
      - keyword: ActualFrameDuration
        type: 1
        paragraph: para_42101f6e-7438-40b0-be02-135a5444a04d
      - keyword: PauseBetweenFrames
        type: 1
        paragraph: para_30f98010-f991-4e70-a863-24a757ecbcc9
      - keyword: NumberOfFramesInPhase
        type: 1
        paragraph: para_552a72de-0716-4ede-9f2c-50a0620c6623
      - keyword: TriggerVector
        type: 3
        paragraph: para_6c770b38-f92f-40ee-96a5-5bb4f81dcdf8
      - keyword: NumberOfTriggersInPhase
        type: 1C
        required_if: present(TriggerVector)
        sentence: 712294072dc2
        paragraph: para_9191ab03-bb11-40ed-8d69-3d275b694b58
      - keyword: PhaseDescription
        type: 3
        enumerated:
          - FLOW
          - WASHOUT
          - UPTAKE
          - EMPTYING
          - EXCRETION
        paragraph: para_f2bec83c-d547-48c1-acf5-4f03ef81bae6
