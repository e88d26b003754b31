# Imported from the standard. To correct it, write a reading or a patch.
version: 1
uids:
  1.2.840.10008.1.1: {name: Verification SOP Class, type: SOP Class}
  1.2.840.10008.1.2: {name: Implicit VR Little Endian, type: Transfer Syntax}
  1.2.840.10008.1.2.1: {name: Explicit VR Little Endian, type: Transfer Syntax}
  1.2.840.10008.1.2.1.98: {name: Encapsulated Uncompressed Explicit VR Little Endian, type: Transfer Syntax}
  1.2.840.10008.1.2.1.99: {name: Deflated Explicit VR Little Endian, type: Transfer Syntax}
  1.2.840.10008.1.2.2: {name: Explicit VR Big Endian, type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.50: {name: JPEG Baseline (Process 1), type: Transfer Syntax}
  1.2.840.10008.1.2.4.51: {name: JPEG Extended (Process 2 & 4), type: Transfer Syntax}
  1.2.840.10008.1.2.4.52: {name: JPEG Extended (Process 3 & 5), type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.53: {name: "JPEG Spectral Selection, Non-Hierarchical (Process 6 & 8)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.54: {name: "JPEG Spectral Selection, Non-Hierarchical (Process 7 & 9)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.55: {name: "JPEG Full Progression, Non-Hierarchical (Process 10 & 12)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.56: {name: "JPEG Full Progression, Non-Hierarchical (Process 11 & 13)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.57: {name: "JPEG Lossless, Non-Hierarchical (Process 14)", type: Transfer Syntax}
  1.2.840.10008.1.2.4.58: {name: "JPEG Lossless, Non-Hierarchical (Process 15)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.59: {name: "JPEG Extended, Hierarchical (Process 16 & 18)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.60: {name: "JPEG Extended, Hierarchical (Process 17 & 19)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.61: {name: "JPEG Spectral Selection, Hierarchical (Process 20 & 22)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.62: {name: "JPEG Spectral Selection, Hierarchical (Process 21 & 23)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.63: {name: "JPEG Full Progression, Hierarchical (Process 24 & 26)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.64: {name: "JPEG Full Progression, Hierarchical (Process 25 & 27)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.65: {name: "JPEG Lossless, Hierarchical (Process 28)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.66: {name: "JPEG Lossless, Hierarchical (Process 29)", type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.4.70: {name: "JPEG Lossless, Non-Hierarchical, First-Order Prediction (Process 14 [Selection Value 1])", type: Transfer Syntax}
  1.2.840.10008.1.2.4.80: {name: JPEG-LS Lossless Image Compression, type: Transfer Syntax}
  1.2.840.10008.1.2.4.81: {name: JPEG-LS Lossy (Near-Lossless) Image Compression, type: Transfer Syntax}
  1.2.840.10008.1.2.4.90: {name: JPEG 2000 Image Compression (Lossless Only), type: Transfer Syntax}
  1.2.840.10008.1.2.4.91: {name: JPEG 2000 Image Compression, type: Transfer Syntax}
  1.2.840.10008.1.2.4.92: {name: JPEG 2000 Part 2 Multi-component Image Compression (Lossless Only), type: Transfer Syntax}
  1.2.840.10008.1.2.4.93: {name: JPEG 2000 Part 2 Multi-component Image Compression, type: Transfer Syntax}
  1.2.840.10008.1.2.4.94: {name: JPIP Referenced, type: Transfer Syntax}
  1.2.840.10008.1.2.4.95: {name: JPIP Referenced Deflate, type: Transfer Syntax}
  1.2.840.10008.1.2.4.100: {name: MPEG2 Main Profile / Main Level, type: Transfer Syntax}
  1.2.840.10008.1.2.4.100.1: {name: Fragmentable MPEG2 Main Profile / Main Level, type: Transfer Syntax}
  1.2.840.10008.1.2.4.101: {name: MPEG2 Main Profile / High Level, type: Transfer Syntax}
  1.2.840.10008.1.2.4.101.1: {name: Fragmentable MPEG2 Main Profile / High Level, type: Transfer Syntax}
  1.2.840.10008.1.2.4.102: {name: MPEG-4 AVC/H.264 High Profile / Level 4.1, type: Transfer Syntax}
  1.2.840.10008.1.2.4.102.1: {name: Fragmentable MPEG-4 AVC/H.264 High Profile / Level 4.1, type: Transfer Syntax}
  1.2.840.10008.1.2.4.103: {name: MPEG-4 AVC/H.264 BD-compatible High Profile / Level 4.1, type: Transfer Syntax}
  1.2.840.10008.1.2.4.103.1: {name: Fragmentable MPEG-4 AVC/H.264 BD-compatible High Profile / Level 4.1, type: Transfer Syntax}
  1.2.840.10008.1.2.4.104: {name: MPEG-4 AVC/H.264 High Profile / Level 4.2 For 2D Video, type: Transfer Syntax}
  1.2.840.10008.1.2.4.104.1: {name: Fragmentable MPEG-4 AVC/H.264 High Profile / Level 4.2 For 2D Video, type: Transfer Syntax}
  1.2.840.10008.1.2.4.105: {name: MPEG-4 AVC/H.264 High Profile / Level 4.2 For 3D Video, type: Transfer Syntax}
  1.2.840.10008.1.2.4.105.1: {name: Fragmentable MPEG-4 AVC/H.264 High Profile / Level 4.2 For 3D Video, type: Transfer Syntax}
  1.2.840.10008.1.2.4.106: {name: MPEG-4 AVC/H.264 Stereo High Profile / Level 4.2, type: Transfer Syntax}
  1.2.840.10008.1.2.4.106.1: {name: Fragmentable MPEG-4 AVC/H.264 Stereo High Profile / Level 4.2, type: Transfer Syntax}
  1.2.840.10008.1.2.4.107: {name: HEVC/H.265 Main Profile / Level 5.1, type: Transfer Syntax}
  1.2.840.10008.1.2.4.108: {name: HEVC/H.265 Main 10 Profile / Level 5.1, type: Transfer Syntax}
  1.2.840.10008.1.2.4.201: {name: High-Throughput JPEG 2000 Image Compression (Lossless Only), type: Transfer Syntax}
  1.2.840.10008.1.2.4.202: {name: High-Throughput JPEG 2000 with RPCL Options Image Compression (Lossless Only), type: Transfer Syntax}
  1.2.840.10008.1.2.4.203: {name: High-Throughput JPEG 2000 Image Compression, type: Transfer Syntax}
  1.2.840.10008.1.2.4.204: {name: JPIP HTJ2K Referenced, type: Transfer Syntax}
  1.2.840.10008.1.2.4.205: {name: JPIP HTJ2K Referenced Deflate, type: Transfer Syntax}
  1.2.840.10008.1.2.5: {name: RLE Lossless, type: Transfer Syntax}
  1.2.840.10008.1.2.6.1: {name: RFC 2557 MIME encapsulation, type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.6.2: {name: XML Encoding, type: Transfer Syntax, retired: true}
  1.2.840.10008.1.2.7.1: {name: SMPTE ST 2110-20 Uncompressed Progressive Active Video, type: Transfer Syntax}
  1.2.840.10008.1.2.7.2: {name: SMPTE ST 2110-20 Uncompressed Interlaced Active Video, type: Transfer Syntax}
  1.2.840.10008.1.2.7.3: {name: SMPTE ST 2110-30 PCM Digital Audio, type: Transfer Syntax}
  1.2.840.10008.1.3.10: {name: Media Storage Directory Storage, type: SOP Class}
  1.2.840.10008.1.5.1: {name: Hot Iron Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.5.2: {name: PET Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.5.3: {name: Hot Metal Blue Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.5.4: {name: PET 20 Step Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.5.5: {name: Spring Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.5.6: {name: Summer Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.5.7: {name: Fall Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.5.8: {name: Winter Color Palette SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.9: {name: Basic Study Content Notification SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.1.20: {name: Papyrus 3 Implicit VR Little Endian, type: Transfer Syntax, retired: true}
  1.2.840.10008.1.20.1: {name: Storage Commitment Push Model SOP Class, type: SOP Class}
  1.2.840.10008.1.20.1.1: {name: Storage Commitment Push Model SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.20.2: {name: Storage Commitment Pull Model SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.1.20.2.1: {name: Storage Commitment Pull Model SOP Instance, type: Well-known SOP Instance, retired: true}
  1.2.840.10008.1.40: {name: Procedural Event Logging SOP Class, type: SOP Class}
  1.2.840.10008.1.40.1: {name: Procedural Event Logging SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.1.42: {name: Substance Administration Logging SOP Class, type: SOP Class}
  1.2.840.10008.1.42.1: {name: Substance Administration Logging SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.2.6.1: {name: DICOM UID Registry, type: DICOM UIDs as a Coding Scheme}
  1.2.840.10008.2.16.4: {name: DICOM Controlled Terminology, type: Coding Scheme}
  1.2.840.10008.2.16.5: {name: Adult Mouse Anatomy Ontology, type: Coding Scheme}
  1.2.840.10008.2.16.6: {name: Uberon Ontology, type: Coding Scheme}
  1.2.840.10008.2.16.7: {name: Integrated Taxonomic Information System (ITIS) Taxonomic Serial Number (TSN), type: Coding Scheme}
  1.2.840.10008.2.16.8: {name: Mouse Genome Initiative (MGI), type: Coding Scheme}
  1.2.840.10008.2.16.9: {name: PubChem Compound CID, type: Coding Scheme}
  1.2.840.10008.2.16.10: {name: Dublin Core, type: Coding Scheme}
  1.2.840.10008.2.16.11: {name: New York University Melanoma Clinical Cooperative Group, type: Coding Scheme}
  1.2.840.10008.2.16.12: {name: Mayo Clinic Non-radiological Images Specific Body Structure Anatomical Surface Region Guide, type: Coding Scheme}
  1.2.840.10008.2.16.13: {name: Image Biomarker Standardisation Initiative, type: Coding Scheme}
  1.2.840.10008.2.16.14: {name: Radiomics Ontology, type: Coding Scheme}
  1.2.840.10008.2.16.15: {name: RadElement, type: Coding Scheme}
  1.2.840.10008.2.16.16: {name: ICD-11, type: Coding Scheme}
  1.2.840.10008.2.16.17: {name: Unified numbering system (UNS) for metals and alloys, type: Coding Scheme}
  1.2.840.10008.2.16.18: {name: Research Resource Identification, type: Coding Scheme}
  1.2.840.10008.3.1.1.1: {name: DICOM Application Context Name, type: Application Context Name}
  1.2.840.10008.3.1.2.1.1: {name: Detached Patient Management SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.3.1.2.1.4: {name: Detached Patient Management Meta SOP Class, type: Meta SOP Class, retired: true}
  1.2.840.10008.3.1.2.2.1: {name: Detached Visit Management SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.3.1.2.3.1: {name: Detached Study Management SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.3.1.2.3.2: {name: Study Component Management SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.3.1.2.3.3: {name: Modality Performed Procedure Step SOP Class, type: SOP Class}
  1.2.840.10008.3.1.2.3.4: {name: Modality Performed Procedure Step Retrieve SOP Class, type: SOP Class}
  1.2.840.10008.3.1.2.3.5: {name: Modality Performed Procedure Step Notification SOP Class, type: SOP Class}
  1.2.840.10008.3.1.2.5.1: {name: Detached Results Management SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.3.1.2.5.4: {name: Detached Results Management Meta SOP Class, type: Meta SOP Class, retired: true}
  1.2.840.10008.3.1.2.5.5: {name: Detached Study Management Meta SOP Class, type: Meta SOP Class, retired: true}
  1.2.840.10008.3.1.2.6.1: {name: Detached Interpretation Management SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.4.2: {name: Storage Service Class, type: Service Class}
  1.2.840.10008.5.1.1.1: {name: Basic Film Session SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.2: {name: Basic Film Box SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.4: {name: Basic Grayscale Image Box SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.4.1: {name: Basic Color Image Box SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.4.2: {name: Referenced Image Box SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.9: {name: Basic Grayscale Print Management Meta SOP Class, type: Meta SOP Class}
  1.2.840.10008.5.1.1.9.1: {name: Referenced Grayscale Print Management Meta SOP Class, type: Meta SOP Class, retired: true}
  1.2.840.10008.5.1.1.14: {name: Print Job SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.15: {name: Basic Annotation Box SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.16: {name: Printer SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.16.376: {name: Printer Configuration Retrieval SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.17: {name: Printer SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.5.1.1.17.376: {name: Printer Configuration Retrieval SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.5.1.1.18: {name: Basic Color Print Management Meta SOP Class, type: Meta SOP Class}
  1.2.840.10008.5.1.1.18.1: {name: Referenced Color Print Management Meta SOP Class, type: Meta SOP Class, retired: true}
  1.2.840.10008.5.1.1.22: {name: VOI LUT Box SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.23: {name: Presentation LUT SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.24: {name: Image Overlay Box SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.24.1: {name: Basic Print Image Overlay Box SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.25: {name: Print Queue SOP Instance, type: Well-known SOP Instance, retired: true}
  1.2.840.10008.5.1.1.26: {name: Print Queue Management SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.27: {name: Stored Print Storage SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.29: {name: Hardcopy Grayscale Image Storage SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.30: {name: Hardcopy Color Image Storage SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.31: {name: Pull Print Request SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.1.32: {name: Pull Stored Print Management Meta SOP Class, type: Meta SOP Class, retired: true}
  1.2.840.10008.5.1.1.33: {name: Media Creation Management SOP Class UID, type: SOP Class}
  1.2.840.10008.5.1.1.40: {name: Display System SOP Class, type: SOP Class}
  1.2.840.10008.5.1.1.40.1: {name: Display System SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.5.1.4.1.1.1: {name: Computed Radiography Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.1.1: {name: Digital X-Ray Image Storage - For Presentation, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.1.1.1: {name: Digital X-Ray Image Storage - For Processing, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.1.2: {name: Digital Mammography X-Ray Image Storage - For Presentation, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.1.2.1: {name: Digital Mammography X-Ray Image Storage - For Processing, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.1.3: {name: Digital Intra-Oral X-Ray Image Storage - For Presentation, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.1.3.1: {name: Digital Intra-Oral X-Ray Image Storage - For Processing, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.2: {name: CT Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.2.1: {name: Enhanced CT Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.2.2: {name: Legacy Converted Enhanced CT Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.3: {name: Ultrasound Multi-frame Image Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.3.1: {name: Ultrasound Multi-frame Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.4: {name: MR Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.4.1: {name: Enhanced MR Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.4.2: {name: MR Spectroscopy Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.4.3: {name: Enhanced MR Color Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.4.4: {name: Legacy Converted Enhanced MR Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.5: {name: Nuclear Medicine Image Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.6: {name: Ultrasound Image Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.6.1: {name: Ultrasound Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.6.2: {name: Enhanced US Volume Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.6.3: {name: Photoacoustic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.7: {name: Secondary Capture Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.7.1: {name: Multi-frame Single Bit Secondary Capture Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.7.2: {name: Multi-frame Grayscale Byte Secondary Capture Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.7.3: {name: Multi-frame Grayscale Word Secondary Capture Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.7.4: {name: Multi-frame True Color Secondary Capture Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.8: {name: Standalone Overlay Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.9: {name: Standalone Curve Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.9.1: {name: Waveform Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.9.1.1: {name: 12-lead ECG Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.1.2: {name: General ECG Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.1.3: {name: Ambulatory ECG Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.1.4: {name: General 32-bit ECG Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.2.1: {name: Hemodynamic Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.3.1: {name: Cardiac Electrophysiology Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.4.1: {name: Basic Voice Audio Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.4.2: {name: General Audio Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.5.1: {name: Arterial Pulse Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.6.1: {name: Respiratory Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.6.2: {name: Multi-channel Respiratory Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.7.1: {name: Routine Scalp Electroencephalogram Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.7.2: {name: Electromyogram Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.7.3: {name: Electrooculogram Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.7.4: {name: Sleep Electroencephalogram Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.9.8.1: {name: Body Position Waveform Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.10: {name: Standalone Modality LUT Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.11: {name: Standalone VOI LUT Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.11.1: {name: Grayscale Softcopy Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.2: {name: Color Softcopy Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.3: {name: Pseudo-Color Softcopy Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.4: {name: Blending Softcopy Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.5: {name: XA/XRF Grayscale Softcopy Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.6: {name: Grayscale Planar MPR Volumetric Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.7: {name: Compositing Planar MPR Volumetric Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.8: {name: Advanced Blending Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.9: {name: Volume Rendering Volumetric Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.10: {name: Segmented Volume Rendering Volumetric Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.11: {name: Multiple Volume Rendering Volumetric Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.11.12: {name: Variable Modality LUT Softcopy Presentation State Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.12.1: {name: X-Ray Angiographic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.12.1.1: {name: Enhanced XA Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.12.2: {name: X-Ray Radiofluoroscopic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.12.2.1: {name: Enhanced XRF Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.12.3: {name: X-Ray Angiographic Bi-Plane Image Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.12.77: {name: "", type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.13.1.1: {name: X-Ray 3D Angiographic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.13.1.2: {name: X-Ray 3D Craniofacial Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.13.1.3: {name: Breast Tomosynthesis Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.13.1.4: {name: Breast Projection X-Ray Image Storage - For Presentation, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.13.1.5: {name: Breast Projection X-Ray Image Storage - For Processing, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.14.1: {name: Intravascular Optical Coherence Tomography Image Storage - For Presentation, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.14.2: {name: Intravascular Optical Coherence Tomography Image Storage - For Processing, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.20: {name: Nuclear Medicine Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.30: {name: Parametric Map Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.40: {name: "", type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.66: {name: Raw Data Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.66.1: {name: Spatial Registration Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.66.2: {name: Spatial Fiducials Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.66.3: {name: Deformable Spatial Registration Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.66.4: {name: Segmentation Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.66.5: {name: Surface Segmentation Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.66.6: {name: Tractography Results Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.67: {name: Real World Value Mapping Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.68.1: {name: Surface Scan Mesh Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.68.2: {name: Surface Scan Point Cloud Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1: {name: VL Image Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.77.2: {name: VL Multi-frame Image Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.77.1.1: {name: VL Endoscopic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.1.1: {name: Video Endoscopic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.2: {name: VL Microscopic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.2.1: {name: Video Microscopic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.3: {name: VL Slide-Coordinates Microscopic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.4: {name: VL Photographic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.4.1: {name: Video Photographic Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.1: {name: Ophthalmic Photography 8 Bit Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.2: {name: Ophthalmic Photography 16 Bit Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.3: {name: Stereometric Relationship Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.4: {name: Ophthalmic Tomography Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.5: {name: Wide Field Ophthalmic Photography Stereographic Projection Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.6: {name: Wide Field Ophthalmic Photography 3D Coordinates Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.7: {name: Ophthalmic Optical Coherence Tomography En Face Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.5.8: {name: Ophthalmic Optical Coherence Tomography B-scan Volume Analysis Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.6: {name: VL Whole Slide Microscopy Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.7: {name: Dermoscopic Photography Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.8: {name: Confocal Microscopy Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.77.1.9: {name: Confocal Microscopy Tiled Pyramidal Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.1: {name: Lensometry Measurements Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.2: {name: Autorefraction Measurements Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.3: {name: Keratometry Measurements Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.4: {name: Subjective Refraction Measurements Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.5: {name: Visual Acuity Measurements Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.6: {name: Spectacle Prescription Report Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.7: {name: Ophthalmic Axial Measurements Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.78.8: {name: Intraocular Lens Calculations Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.79.1: {name: Macular Grid Thickness and Volume Report Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.80.1: {name: Ophthalmic Visual Field Static Perimetry Measurements Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.81.1: {name: Ophthalmic Thickness Map Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.82.1: {name: Corneal Topography Map Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.1: {name: Text SR Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.88.2: {name: Audio SR Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.88.3: {name: Detail SR Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.88.4: {name: Comprehensive SR Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.88.11: {name: Basic Text SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.22: {name: Enhanced SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.33: {name: Comprehensive SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.34: {name: Comprehensive 3D SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.35: {name: Extensible SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.40: {name: Procedure Log Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.50: {name: Mammography CAD SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.59: {name: Key Object Selection Document Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.65: {name: Chest CAD SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.67: {name: X-Ray Radiation Dose SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.68: {name: Radiopharmaceutical Radiation Dose SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.69: {name: Colon CAD SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.70: {name: Implantation Plan SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.71: {name: Acquisition Context SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.72: {name: Simplified Adult Echo SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.73: {name: Patient Radiation Dose SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.74: {name: Planned Imaging Agent Administration SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.75: {name: Performed Imaging Agent Administration SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.76: {name: Enhanced X-Ray Radiation Dose SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.88.77: {name: Waveform Annotation SR Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.90.1: {name: Content Assessment Results Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.91.1: {name: Microscopy Bulk Simple Annotations Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.104.1: {name: Encapsulated PDF Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.104.2: {name: Encapsulated CDA Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.104.3: {name: Encapsulated STL Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.104.4: {name: Encapsulated OBJ Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.104.5: {name: Encapsulated MTL Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.128: {name: Positron Emission Tomography Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.128.1: {name: Legacy Converted Enhanced PET Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.129: {name: Standalone PET Curve Storage, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.1.130: {name: Enhanced PET Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.131: {name: Basic Structured Display Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.1: {name: CT Defined Procedure Protocol Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.2: {name: CT Performed Procedure Protocol Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.3: {name: Protocol Approval Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.4: {name: Protocol Approval Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.5: {name: Protocol Approval Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.6: {name: Protocol Approval Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.7: {name: XA Defined Procedure Protocol Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.200.8: {name: XA Performed Procedure Protocol Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.201.1: {name: Inventory Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.201.2: {name: Inventory - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.201.3: {name: Inventory - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.201.4: {name: Inventory - GET, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.201.5: {name: Inventory Creation, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.201.6: {name: Repository Query, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.201.1.1: {name: Storage Management SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.5.1.4.1.1.481.1: {name: RT Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.2: {name: RT Dose Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.3: {name: RT Structure Set Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.4: {name: RT Beams Treatment Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.5: {name: RT Plan Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.6: {name: RT Brachy Treatment Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.7: {name: RT Treatment Summary Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.8: {name: RT Ion Plan Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.9: {name: RT Ion Beams Treatment Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.10: {name: RT Physician Intent Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.11: {name: RT Segment Annotation Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.12: {name: RT Radiation Set Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.13: {name: C-Arm Photon-Electron Radiation Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.14: {name: Tomotherapeutic Radiation Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.15: {name: Robotic-Arm Radiation Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.16: {name: RT Radiation Record Set Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.17: {name: RT Radiation Salvage Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.18: {name: Tomotherapeutic Radiation Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.19: {name: C-Arm Photon-Electron Radiation Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.20: {name: Robotic Radiation Record Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.21: {name: RT Radiation Set Delivery Instruction Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.22: {name: RT Treatment Preparation Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.23: {name: Enhanced RT Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.24: {name: Enhanced Continuous RT Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.481.25: {name: RT Patient Position Acquisition Instruction Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.501.1: {name: DICOS CT Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.501.2.1: {name: DICOS Digital X-Ray Image Storage - For Presentation, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.501.2.2: {name: DICOS Digital X-Ray Image Storage - For Processing, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.501.3: {name: DICOS Threat Detection Report Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.501.4: {name: DICOS 2D AIT Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.501.5: {name: DICOS 3D AIT Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.501.6: {name: DICOS Quadrupole Resonance (QR) Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.601.1: {name: Eddy Current Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.1.601.2: {name: Eddy Current Multi-frame Image Storage, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.1.1: {name: Patient Root Query/Retrieve Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.1.2: {name: Patient Root Query/Retrieve Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.1.3: {name: Patient Root Query/Retrieve Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.2.1: {name: Study Root Query/Retrieve Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.2.2: {name: Study Root Query/Retrieve Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.2.3: {name: Study Root Query/Retrieve Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.3.1: {name: Patient/Study Only Query/Retrieve Information Model - FIND, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.2.3.2: {name: Patient/Study Only Query/Retrieve Information Model - MOVE, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.2.3.3: {name: Patient/Study Only Query/Retrieve Information Model - GET, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.1.2.4.2: {name: Composite Instance Root Retrieve - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.4.3: {name: Composite Instance Root Retrieve - GET, type: SOP Class}
  1.2.840.10008.5.1.4.1.2.5.3: {name: Composite Instance Retrieve Without Bulk Data - GET, type: SOP Class}
  1.2.840.10008.5.1.4.20.1: {name: Defined Procedure Protocol Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.20.2: {name: Defined Procedure Protocol Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.20.3: {name: Defined Procedure Protocol Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.31: {name: Modality Worklist Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.32: {name: General Purpose Worklist Management Meta SOP Class, type: Meta SOP Class, retired: true}
  1.2.840.10008.5.1.4.32.1: {name: General Purpose Worklist Information Model - FIND, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.32.2: {name: General Purpose Scheduled Procedure Step SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.32.3: {name: General Purpose Performed Procedure Step SOP Class, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.33: {name: Instance Availability Notification SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.34.1: {name: RT Beams Delivery Instruction Storage - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.34.2: {name: RT Conventional Machine Verification - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.34.3: {name: RT Ion Machine Verification - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.34.4: {name: Unified Worklist and Procedure Step Service Class - Trial, type: Service Class, retired: true}
  1.2.840.10008.5.1.4.34.4.1: {name: Unified Procedure Step - Push SOP Class - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.34.4.2: {name: Unified Procedure Step - Watch SOP Class - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.34.4.3: {name: Unified Procedure Step - Pull SOP Class - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.34.4.4: {name: Unified Procedure Step - Event SOP Class - Trial, type: SOP Class, retired: true}
  1.2.840.10008.5.1.4.34.5: {name: UPS Global Subscription SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.5.1.4.34.5.1: {name: UPS Filtered Global Subscription SOP Instance, type: Well-known SOP Instance}
  1.2.840.10008.5.1.4.34.6: {name: Unified Worklist and Procedure Step Service Class, type: Service Class}
  1.2.840.10008.5.1.4.34.6.1: {name: Unified Procedure Step - Push SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.34.6.2: {name: Unified Procedure Step - Watch SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.34.6.3: {name: Unified Procedure Step - Pull SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.34.6.4: {name: Unified Procedure Step - Event SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.34.6.5: {name: Unified Procedure Step - Query SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.34.7: {name: RT Beams Delivery Instruction Storage, type: SOP Class}
  1.2.840.10008.5.1.4.34.8: {name: RT Conventional Machine Verification, type: SOP Class}
  1.2.840.10008.5.1.4.34.9: {name: RT Ion Machine Verification, type: SOP Class}
  1.2.840.10008.5.1.4.34.10: {name: RT Brachy Application Setup Delivery Instruction Storage, type: SOP Class}
  1.2.840.10008.5.1.4.37.1: {name: General Relevant Patient Information Query, type: SOP Class}
  1.2.840.10008.5.1.4.37.2: {name: Breast Imaging Relevant Patient Information Query, type: SOP Class}
  1.2.840.10008.5.1.4.37.3: {name: Cardiac Relevant Patient Information Query, type: SOP Class}
  1.2.840.10008.5.1.4.38.1: {name: Hanging Protocol Storage, type: SOP Class}
  1.2.840.10008.5.1.4.38.2: {name: Hanging Protocol Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.38.3: {name: Hanging Protocol Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.38.4: {name: Hanging Protocol Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.39.1: {name: Color Palette Storage, type: SOP Class}
  1.2.840.10008.5.1.4.39.2: {name: Color Palette Query/Retrieve Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.39.3: {name: Color Palette Query/Retrieve Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.39.4: {name: Color Palette Query/Retrieve Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.41: {name: Product Characteristics Query SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.42: {name: Substance Approval Query SOP Class, type: SOP Class}
  1.2.840.10008.5.1.4.43.1: {name: Generic Implant Template Storage, type: SOP Class}
  1.2.840.10008.5.1.4.43.2: {name: Generic Implant Template Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.43.3: {name: Generic Implant Template Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.43.4: {name: Generic Implant Template Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.44.1: {name: Implant Assembly Template Storage, type: SOP Class}
  1.2.840.10008.5.1.4.44.2: {name: Implant Assembly Template Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.44.3: {name: Implant Assembly Template Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.44.4: {name: Implant Assembly Template Information Model - GET, type: SOP Class}
  1.2.840.10008.5.1.4.45.1: {name: Implant Template Group Storage, type: SOP Class}
  1.2.840.10008.5.1.4.45.2: {name: Implant Template Group Information Model - FIND, type: SOP Class}
  1.2.840.10008.5.1.4.45.3: {name: Implant Template Group Information Model - MOVE, type: SOP Class}
  1.2.840.10008.5.1.4.45.4: {name: Implant Template Group Information Model - GET, type: SOP Class}
  1.2.840.10008.7.1.1: {name: Native DICOM Model, type: Application Hosting Model}
  1.2.840.10008.7.1.2: {name: Abstract Multi-Dimensional Image Model, type: Application Hosting Model}
  1.2.840.10008.8.1.1: {name: DICOM Content Mapping Resource, type: Mapping Resource}
  1.2.840.10008.10.1: {name: Video Endoscopic Image Real-Time Communication, type: SOP Class}
  1.2.840.10008.10.2: {name: Video Photographic Image Real-Time Communication, type: SOP Class}
  1.2.840.10008.10.3: {name: Audio Waveform Real-Time Communication, type: SOP Class}
  1.2.840.10008.10.4: {name: Rendition Selection Document Real-Time Communication, type: SOP Class}
  1.2.840.10008.15.0.3.1: {name: dicomDeviceName, type: LDAP OID}
  1.2.840.10008.15.0.3.2: {name: dicomDescription, type: LDAP OID}
  1.2.840.10008.15.0.3.3: {name: dicomManufacturer, type: LDAP OID}
  1.2.840.10008.15.0.3.4: {name: dicomManufacturerModelName, type: LDAP OID}
  1.2.840.10008.15.0.3.5: {name: dicomSoftwareVersion, type: LDAP OID}
  1.2.840.10008.15.0.3.6: {name: dicomVendorData, type: LDAP OID}
  1.2.840.10008.15.0.3.7: {name: dicomAETitle, type: LDAP OID}
  1.2.840.10008.15.0.3.8: {name: dicomNetworkConnectionReference, type: LDAP OID}
  1.2.840.10008.15.0.3.9: {name: dicomApplicationCluster, type: LDAP OID}
  1.2.840.10008.15.0.3.10: {name: dicomAssociationInitiator, type: LDAP OID}
  1.2.840.10008.15.0.3.11: {name: dicomAssociationAcceptor, type: LDAP OID}
  1.2.840.10008.15.0.3.12: {name: dicomHostname, type: LDAP OID}
  1.2.840.10008.15.0.3.13: {name: dicomPort, type: LDAP OID}
  1.2.840.10008.15.0.3.14: {name: dicomSOPClass, type: LDAP OID}
  1.2.840.10008.15.0.3.15: {name: dicomTransferRole, type: LDAP OID}
  1.2.840.10008.15.0.3.16: {name: dicomTransferSyntax, type: LDAP OID}
  1.2.840.10008.15.0.3.17: {name: dicomPrimaryDeviceType, type: LDAP OID}
  1.2.840.10008.15.0.3.18: {name: dicomRelatedDeviceReference, type: LDAP OID}
  1.2.840.10008.15.0.3.19: {name: dicomPreferredCalledAETitle, type: LDAP OID}
  1.2.840.10008.15.0.3.20: {name: dicomTLSCyphersuite, type: LDAP OID}
  1.2.840.10008.15.0.3.21: {name: dicomAuthorizedNodeCertificateReference, type: LDAP OID}
  1.2.840.10008.15.0.3.22: {name: dicomThisNodeCertificateReference, type: LDAP OID}
  1.2.840.10008.15.0.3.23: {name: dicomInstalled, type: LDAP OID}
  1.2.840.10008.15.0.3.24: {name: dicomStationName, type: LDAP OID}
  1.2.840.10008.15.0.3.25: {name: dicomDeviceSerialNumber, type: LDAP OID}
  1.2.840.10008.15.0.3.26: {name: dicomInstitutionName, type: LDAP OID}
  1.2.840.10008.15.0.3.27: {name: dicomInstitutionAddress, type: LDAP OID}
  1.2.840.10008.15.0.3.28: {name: dicomInstitutionDepartmentName, type: LDAP OID}
  1.2.840.10008.15.0.3.29: {name: dicomIssuerOfPatientID, type: LDAP OID}
  1.2.840.10008.15.0.3.30: {name: dicomPreferredCallingAETitle, type: LDAP OID}
  1.2.840.10008.15.0.3.31: {name: dicomSupportedCharacterSet, type: LDAP OID}
  1.2.840.10008.15.0.4.1: {name: dicomConfigurationRoot, type: LDAP OID}
  1.2.840.10008.15.0.4.2: {name: dicomDevicesRoot, type: LDAP OID}
  1.2.840.10008.15.0.4.3: {name: dicomUniqueAETitlesRegistryRoot, type: LDAP OID}
  1.2.840.10008.15.0.4.4: {name: dicomDevice, type: LDAP OID}
  1.2.840.10008.15.0.4.5: {name: dicomNetworkAE, type: LDAP OID}
  1.2.840.10008.15.0.4.6: {name: dicomNetworkConnection, type: LDAP OID}
  1.2.840.10008.15.0.4.7: {name: dicomUniqueAETitle, type: LDAP OID}
  1.2.840.10008.15.0.4.8: {name: dicomTransferCapability, type: LDAP OID}
  1.2.840.10008.15.1.1: {name: Universal Coordinated Time, type: Synchronization Frame of Reference}
  1.2.840.10008.1.4.1.1: {name: Talairach Brain Atlas Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.2: {name: SPM2 T1 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.3: {name: SPM2 T2 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.4: {name: SPM2 PD Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.5: {name: SPM2 EPI Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.6: {name: SPM2 FIL T1 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.7: {name: SPM2 PET Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.8: {name: SPM2 TRANSM Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.9: {name: SPM2 SPECT Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.10: {name: SPM2 GRAY Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.11: {name: SPM2 WHITE Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.12: {name: SPM2 CSF Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.13: {name: SPM2 BRAINMASK Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.14: {name: SPM2 AVG305T1 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.15: {name: SPM2 AVG152T1 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.16: {name: SPM2 AVG152T2 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.17: {name: SPM2 AVG152PD Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.1.18: {name: SPM2 SINGLESUBJT1 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.2.1: {name: ICBM 452 T1 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.2.2: {name: ICBM Single Subject MRI Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.3.1: {name: IEC 61217 Fixed Coordinate System Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.3.2: {name: Standard Robotic-Arm Coordinate System Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.3.3: {name: IEC 61217 Table Top Coordinate System Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.4.1: {name: SRI24 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.5.1: {name: Colin27 Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.6.1: {name: LPBA40/AIR Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.6.2: {name: LPBA40/FLIRT Frame of Reference, type: Well-known frame of reference}
  1.2.840.10008.1.4.6.3: {name: LPBA40/SPM5 Frame of Reference, type: Well-known frame of reference}
