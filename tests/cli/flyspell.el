;;; Print what flyspell underlines in the file $TEXT, and then the text as ispell-buffer corrects it. -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'flyspell)

(defun print-underlined ()
  (let ((overlays (cl-remove-if-not #'flyspell-overlay-p (overlays-in (point-min) (point-max)))))
    (dolist (overlay (cl-sort overlays #'< :key #'overlay-start))
      (princ (format "%s " (buffer-substring-no-properties (overlay-start overlay) (overlay-end overlay)))))
    (terpri)))

(find-file (getenv "TEXT"))
(ispell-change-dictionary (getenv "LANGUAGE_OF_TEXT"))
(flyspell-mode 1)

;; A small region goes through the pipe word by word, and a large one through `etspell -l`.
(dolist (flyspell-large-region '(nil 1))
  (flyspell-delete-all-overlays)
  (setq flyspell-word-cache-word nil)
  (flyspell-buffer)
  (print-underlined))

;; Whole lines go through the pipe, and Emacs stops if an offset is wrong. The first suggestion is taken.
(flyspell-mode -1)
(cl-letf (((symbol-function 'ispell-command-loop) (lambda (suggestions &rest _) (car suggestions))))
  (ispell-buffer))
(princ (buffer-string))
